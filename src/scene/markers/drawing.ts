import { rotation, scaling, type Matrix } from '../../geometry/matrix';
import { mapOutline, reverseSubpath, transformOutline, type Outline, type Subpath } from '../../geometry/outline';
import { curveTo } from '../../geometry/piece';
import { point, type Point } from '../../geometry/point';
import { polygon, polyline } from '../../geometry/shapes';
import type { Cap } from '../../geometry/stroke';
import type { MarkerMetrics, MarkerPart } from './types';

/** The bare lines of a marker, before it is said whether they are filled or stroked. */
export type Figure = (metrics: MarkerMetrics) => Outline;

export type Drawing = (metrics: MarkerMetrics) => MarkerPart;

/** Drawings by the ids of their markers. */
export type Family = Readonly<Record<number, Drawing>>;

export const filled =
  (figure: Figure): Drawing =>
  (metrics) => ({ kind: 'fill', outline: figure(metrics), rule: 'nonzero' });

/** A line's thickness: so many bp, or worked out from the metrics. */
type Thickness = number | ((metrics: MarkerMetrics) => number);

export const penWidth: Thickness = ({ pen }) => pen;

/** The thickness, in bp, of the lines of plot marks and stars. */
export const MARK_LINE = 2;

export function stroked(figure: Figure, thickness: Thickness = penWidth, cap: Cap = 'square'): Drawing {
  return (metrics) => {
    const width = typeof thickness === 'number' ? thickness : thickness(metrics);
    return { kind: 'stroke', outline: figure(metrics), pen: { width, cap, join: 'mitre', mitreLimit: 10, dash: null } };
  };
}

/** The open form of a mark. Its line lies inside the circle that the filled form reaches. */
export const hollow = (figure: Figure, cap?: Cap): Drawing =>
  stroked((metrics) => figure({ ...metrics, size: metrics.size - MARK_LINE / 2 }), MARK_LINE, cap);

export const transformed =
  (matrix: Matrix, figure: Figure): Figure =>
  (metrics) =>
    transformOutline(matrix, figure(metrics));

/** The figure on the other side of the line. */
export const flipped = (figure: Figure): Figure => transformed(scaling(1, -1), figure);

/** A figure that is drawn at size 1 and only ever magnified. */
export const toSize =
  (outline: Outline): Figure =>
  ({ size }) =>
    transformOutline(scaling(size), outline);

/** Copies of the outline, turned about the vertex by each of the angles. */
export const turnedCopies = (outline: Outline, angles: readonly number[]): Outline =>
  angles.flatMap((angle) => transformOutline(rotation(angle), outline));

/** Angles from 0 that divide `sweep` into equal steps. */
export const evenAngles = (count: number, sweep = 2 * Math.PI): number[] =>
  Array.from({ length: count }, (_, i) => (sweep * i) / count);

export const mirror = ({ x, y }: Point): Point => point(x, -y);

/** The corners of one half, then their mirror images in the line. A last corner on the line is not repeated. */
function bothHalves(half: readonly Point[]): Point[] {
  const otherHalf = half.map(mirror).reverse();
  return [...half, ...(half.at(-1)?.y === 0 ? otherHalf.slice(1) : otherHalf)];
}

export const symmetricLine = (...half: Point[]): Subpath => polyline(bothHalves(half));

export function symmetricPolygon(...half: Point[]): Subpath {
  const corners = bothHalves(half);
  return polygon(half[0]?.y === 0 ? corners.slice(0, -1) : corners);
}

export const curve = (start: Point, c1: Point, c2: Point, end: Point): Subpath => ({
  start,
  pieces: [curveTo(c1, c2, end)],
  closed: false,
});

/** A half that ends on the line, carried on by its mirror image. */
export function withMirrorImage(half: Subpath): Subpath {
  const otherHalf = mapOutline([reverseSubpath(half)], mirror).flatMap(({ pieces }) => pieces);
  return { ...half, pieces: [...half.pieces, ...otherHalf] };
}

export const closed = (subpath: Subpath): Subpath => ({ ...subpath, closed: true });
