import { SIZE_NAMES, sizeScale } from '../../model/fontSizes';
import { readColour } from './colours';
import type { Input } from './input';
import { lengthOf } from './lengths';
import { fail } from './problem';
import { scriptSize, type Setting } from './setting';
import { byCommand, tokenise, type Token } from './tokens';

type Change = Partial<Setting>;
type Declaration = (setting: Setting, input: Input) => Change;

export const NORMAL_FONT = { family: 'rm', bold: false, slope: 'upright', smallCaps: false } as const;
const MAX_SIZE = 2048;

/** For each class option, the distance between lines at each named size, in pt. */
const BASELINE_SKIPS: Readonly<Record<number, readonly number[]>> = {
  8: [6, 6, 7, 8, 9.5, 10.95, 12, 14, 18, 22],
  9: [6, 7, 8, 9, 10.95, 12, 13, 14, 18, 22],
  10: [6, 8, 9.5, 11, 12, 14, 18, 22, 25, 30],
  11: [7, 9.5, 11, 12, 13.6, 14, 18, 22, 25, 30],
  12: [7, 9.5, 12, 13.6, 14.5, 18, 22, 25, 30, 30],
  14: [7, 9.5, 12, 14, 17, 22, 25, 30, 35, 40],
  17: [9, 11, 14, 17, 22, 25, 30, 35, 41, 52],
  20: [11, 14, 17, 22, 25, 30, 35, 41, 52, 63],
  25: [14, 18, 22, 25, 30, 37, 45, 54, 64, 77, 93, 112, 134],
};

export function namedSize(
  name: (typeof SIZE_NAMES)[number],
  normalSize: number,
): Pick<Setting, 'size' | 'baselineSkip'> {
  const { sizes, option } = sizeScale(normalSize);
  const index = SIZE_NAMES.indexOf(name);
  const size = sizes[index] ?? fail(`\\${name} exists only at a normal size of 25 pt`);
  return { size, baselineSkip: BASELINE_SKIPS[option]![index]! };
}

/** An argument of `\fontsize`, where the unit may be left out. */
function readSize(input: Input, setting: Setting): number {
  const text = input.word();
  return lengthOf(tokenise(/\d\.?$/.test(text) ? `${text}pt` : text), setting);
}

/** Makes a declaration of a command such as `\fontseries`, which takes one of LaTeX's codes. */
const byCode =
  (codes: Readonly<Record<string, Change>>): Declaration =>
  (_, input) => {
    const code = input.word();
    const change = Object.entries(codes).find(([names]) => names.split(' ').includes(code))?.[1];
    return change ?? fail(`Ajar has only Latin Modern, in which there is no “${code}”`);
  };

/** The commands that change the setting until the end of the group. */
export const DECLARATIONS = byCommand<Declaration>({
  rmfamily: () => ({ family: 'rm' }),
  sffamily: () => ({ family: 'sf' }),
  ttfamily: () => ({ family: 'tt' }),
  mdseries: () => ({ bold: false }),
  bfseries: () => ({ bold: true }),
  upshape: ({ slope, smallCaps }) => ({ slope: 'upright', smallCaps: smallCaps && slope !== 'upright' }),
  itshape: () => ({ slope: 'italic' }),
  slshape: () => ({ slope: 'slanted' }),
  scshape: () => ({ smallCaps: true }),
  em: ({ slope }) => ({ slope: slope === 'upright' ? 'italic' : 'upright' }),
  'normalfont rm': () => NORMAL_FONT,
  sf: () => ({ ...NORMAL_FONT, family: 'sf' }),
  tt: () => ({ ...NORMAL_FONT, family: 'tt' }),
  bf: () => ({ ...NORMAL_FONT, bold: true }),
  it: () => ({ ...NORMAL_FONT, slope: 'italic' }),
  sl: () => ({ ...NORMAL_FONT, slope: 'slanted' }),
  sc: () => ({ ...NORMAL_FONT, smallCaps: true }),
  fontfamily: byCode({
    'lmr cmr \\rmdefault \\familydefault': { family: 'rm' },
    'lmss cmss \\sfdefault': { family: 'sf' },
    'lmtt cmtt \\ttdefault': { family: 'tt' },
  }),
  fontseries: byCode({ 'm \\mddefault': { bold: false }, 'b bx \\bfdefault': { bold: true } }),
  fontshape: byCode({
    n: { slope: 'upright', smallCaps: false },
    it: { slope: 'italic' },
    sl: { slope: 'slanted' },
    sc: { smallCaps: true },
  }),
  fontencoding: byCode({ 'T1 OT1': {} }),
  fontsize(setting, input) {
    const [size, baselineSkip] = [readSize(input, setting), readSize(input, setting)];
    return size > 0 && size < MAX_SIZE ? { size, baselineSkip } : fail(`TeX has no fonts of ${size} pt`);
  },
  selectfont: () => ({}),
  ...Object.fromEntries(SIZE_NAMES.map((name) => [name, ({ job }: Setting) => namedSize(name, job.normalSize)])),
  '@scriptsize': (setting) => ({ size: scriptSize(setting, 1) }),
  boldmath: () => ({ boldMaths: true }),
  unboldmath: () => ({ boldMaths: false }),
  frenchspacing: () => ({ frenchSpacing: true }),
  nonfrenchspacing: () => ({ frenchSpacing: false }),
  centering: () => ({ alignment: 'centre' }),
  raggedright: () => ({ alignment: 'left' }),
  raggedleft: () => ({ alignment: 'right' }),
  normalcolor: () => ({ colour: null }),
  color({ colour }, input) {
    const change = { colour: readColour(input, colour) };
    input.skipSpaces();
    return change;
  },
});

/** The commands that apply a declaration to their argument. */
export const FONT_COMMANDS = byCommand<Token>({
  textrm: '\\rmfamily',
  textsf: '\\sffamily',
  texttt: '\\ttfamily',
  textmd: '\\mdseries',
  textbf: '\\bfseries',
  textup: '\\upshape',
  textit: '\\itshape',
  textsl: '\\slshape',
  textsc: '\\scshape',
  textnormal: '\\normalfont',
  emph: '\\em',
});
