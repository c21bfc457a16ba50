import { isDashed } from '../../geometry/dash';
import { decimal } from '../../geometry/decimal';
import type { Outline } from '../../geometry/outline';
import type { Pen } from '../../geometry/stroke';
import { numbersText } from '../numbers';

const CAPS = { butt: 0, round: 1, square: 2 } as const;
const JOINS = { mitre: 0, round: 1, bevel: 2 } as const;

/** Some viewers leave out a square dash that has no length, and so no direction. */
const LEAST_DASH = 0.0001;
/** In bp. With a thinner pen, the lack of one join is too small to see. */
const THICK_PEN = 1.5;

/** Viewers do not join a dash that runs through the start of a closed path, so a thick pen's are drawn one by one. */
export const needsOwnDashes = (outline: Outline, { dash, cap, width }: Pen): boolean =>
  dash !== null && cap !== 'square' && width > THICK_PEN && outline.some(({ closed }) => closed);

export function pathOperators(outline: Outline, places: number): string {
  let text = '';
  for (const { start, pieces, closed } of outline) {
    text += `${numbersText([start.x, start.y], places)} m `;
    for (const piece of pieces) {
      const { x, y } = piece.to;
      if (piece.kind === 'line') text += `${numbersText([x, y], places)} l `;
      else text += `${numbersText([piece.c1.x, piece.c1.y, piece.c2.x, piece.c2.y, x, y], places)} c `;
    }
    if (closed) text += 'h ';
  }
  return text;
}

function dashOperator({ dash, cap }: Pen, places: number): string {
  if (!dash || !isDashed(dash)) return '[] 0 d';
  // Viewers differ over a negative offset, and over any offset into an odd list.
  const pairs = dash.lengths.length % 2 ? [...dash.lengths, ...dash.lengths] : dash.lengths;
  const period = pairs.reduce((sum, length) => sum + length);
  const offset = ((dash.offset % period) + period) % period;
  const lengths = numbersText(cap === 'square' ? pairs.map((length) => length || LEAST_DASH) : pairs, places + 2);
  return /[1-9]/.test(lengths) ? `[${lengths}] ${decimal(offset, places)} d` : '[] 0 d';
}

/** By the part of the graphics state that each one sets. */
export const penOperators = (pen: Pen, places: number): Record<string, string> => ({
  width: `${decimal(pen.width, places + 1)} w`,
  cap: `${CAPS[pen.cap]} J`,
  join: `${JOINS[pen.join]} j`,
  mitreLimit: `${decimal(Math.max(1, pen.mitreLimit), 4)} M`,
  dash: dashOperator(pen, places),
});
