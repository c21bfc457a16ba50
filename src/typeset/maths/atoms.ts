import {
  blank,
  centredOn,
  characterBox,
  column,
  fontDimension,
  italicCorrection,
  place,
  raised,
  row,
  widened,
  type TexBox,
} from '../tex/boxes';
import { textFont } from '../tex/setting';
import { correctedBox, sizesOf } from './delimiters';
import { hasScripts, isCharacter, type Accent, type Atom, type Field } from './list';
import { DISPLAY, TEXT, type Style, type MathsCharacter } from './style';

// The rules named here are those of Appendix G of "The TeXbook".

const SCRIPT_SPACE = 0.5;
/** The kern between a letter and this slot of its font tells how far to the right an accent goes. */
const SKEW_SLOTS: Readonly<Record<string, number>> = { letters: 127, greek: 127, script: 127, symbols: 48 };

export function setField(field: Field | null | undefined, style: Style): TexBox {
  if (!field) return blank(0);
  return row([isCharacter(field) ? correctedBox(style.font(field), field.slot, field) : field(style)]);
}

/** Rule 18. `slant` is how much further right the superscript goes than the subscript. */
function withScripts(
  base: TexBox,
  { superscript, subscript }: Atom,
  style: Style,
  isLetter: boolean,
  slant: number,
): TexBox {
  if (!superscript && !subscript) return row([base, slant]);
  const xHeight = style.parameter('xHeight');
  const above = superscript && setField(superscript, style.superscript);
  const below = subscript && setField(subscript, style.subscript);
  let drop = isLetter ? 0 : base.depth + style.superscript.parameter('subDrop');
  if (!above) {
    drop = Math.max(drop, style.parameter('sub1'), below!.height - 0.8 * xHeight);
    return row([base, raised(below!, -drop), SCRIPT_SPACE]);
  }

  const usualLift = style.parameter(style.isCramped ? 'sup3' : style.level === DISPLAY ? 'sup1' : 'sup2');
  let lift = Math.max(
    isLetter ? 0 : base.height - style.superscript.parameter('supDrop'),
    usualLift,
    above.depth + xHeight / 4,
  );
  if (!below) return row([base, slant, raised(above, lift), SCRIPT_SPACE]);

  drop = Math.max(drop, style.parameter('sub2'));
  const crowding = 4 * style.largeParameter('rule') - (lift - above.depth - (below.height - drop));
  if (crowding > 0) {
    const rise = Math.max(0, 0.8 * xHeight - (lift - above.depth));
    lift += rise;
    drop += crowding - rise;
  }
  const scripts = column([row([slant, above]), lift - above.depth - (below.height - drop), below]);
  return row([base, raised(scripts, -drop), SCRIPT_SPACE]);
}

/** Rule 13a. */
export function withLimits(
  base: TexBox,
  above: TexBox | undefined,
  below: TexBox | undefined,
  style: Style,
  slant = 0,
): TexBox {
  const width = Math.max(base.width, above?.width ?? 0, below?.width ?? 0);
  const centred = (box: TexBox, shift: number): TexBox => row([shift, widened(box, width), -shift]);
  const margin = style.largeParameter('bigOp5');
  const top = above
    ? [
        margin,
        centred(above, slant / 2),
        Math.max(style.largeParameter('bigOp1'), style.largeParameter('bigOp3') - above.depth),
      ]
    : [];
  const bottom = below
    ? [
        Math.max(style.largeParameter('bigOp2'), style.largeParameter('bigOp4') - below.height),
        centred(below, -slant / 2),
        margin,
      ]
    : [];
  return column([...top, centred(base, 0), ...bottom], top.length);
}

/** Rule 13. */
function setOperator(atom: Atom, style: Style): TexBox {
  const { nucleus, superscript, subscript } = atom;
  let base: TexBox;
  let slant = 0;
  if (isCharacter(nucleus)) {
    const font = style.font(nucleus);
    const slot = (style.level === DISPLAY ? font.metrics.character(nucleus.slot)?.larger : null) ?? nucleus.slot;
    slant = italicCorrection(font, slot);
    base = centredOn(row([characterBox(font, slot, nucleus.text, nucleus.colour)]), style.parameter('axis'));
  } else base = setField(nucleus, style);
  if (!(atom.limits ?? style.level === DISPLAY)) return withScripts(row([base]), atom, style, false, slant);
  const above = superscript && setField(superscript, style.superscript);
  return withLimits(row([base, slant]), above, subscript && setField(subscript, style.subscript), style, slant);
}

function skewOf(character: MathsCharacter, style: Style): number {
  const font = style.font(character);
  const junction = font.metrics.junction(character.slot, SKEW_SLOTS[character.family] ?? -1);
  return junction && 'kern' in junction ? junction.kern * font.size : 0;
}

/** Rule 12. The accent is placed by `base`, and drawn over `whole`, which may have scripts as well. */
function withAccent(character: MathsCharacter, base: TexBox, whole: TexBox, skew: number, style: Style): TexBox {
  const font = style.font(character);
  const fitting = [...sizesOf(font, character.slot)].findLast(([, { width }]) => width * font.size <= base.width);
  const accent = correctedBox(font, fitting?.[0] ?? character.slot, character);
  const lift = Math.max(0, base.height - fontDimension(font, 5)) + accent.depth;
  return {
    ...whole,
    height: Math.max(whole.height, lift + accent.height),
    parts: [place(whole, 0), place(accent, skew + (base.width - accent.width) / 2, lift)],
  };
}

function setAccented(atom: Atom, accents: readonly Accent[], style: Style): TexBox {
  const { nucleus } = atom;
  const skew = isCharacter(nucleus) ? skewOf(nucleus, style) : 0;
  const base = setField(nucleus, style.cramped);
  const marks = accents.map(({ mark, wider }) =>
    wider && setField(nucleus, style.at(TEXT)).width > 2 * fontDimension(textFont(style.setting), 6) ? wider : mark,
  );
  if (isCharacter(nucleus) && hasScripts(atom) && accents.length === 1) {
    return withAccent(marks[0]!, base, setAtom({ ...atom, accents: undefined }, style), skew, style);
  }
  const accented = marks.reduce((box, mark) => withAccent(mark, box, box, skew, style), base);
  return withScripts(accented, atom, style, false, 0);
}

/** Within a word in a text font, as in `\mathit{diff}`, a letter has no italic correction. */
export function setAtom(atom: Atom, style: Style, isWithinWord = false): TexBox {
  const { nucleus, accents } = atom;
  if (accents) return setAccented(atom, accents, style);
  if (atom.kind === 'op') return setOperator(atom, style);
  if (!isCharacter(nucleus)) return withScripts(setField(nucleus, style), atom, style, false, 0);
  const font = style.font(nucleus);
  const slant = isWithinWord && fontDimension(font, 2) !== 0 ? 0 : italicCorrection(font, nucleus.slot);
  return withScripts(characterBox(font, nucleus.slot, nucleus.text, nucleus.colour), atom, style, true, slant);
}
