import { edgesOf, reverseSubpath, type Subpath } from '../../../geometry/outline';
import { pointAt } from '../../../geometry/piece';
import { add, distance, dot, ORIGIN, subtract, times } from '../../../geometry/point';
import { distanceTo } from '../../../geometry/proximity';
import { inwards, shortened, type Ends } from '../../../scene/connectorRules';
import { TOLERANCE } from './borders';

/** By how much an end may point the wrong way, in radians. It moves the barb of a usual tip by less than the tolerance. */
const MOST_SWING = 0.03;

const SAMPLES = [0.15, 0.3, 0.5, 0.7, 0.85, 1];

const startsAlike = (a: Subpath, b: Subpath): boolean =>
  distance(a.start, b.start) <= TOLERANCE && distance(inwards(a), inwards(b)) <= MOST_SWING;

function looksLike(line: Subpath, stored: Subpath): boolean {
  if (!startsAlike(line, stored) || !startsAlike(reverseSubpath(line), reverseSubpath(stored))) return false;
  return edgesOf(line).every(({ from, piece }) =>
    SAMPLES.every((t) => distanceTo([stored], pointAt(from, piece, t)) <= TOLERANCE),
  );
}

/** What `shorten` has to add to a tip's own reach. It is 0 wherever that will do, and if it would exceed `slack`. */
function shortfall(line: Subpath, stored: Subpath, reach: number, slack: number): number {
  const miss = subtract(stored.start, add(line.start, times(inwards(line), reach)));
  const along = dot(miss, inwards(line));
  return distance(miss, ORIGIN) <= TOLERANCE || Math.abs(along) > slack ? 0 : along;
}

/** The further shortening with which TikZ's `line` looks like the stored one, or null if there is none. */
export function fit(line: Subpath, stored: Subpath, reach: Ends, slack: Ends): Ends | null {
  const atStart = shortfall(line, stored, reach[0], slack[0]);
  const atEnd = shortfall(reverseSubpath(line), reverseSubpath(stored), reach[1], slack[1]);
  return looksLike(shortened(line, [reach[0] + atStart, reach[1] + atEnd]), stored) ? [atStart, atEnd] : null;
}
