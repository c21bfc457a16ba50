import type { CharacterMetrics } from '../fonts/metrics';
import type { TexFont } from '../fonts/texFonts';
import { blank, centredOn, characterBox, column, italicCorrection, totalHeight, type TexBox } from '../tex/boxes';
import type { Delimiter } from './list';
import { TEXT, type Style, type MathsCharacter } from './style';

/** TeX's `\nulldelimiterspace`, `\delimiterfactor` and `\delimitershortfall`. */
const [NO_DELIMITER_WIDTH, LEAST_COVER, GREATEST_SHORTFALL] = [1.2, 0.901, 5];
const MAX_PIECES = 2000;

/** A character's box with its italic correction. */
export function correctedBox(
  font: TexFont,
  slot: number,
  { text, colour }: Pick<MathsCharacter, 'text' | 'colour'>,
): TexBox {
  const box = characterBox(font, slot, text, colour);
  return { ...box, width: box.width + italicCorrection(font, slot) };
}

/** A character and then each larger form of it. */
export function* sizesOf(font: TexFont, first: number): Generator<[slot: number, metrics: CharacterMetrics]> {
  for (let slot: number | null = first; slot !== null;) {
    const metrics = font.metrics.character(slot);
    if (!metrics) return;
    yield [slot, metrics];
    slot = metrics.larger;
  }
}

function builtUp(
  font: TexFont,
  pieces: NonNullable<CharacterMetrics['pieces']>,
  height: number,
  { colour }: MathsCharacter,
): TexBox {
  const piece = (slot: number): TexBox => correctedBox(font, slot, { text: '', colour });
  const [top = [], middle = [], bottom = []] = [pieces.top, pieces.middle, pieces.bottom].map((slot) =>
    slot ? [piece(slot)] : [],
  );
  const repeated = piece(pieces.repeated);
  const lacking = height - totalHeight(column([...top, ...middle, ...bottom]));
  const count = Math.ceil(lacking / (totalHeight(repeated) * (1 + middle.length)));
  const run = Array.from({ length: Math.min(count, MAX_PIECES) }, () => repeated);
  return {
    ...column([...top, ...run, ...middle, ...(middle.length > 0 ? run : []), ...bottom], 0),
    width: repeated.width,
  };
}

/** The first form of a delimiter that has this height and depth together, or else the largest. */
export function delimiterOfHeight({ small, large }: Delimiter, height: number, style: Style): TexBox {
  let tallest = blank(0);
  for (const character of [small, large]) {
    for (let level = Math.max(style.level, TEXT); level >= TEXT; level--) {
      const font = style.at(level as Style['level']).font(character);
      for (const [slot, { pieces }] of sizesOf(font, character.slot)) {
        if (pieces) return builtUp(font, pieces, height, character);
        const box = correctedBox(font, slot, character);
        if (totalHeight(box) >= height) return box;
        if (totalHeight(box) > totalHeight(tallest)) tallest = box;
      }
    }
  }
  return tallest;
}

export function centredDelimiter(delimiter: Delimiter | null, height: number, style: Style): TexBox {
  const box = delimiter ? delimiterOfHeight(delimiter, height, style) : blank(NO_DELIMITER_WIDTH);
  return centredOn(box, style.parameter('axis'));
}

/** What `\left` and `\right` make for something of this height and depth. */
export function fenceAround(delimiter: Delimiter | null, { height, depth }: TexBox, style: Style): TexBox {
  const axis = style.parameter('axis');
  const span = 2 * Math.max(height - axis, depth + axis);
  return centredDelimiter(delimiter, Math.max(LEAST_COVER * span, span - GREATEST_SHORTFALL), style);
}
