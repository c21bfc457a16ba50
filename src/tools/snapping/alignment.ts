import type { Box } from '../../geometry/box';
import { point, type Point } from '../../geometry/point';
import type { Guide } from '../../model/ties';
import type { SnapMark } from '../../store/state';

type Axis = 'x' | 'y';
type Span = readonly [low: number, high: number];

/** How far to shift along one axis, and what that lines up. The marks are made once the box has its final place. */
export interface AxisSnap {
  readonly shift: number;
  marks(placed: Box): SnapMark[];
}

const SAME = 1e-6;

const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
const spanOf = (box: Box, axis: Axis): Span => (axis === 'x' ? [box.minX, box.maxX] : [box.minY, box.maxY]);
/** The middle first. */
const linesOf = ([low, high]: Span): number[] => (low === high ? [low] : [(low + high) / 2, low, high]);
const pointOn = (axis: Axis, along: number, other: number): Point =>
  axis === 'x' ? point(along, other) : point(other, along);

function best(snaps: readonly AxisSnap[], reach: number): AxisSnap | null {
  const near = snaps.filter(({ shift }) => Math.abs(shift) <= reach);
  if (near.length === 0) return null;
  const { shift } = near.reduce((a, b) => (Math.abs(b.shift) < Math.abs(a.shift) - SAME ? b : a));
  const agreeing = near.filter((snap) => Math.abs(snap.shift - shift) < SAME);
  return { shift, marks: (placed) => agreeing.flatMap((snap) => snap.marks(placed)) };
}

/** Edges and centres that could line up with another box's. */
function toEdges(box: Box, others: readonly Box[], axis: Axis): AxisSnap[] {
  return others.flatMap((other) =>
    linesOf(spanOf(other, axis)).flatMap((line) =>
      linesOf(spanOf(box, axis)).map((own) => ({
        shift: line - own,
        marks(placed: Box): SnapMark[] {
          const ends = [...spanOf(placed, across(axis)), ...spanOf(other, across(axis))];
          return [
            { kind: 'line', from: pointOn(axis, line, Math.min(...ends)), to: pointOn(axis, line, Math.max(...ends)) },
          ];
        },
      })),
    ),
  );
}

function toGuides(box: Box, guides: readonly Guide[], axis: Axis): AxisSnap[] {
  return guides
    .filter((guide) => guide.axis === axis)
    .flatMap(({ at }) =>
      linesOf(spanOf(box, axis)).map((own) => ({
        shift: at - own,
        marks: (placed: Box): SnapMark[] => [
          { kind: 'guide', at: pointOn(axis, at, linesOf(spanOf(placed, across(axis)))[0]!) },
        ],
      })),
    );
}

/** Places that continue a row of boxes with the same gap, or halve the gap between two of them. */
function toGaps(box: Box, others: readonly Box[], axis: Axis): AxisSnap[] {
  const [near, far] = spanOf(box, across(axis));
  const [low, high] = spanOf(box, axis);
  const row = others
    .filter((other) => spanOf(other, across(axis))[0] < far && spanOf(other, across(axis))[1] > near)
    .map((other) => spanOf(other, axis))
    .filter(([start, end]) => end <= (low + high) / 2 || start >= (low + high) / 2)
    .sort(([a], [b]) => a - b);
  const gaps = row
    .slice(1)
    .map((next, i): Span => [row[i]![1], next[0]])
    .filter(([start, end]) => end > start + SAME);
  const [previous, following] = [row.findLast(([, end]) => end <= high), row.find(([start]) => start >= low)];

  const snap = (start: number, ...equalGaps: Span[]): AxisSnap => ({
    shift: start - low,
    marks(placed) {
      const level = linesOf(spanOf(placed, across(axis)))[0]!;
      return equalGaps.map(([from, to]) => ({
        kind: 'gap',
        from: pointOn(axis, from, level),
        to: pointOn(axis, to, level),
      }));
    },
  });
  const size = high - low;
  return gaps.flatMap((gap) => {
    const [start, end] = gap;
    if (start === previous?.[1] && end === following?.[0]) {
      const half = (end - start - size) / 2;
      return half > 0 ? [snap(start + half, [start, start + half], [end - half, end])] : [];
    }
    const width = end - start;
    return [
      ...(previous ? [snap(previous[1] + width, gap, [previous[1], previous[1] + width])] : []),
      ...(following ? [snap(following[0] - width - size, gap, [following[0] - width, following[0]])] : []),
    ];
  });
}

/** The smallest shift along `axis`, within `reach`, that lines a box or a point up with its neighbours or a guide. */
export function alignAlong(
  axis: Axis,
  box: Box,
  others: readonly Box[],
  guides: readonly Guide[],
  reach: number,
): AxisSnap | null {
  const [low, high] = spanOf(box, axis);
  const gaps = high > low ? toGaps(box, others, axis) : [];
  return best(toGuides(box, guides, axis), reach) ?? best([...toEdges(box, others, axis), ...gaps], reach);
}
