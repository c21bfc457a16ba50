import { bp, toBp } from '../../geometry/units';
import { DEFAULT_TEX } from '../../model/picture';
import type { LatexFont, ScreenFont } from '../../model/text';
import { proposeLatexFont, screenFontFor } from '../../typeset/declarations';
import { familyNamed } from '../../typeset/fonts/plainFaces';
import { characterInText } from '../../typeset/source/characters';
import type { Style } from './style';

const GENERIC_NAMES = { serif: 'Serif', sans: 'SansSerif', mono: 'Monospaced' } as const;
const GENERIC = /^(serif|sans-serif|sans|monospace)$/i;
const LIGHTEST_BOLD = 600;

export const familiesOf = (style: Style): string[] =>
  (style['font-family'] ?? 'serif').split(',').map((name) => name.trim().replace(/^["']|["']$/g, ''));

/** The first family, unless Ajar would take it for another kind than the generic family after it says. */
function familyOf(style: Style): string {
  const names = familiesOf(style);
  const generic = names.find((name) => GENERIC.test(name));
  const [first = ''] = names;
  const isKnown = first !== '' && first !== generic && (!generic || familyNamed(first) === familyNamed(generic));
  return isKnown ? first : GENERIC_NAMES[familyNamed(generic ?? 'serif')];
}

export function screenFontOf(style: Style, size: number): ScreenFont {
  const weight = style['font-weight'] ?? '';
  const isItalic = /^(italic|oblique)/.test(style['font-style'] ?? '');
  return {
    family: familyOf(style),
    weight: weight.startsWith('bold') || Number(weight) >= LIGHTEST_BOLD ? 'bold' : 'medium',
    shape: isItalic ? 'italic' : style['font-variant'] === 'small-caps' ? 'small-caps' : 'upright',
    size: bp(size),
  };
}

/** A named size only if it is the same, since the text has to fit what was drawn round it. */
export function latexFontOf(font: ScreenFont): LatexFont {
  const { normalSize } = DEFAULT_TEX;
  const size = toBp(font.size);
  const proposed = proposeLatexFont({ ...font, family: GENERIC_NAMES[familyNamed(font.family)] }, normalSize);
  const isSame = Math.abs(toBp(screenFontFor(proposed, normalSize).size) / size - 1) < 0.01;
  return isSame ? proposed : { ...proposed, size: `\\fontsize{${size}}{${Math.round(1.2 * size)}}\\selectfont` };
}

/** The source of a label that prints the text as it stands: no commands, no ligatures of signs, no lost spaces. */
export const literalSource = (text: string): string =>
  text
    .replace(/[\\${}%&#_^~]/g, (special) => (special === '~' ? '\\textasciitilde{}' : characterInText(special)!))
    .replace(/-(?=-)|'(?=')|[`!?](?=`)|,(?=,)/g, '$&{}')
    .replace(/(?<= ) /g, '\\ ');
