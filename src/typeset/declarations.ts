import { fromBp, pt, toBp } from '../geometry/units';
import { SIZE_NAMES, sizeScale } from '../model/fontSizes';
import type { LatexFont, ScreenFont } from '../model/text';

const SHAPE_DECLARATIONS: Readonly<Record<ScreenFont['shape'], string>> = {
  upright: '\\upshape',
  emphasised: '\\em',
  italic: '\\itshape',
  slanted: '\\slshape',
  'small-caps': '\\scshape',
};

/** A size further than this, in pt, from every named size is asked for exactly. */
const NAMED_SIZE_REACH = 5;

function familyDeclaration(name: string): string {
  if (/mono|courier|^typewriter$/i.test(name)) return '\\ttfamily';
  return /sans/i.test(name) ? '\\sffamily' : '\\rmfamily';
}

function sizeDeclaration(size: number, normalSize: number): string {
  const distances = sizeScale(normalSize).sizes.map((named) => Math.abs(named - size));
  const least = Math.min(...distances);
  if (least <= NAMED_SIZE_REACH) return `\\${SIZE_NAMES[distances.indexOf(least)]}`;
  const rounded = Number(size.toFixed(2));
  return `\\fontsize{${rounded}}{${rounded}}\\selectfont`;
}

/** The declarations that come nearest to a screen font. */
export const proposeLatexFont = (font: ScreenFont, normalSize: number): LatexFont => ({
  family: familyDeclaration(font.family),
  series: font.weight === 'bold' ? '\\bfseries' : '\\mdseries',
  shape: SHAPE_DECLARATIONS[font.shape],
  size: sizeDeclaration(fromBp(toBp(font.size), 'pt').value, normalSize),
});

/** The screen font that comes nearest to four declarations. What they leave open is as in ordinary text. */
export function screenFontFor(latex: LatexFont, normalSize: number): ScreenFont {
  const code = [latex.family, latex.series, latex.shape, latex.size].join(' ');
  const commands: readonly string[] = code.match(/\\[a-zA-Z]+/g) ?? [];
  const has = (...declarations: string[]): boolean => declarations.some((name) => commands.includes(name));

  const { sizes } = sizeScale(normalSize);
  const exact = Number(/\\fontsize\s*\{\s*([\d.]+)/.exec(code)?.[1]);
  const named = sizes.find((_, index) => has(`\\${SIZE_NAMES[index]}`));
  const shapes = Object.keys(SHAPE_DECLARATIONS) as ScreenFont['shape'][];
  return {
    family: has('\\ttfamily', '\\tt') ? 'Monospaced' : has('\\sffamily', '\\sf') ? 'SansSerif' : 'Serif',
    weight: has('\\bfseries', '\\bf') ? 'bold' : 'medium',
    shape: shapes.findLast((shape) => has(SHAPE_DECLARATIONS[shape])) ?? 'upright',
    size: pt(exact || named || sizes[SIZE_NAMES.indexOf('normalsize')]!),
  };
}
