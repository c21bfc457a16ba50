import type { Colour } from '../../model/paint';
import { blank, column, raised, row, rule, totalHeight, widened, type TexBox } from '../tex/boxes';
import { setField } from './atoms';
import { characterIn } from './characters';
import { centredDelimiter, delimiterOfHeight, fenceAround } from './delimiters';
import type { Construction, Delimiter, Field, MathsSetting } from './list';
import { DISPLAY, SCRIPT_SCRIPT, TEXT, type Style } from './style';

// The rules named here are those of Appendix G of "The TeXbook".

export interface Fraction {
  readonly numerator: Field;
  readonly denominator: Field;
  /** In pt. Null is the font's usual thickness. */
  readonly thickness: number | null;
  readonly delimiters: readonly [Delimiter | null, Delimiter | null];
  readonly colour: Colour | null;
}

/** Rule 15. */
export const fraction =
  ({ numerator, denominator, thickness: wanted, delimiters, colour }: Fraction): Construction =>
  (style) => {
    const [above, below] = [setField(numerator, style.numerator), setField(denominator, style.numerator.cramped)];
    const [usual, axis] = [style.largeParameter('rule'), style.parameter('axis')];
    const thickness = wanted ?? usual;
    const isDisplay = style.level === DISPLAY;
    let lift = style.parameter(isDisplay ? 'num1' : thickness === 0 ? 'num3' : 'num2');
    let drop = style.parameter(isDisplay ? 'denom1' : 'denom2');
    if (thickness === 0) {
      const crowding = Math.max(0, (isDisplay ? 7 : 3) * usual - (lift - above.depth - (below.height - drop)));
      lift += crowding / 2;
      drop += crowding / 2;
    } else {
      const clearance = (isDisplay ? 3 : 1) * thickness + thickness / 2;
      lift = Math.max(lift, axis + clearance + above.depth);
      drop = Math.max(drop, clearance - axis + below.height);
    }
    const width = Math.max(above.width, below.width);
    const stack = column([
      widened(above, width),
      lift - above.depth - axis - thickness / 2,
      rule(width, thickness, 0, colour),
      axis - thickness / 2 - (below.height - drop),
      widened(below, width),
    ]);
    const [left, right] = delimiters.map((each) =>
      centredDelimiter(each, style.parameter(isDisplay ? 'delim1' : 'delim2'), style),
    );
    return row([left!, raised(stack, -drop), right!]);
  };

const withBarAbove = (box: TexBox, clearance: number, thickness: number, colour: Colour | null): TexBox =>
  column([thickness, rule(box.width, thickness, 0, colour), clearance, box]);

/** Rule 9. */
export const overline =
  (field: Field, colour: Colour | null): Construction =>
  (style) => {
    const thickness = style.largeParameter('rule');
    return withBarAbove(setField(field, style.cramped), 3 * thickness, thickness, colour);
  };

/** Rule 10. */
export const underline =
  (field: Field, colour: Colour | null): Construction =>
  (style) => {
    const [box, thickness] = [setField(field, style), style.largeParameter('rule')];
    return column([box, 3 * thickness, rule(box.width, thickness, 0, colour), thickness], 0);
  };

const RADICAL_SLOT = 0x70;

/** Rule 11, with the degree where LaTeX puts it. */
export const root =
  (field: Field, degree: Field | null, setting: MathsSetting): Construction =>
  (style) => {
    const [box, thickness] = [setField(field, style.cramped), style.largeParameter('rule')];
    const least = thickness + (style.level === DISPLAY ? style.parameter('xHeight') : thickness) / 4;
    const [small, large] = ['symbols', 'largesymbols'].map((family) => characterIn(family, RADICAL_SLOT, '√', setting));
    const sign = delimiterOfHeight({ small: small!, large: large! }, totalHeight(box) + least + thickness, style);
    const clearance = least + Math.max(0, sign.depth - totalHeight(box) - least) / 2;
    const radical = row([
      raised(sign, box.height + clearance),
      withBarAbove(box, clearance, sign.height, setting.colour),
    ]);
    if (!degree) return radical;
    const index = raised(setField(degree, style.at(SCRIPT_SCRIPT)), 0.6 * (radical.height - radical.depth));
    return row([5 * style.mu, index, -10 * style.mu, radical]);
  };

/** `\big` and its kin, which amsmath measures in parentheses. */
export const bigDelimiter =
  (delimiter: Delimiter | null, factor: number, setting: MathsSetting): Construction =>
  (style) => {
    const text = style.at(TEXT);
    const parenthesis = setField(characterIn('operators', '('.charCodeAt(0), '', setting), text);
    const [reach, axis] = [0.6 * factor * totalHeight(parenthesis), text.parameter('axis')];
    const strut = blank(0, reach + axis, reach - axis);
    return row(delimiter ? [fenceAround(delimiter, strut, text), strut] : [strut]);
  };

/** Sets its field in the style around it, but never cramped, as whatever is made with `\mathpalette` is. */
export const setBoxed = (field: Field, style: Style): TexBox => setField(field, style.at(style.level));
