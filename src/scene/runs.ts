import { flatten, type FillRule, type Outline } from '../geometry/outline';
import { lerp, point, type Point } from '../geometry/point';

/** A level stretch that lies inside a region. */
export interface Run {
  readonly left: number;
  readonly right: number;
}

/** A side of a polygon, from its upper end to its lower. */
interface Side {
  readonly upper: Point;
  readonly lower: Point;
  readonly winding: 1 | -1;
}

/** A filled outline, ready to be cut into rows. */
export interface Region {
  readonly sides: readonly Side[];
  readonly rule: FillRule;
}

const FLATNESS = 0.005;

/** Heights and gaps that differ by less than this, in bp, are the same. It covers a file's rounding. */
export const HAIR = 0.002;

/** In a band with more sides than this, all count as edges of the region, which errs on the safe side. */
const MOST_SIDES_TO_SORT_OUT = 100;

/** Open subpaths count as closed, as they do when they are filled. */
export function regionOf(outline: Outline, rule: FillRule): Region {
  const sides = outline.flatMap((subpath) =>
    flatten(subpath, FLATNESS).map((from, i, corners): Side => {
      const to = corners[i + 1] ?? subpath.start;
      return from.y < to.y ? { upper: from, lower: to, winding: 1 } : { upper: to, lower: from, winding: -1 };
    }),
  );
  return { sides, rule };
}

const xAt = ({ upper, lower }: Side, y: number): number =>
  upper.x + ((lower.x - upper.x) * (y - upper.y)) / (lower.y - upper.y);

/** From left to right. */
export function runsAt({ sides, rule }: Region, y: number): Run[] {
  const crossings = sides
    .filter(({ upper, lower }) => upper.y <= y && y < lower.y)
    .map((side) => ({ x: xAt(side, y), winding: side.winding }))
    .sort((a, b) => a.x - b.x);

  const runs: Run[] = [];
  let winding = 0;
  crossings.forEach(({ x, winding: turn }, i) => {
    winding += turn;
    const next = crossings[i + 1];
    if (!next || (rule === 'nonzero' ? winding : winding % 2) === 0) return;
    const adjoining = x - (runs.at(-1)?.right ?? -Infinity) < HAIR ? runs.pop() : undefined;
    runs.push({ left: adjoining?.left ?? x, right: next.x });
  });
  return runs;
}

const without = (runs: readonly Run[], gap: Run): Run[] =>
  runs
    .flatMap(({ left, right }) => [
      { left, right: Math.min(right, gap.left) },
      { left: Math.max(left, gap.right), right },
    ])
    .filter(({ left, right }) => left < right);

/** The ends of the part of a side that lies between two heights. */
function partBetween(side: Side, top: number, bottom: number): [Point, Point] {
  const { upper, lower } = side;
  return [
    upper.y < top ? point(xAt(side, top), top) : upper,
    lower.y > bottom ? point(xAt(side, bottom), bottom) : lower,
  ];
}

const surrounds = (region: Region, { x, y }: Point): boolean =>
  [y - HAIR, y + HAIR].every((at) => runsAt(region, at).some(({ left, right }) => left + HAIR < x && x < right - HAIR));

/** The stretches that are inside all the way from `top` to `bottom`: those that no edge of the region reaches into. */
export function runsThrough(region: Region, top: number, bottom: number): Run[] {
  const [first, last] = [top + 2 * HAIR, bottom - 2 * HAIR];
  const band = { ...region, sides: region.sides.filter(({ upper, lower }) => upper.y < bottom && lower.y > top) };
  // Where subpaths overlap, a side may have the region on both hands.
  const isInner = ([from, to]: [Point, Point]): boolean =>
    band.sides.length <= MOST_SIDES_TO_SORT_OUT && [0, 0.5, 1].every((t) => surrounds(band, lerp(from, to, t)));
  return band.sides
    .filter(({ upper, lower }) => upper.y < last && lower.y > first)
    .map((side) => partBetween(side, first, last))
    .filter((part) => !isInner(part))
    .map(([from, to]) => ({ left: Math.min(from.x, to.x), right: Math.max(from.x, to.x) }))
    .reduce(without, runsAt(band, (top + bottom) / 2));
}
