import { measure, placeAt, stretchOf, type Measured } from './measure';
import type { Outline, Subpath } from './outline';
import { lineTo } from './piece';
import { add, times } from './point';

export interface Dash {
  /** Dash, gap, dash, gap and so on. An odd list is used twice over, as in SVG. */
  readonly lengths: readonly number[];
  readonly offset: number;
}

/** A subpath with more dashes than this counts as solid: they would be too fine to see. */
export const MOST_DASHES = 20_000;
/** So does a whole outline with more than this. */
const MOST_DASHES_IN_ALL = 500_000;

/** Whether the lengths make a pattern at all. Painters draw any other list as a solid line. */
export const isDashed = ({ lengths }: Dash): boolean =>
  lengths.every((length) => length >= 0 && length < Infinity) && lengths.some((length) => length > 0);

/** About how many dashes a line of this length has. */
export const dashesIn = (length: number, { lengths }: Pick<Dash, 'lengths'>): number =>
  (length * lengths.length) / (2 * lengths.reduce((sum, part) => sum + part));

/** The dashes of an outline, each as an open subpath. The pattern starts afresh on each subpath. */
export function dashOutline(outline: Outline, dash: Dash): Outline {
  if (!isDashed(dash)) return outline;
  const lengths = dash.lengths.length % 2 ? [...dash.lengths, ...dash.lengths] : dash.lengths;
  const subpaths = outline.map(measure);
  const count = subpaths.reduce((sum, { length }) => sum + Math.min(dashesIn(length, dash), MOST_DASHES), 0);
  if (count > MOST_DASHES_IN_ALL) return outline;
  return subpaths.flatMap((measured) => dashSubpath(measured, lengths, dash.offset));
}

function dashSubpath(measured: Measured, lengths: readonly number[], offset: number): Subpath[] {
  const period = lengths.reduce((sum, length) => sum + length);
  if (!(dashesIn(measured.length, { lengths }) < MOST_DASHES)) return [measured.subpath];

  const spans: [start: number, end: number][] = [];
  let at = -(((offset % period) + period) % period);
  for (let i = 0; at < measured.length; i++) {
    const end = at + lengths[i % lengths.length]!;
    if (i % 2 === 0 && (end > 0 || at === 0)) spans.push([Math.max(at, 0), Math.min(end, measured.length)]);
    at = end;
  }
  const dashes = spans.map(([start, end]) => (end > start ? stretchOf(measured, start, end) : speck(measured, start)));

  const runsThroughStart = measured.subpath.closed && spans[0]?.[0] === 0 && spans.at(-1)?.[1] === measured.length;
  if (!runsThroughStart) return dashes;
  if (dashes.length === 1) return [measured.subpath];
  const [first, last] = [dashes[0]!, dashes.at(-1)!];
  return [...dashes.slice(1, -1), { ...last, pieces: [...last.pieces, ...first.pieces] }];
}

/** A dash of length 0, kept just long enough to have a direction for its caps. */
function speck(measured: Measured, at: number): Subpath {
  const { point, along } = placeAt(measured, at);
  return { start: point, pieces: [lineTo(add(point, times(along, 1e-6)))], closed: false };
}
