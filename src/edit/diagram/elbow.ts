import { grow, type Box } from '../../geometry/box';
import {
  add,
  clamp,
  coincide,
  cross,
  direction,
  distance,
  dot,
  point,
  subtract,
  times,
  type Point,
} from '../../geometry/point';

/** A place where a right-angled connector may end, and the way out from it. A free end has no way of its own. */
export interface Port {
  readonly at: Point;
  readonly outwards: Point | null;
}

/** How far a connector runs straight out of a shape, and so how wide a berth it gives it. */
const CLEARANCE = 12;
/** A bend costs as much as this length of line: readers follow one corner more easily than a shorter zigzag. */
const BEND_COST = 120;
const CROSSING_COST = 1e6;

const stubOf = ({ at, outwards }: Port): Point => (outwards ? add(at, times(outwards, CLEARANCE)) : at);

/** The corners that count, or null if the line doubles back on itself. */
function straighten(points: readonly Point[]): Point[] | null {
  const corners: Point[] = [];
  for (const next of points) {
    const [before, last] = [corners.at(-2), corners.at(-1)];
    if (last && coincide(last, next, 1e-6)) continue;
    if (before && last && Math.abs(cross(subtract(last, before), subtract(next, last))) < 1e-4) {
      if (dot(subtract(last, before), subtract(next, last)) < 0) return null;
      corners.pop();
    }
    corners.push(next);
  }
  return corners;
}

const cuts = (box: Box, a: Point, b: Point): boolean =>
  Math.max(a.x, b.x) > box.minX &&
  Math.min(a.x, b.x) < box.maxX &&
  Math.max(a.y, b.y) > box.minY &&
  Math.min(a.y, b.y) < box.maxY;

function costOf(corners: readonly Point[], boxes: readonly [Box | null, Box | null]): number {
  const last = corners.length - 2;
  return corners.slice(1).reduce((cost, b, i) => {
    const a = corners[i]!;
    // The first and last legs start on a shape's outline, which may lie inside its box.
    const obstacles = boxes.filter((_, end) => i !== (end === 0 ? 0 : last));
    const crossings = obstacles.filter(
      (box) => box && cuts(grow(box, i === 0 || i === last ? 0 : CLEARANCE / 3), a, b),
    ).length;
    return cost + distance(a, b) + BEND_COST + crossings * CROSSING_COST;
  }, 0);
}

/** The lines worth turning on: half way first, so that it wins a tie, then just outside each shape. */
function lanes(axis: 'x' | 'y', from: Port, to: Port, boxes: readonly (Box | null)[]): number[] {
  const sides = boxes.flatMap((box) =>
    !box ? [] : axis === 'x' ? [[box.minX, box.maxX] as const] : [[box.minY, box.maxY] as const],
  );
  const [a, b] = sides;
  const between = a && b ? [(Math.min(a[1], b[1]) + Math.max(a[0], b[0])) / 2] : [];
  return [
    (from.at[axis] + to.at[axis]) / 2,
    ...between,
    ...sides.flatMap(([low, high]) => [low - CLEARANCE, high + CLEARANCE]),
  ];
}

function* candidates(from: Port, to: Port, boxes: readonly (Box | null)[]): Generator<Point[]> {
  const [xs, ys] = [lanes('x', from, to, boxes), lanes('y', from, to, boxes)];
  // Shapes that are closer than two stubs need the short forms, which have none.
  for (const [a, b] of [
    [from.at, to.at],
    [stubOf(from), stubOf(to)],
  ] as const) {
    yield [a, point(b.x, a.y), b];
    yield [a, point(a.x, b.y), b];
    for (const x of xs) yield [a, point(x, a.y), point(x, b.y), b];
    for (const y of ys) yield [a, point(a.x, y), point(b.x, y), b];
  }
}

/** Whether the line leaves a port the way that it faces, far enough for an arrow tip. */
function leaves({ outwards }: Port, first: Point, second: Point): boolean {
  return !outwards || dot(subtract(second, first), outwards) > CLEARANCE / 2;
}

/** The corners of the cheapest right-angled line from one of `starts` to one of `ends` that goes round both boxes. */
export function elbowRoute(
  starts: readonly Port[],
  ends: readonly Port[],
  boxes: readonly [Box | null, Box | null],
): Point[] {
  let [best, lowest] = [[starts[0]!.at, ends[0]!.at], Infinity];
  for (const from of starts) {
    for (const to of ends) {
      for (const middle of candidates(from, to, boxes)) {
        const corners = straighten([from.at, ...middle, to.at]);
        if (!corners || corners.length < 2) continue;
        if (!leaves(from, corners[0]!, corners[1]!) || !leaves(to, corners.at(-1)!, corners.at(-2)!)) continue;
        const cost = costOf(corners, boxes);
        if (cost < lowest - 1e-6) [best, lowest] = [corners, cost];
      }
    }
  }
  return best;
}

/** The leg that can be dragged, from corner `index` to the next. It moves along the leg before it. */
export interface MiddleLeg {
  readonly index: number;
  readonly along: Point;
  /** Whether the line goes on the same way after it, as in a Z, and does not turn back, as in a U. */
  readonly goesOn: boolean;
}

export function middleLegOf(corners: readonly Point[]): MiddleLeg | null {
  const index = Math.floor((corners.length - 1) / 2);
  const [before, start, end, after] = corners.slice(Math.max(0, index - 1));
  const along = after && direction(subtract(start!, before!));
  return along ? { index, along, goesOn: dot(subtract(after, end!), along) > 0 } : null;
}

/** Moves the middle leg, as far as it can go with a stub left of each of its neighbours. */
export function withLegShifted(corners: readonly Point[], shift: number): readonly Point[] {
  const leg = middleLegOf(corners);
  if (!leg) return corners;
  const { index, along, goesOn } = leg;
  const spare = (i: number): number => Math.max(0, distance(corners[i]!, corners[i + 1]!) - CLEARANCE / 2);
  const [before, after] = [spare(index - 1), spare(index + 1)];
  const by = goesOn ? clamp(shift, -before, after) : Math.max(shift, -before, -after);
  return corners.map((corner, i) => (i === index || i === index + 1 ? add(corner, times(along, by)) : corner));
}
