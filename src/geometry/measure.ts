import { edgesOf, type Edge, type Subpath } from './outline';
import { endDirection, pointAt, slicePiece, startDirection, stepsFor, velocityAt, type Piece } from './piece';
import { clamp, direction, distance, type Point } from './point';

/** A subpath with a table of arc lengths, for finding places by their distance along it. */
export interface Measured {
  readonly subpath: Subpath;
  readonly edges: readonly Edge[];
  readonly length: number;
  readonly marks: readonly Mark[];
}

/** The stretch of one edge, from parameter `t0` to `t1`, that lies between two arc lengths. */
interface Mark {
  readonly edge: number;
  readonly t0: number;
  readonly t1: number;
  readonly start: number;
  readonly end: number;
}

export function measure(subpath: Subpath): Measured {
  const edges = edgesOf(subpath);
  const marks: Mark[] = [];
  let length = 0;
  edges.forEach(({ from, piece }, edge) => {
    const steps = piece.kind === 'line' ? 1 : Math.max(16, stepsFor(from, piece, 0.002));
    let previous = from;
    for (let i = 1; i <= steps; i++) {
      const next = pointAt(from, piece, i / steps);
      const end = length + distance(previous, next);
      if (end > length) marks.push({ edge, t0: (i - 1) / steps, t1: i / steps, start: length, end });
      [previous, length] = [next, end];
    }
  });
  return { subpath, edges, length, marks };
}

function locate({ marks }: Measured, at: number): { edge: number; t: number } {
  let [low, high] = [0, marks.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (marks[middle]!.end < at) low = middle + 1;
    else high = middle;
  }
  const mark = marks[low];
  if (!mark) return { edge: 0, t: 0 };
  return {
    edge: mark.edge,
    t: mark.t0 + (mark.t1 - mark.t0) * clamp((at - mark.start) / (mark.end - mark.start), 0, 1),
  };
}

/** The point at an arc length, and the direction of travel there. */
export function placeAt(measured: Measured, at: number): { point: Point; along: Point } {
  const { edge, t } = locate(measured, at);
  const found = measured.edges[edge];
  if (!found) return { point: measured.subpath.start, along: { x: 1, y: 0 } };
  const { from, piece } = found;
  const nearerEnd = t < 0.5 ? startDirection : endDirection;
  const along = direction(velocityAt(from, piece, t)) ?? nearerEnd(from, piece) ?? { x: 1, y: 0 };
  return { point: pointAt(from, piece, t), along };
}

/** The open subpath between two arc lengths. */
export function stretchOf(measured: Measured, start: number, end: number): Subpath {
  const [first, last] = [locate(measured, start), locate(measured, end)];
  const pieces = measured.edges.slice(first.edge, last.edge + 1).map(({ from, piece }, i): Piece => {
    return slicePiece(from, piece, i === 0 ? first.t : 0, first.edge + i === last.edge ? last.t : 1);
  });
  return { start: placeAt(measured, start).point, pieces, closed: false };
}
