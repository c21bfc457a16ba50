import { cornersOf, heightOf, widthOf } from '../../geometry/box';
import { controlBox, edgesOf, type Edge, type Outline, type Subpath } from '../../geometry/outline';
import {
  add,
  coincide,
  cross,
  distance,
  dot,
  lerp,
  magnitude,
  midpoint,
  subtract,
  times,
  type Point,
} from '../../geometry/point';
import { KAPPA } from '../../geometry/shapes';

/** The corners of an upright rectangle, in the order in which the path visits them. */
export function rectangleCorners(subpath: Subpath, tolerance: number): [Point, Point, Point, Point] | null {
  if (!subpath.closed || subpath.pieces.length > 5 || subpath.pieces.some(({ kind }) => kind !== 'line')) return null;
  const corners = edgesOf(subpath).flatMap(({ from, piece }) => (coincide(from, piece.to, tolerance) ? [] : [from]));
  if (corners.length !== 4) return null;
  const [a, b, c, d] = corners as [Point, Point, Point, Point];
  const [belowA, besideA] = [
    { x: a.x, y: c.y },
    { x: c.x, y: a.y },
  ];
  const visits = (second: Point, fourth: Point): boolean =>
    coincide(b, second, tolerance) && coincide(d, fourth, tolerance);
  return visits(belowA, besideA) || visits(besideA, belowA) ? [a, b, c, d] : null;
}

/** The radius of an upright rectangle's corners, if all four are the same quarter circle. */
export function cornerRadius(subpath: Subpath, tolerance: number): number | null {
  const { closed, pieces } = subpath;
  if (!closed || pieces.length > 9 || pieces.filter(({ kind }) => kind === 'curve').length !== 4) return null;
  const edges = edgesOf(subpath);
  const box = controlBox([subpath])!;
  const bends = edges.flatMap(({ from, piece }) => (piece.kind === 'curve' ? [{ from, ...piece }] : []));
  const radius = Math.abs(bends[0]!.to.x - bends[0]!.from.x);
  // With no straight side it is a circle.
  if (radius <= tolerance || Math.max(widthOf(box), heightOf(box)) <= 2 * (radius + tolerance)) return null;

  const rounds = ({ from, c1, c2, to }: (typeof bends)[number], corner: Point): boolean =>
    [from, to].every((end) => Math.abs(distance(end, corner) - radius) <= tolerance) &&
    Math.abs(distance(from, to) - Math.SQRT2 * radius) <= tolerance &&
    coincide(c1, lerp(from, corner, KAPPA), tolerance) &&
    coincide(c2, lerp(to, corner, KAPPA), tolerance);
  const isAlongSide = ({ from, piece: { to } }: Edge): boolean =>
    [box.minX, box.maxX].some((x) => Math.abs(from.x - x) + Math.abs(to.x - x) <= tolerance) ||
    [box.minY, box.maxY].some((y) => Math.abs(from.y - y) + Math.abs(to.y - y) <= tolerance);
  const fits =
    cornersOf(box).every((corner) => bends.some((bend) => rounds(bend, corner))) &&
    edges.every((edge) => edge.piece.kind === 'curve' || isAlongSide(edge));
  return fits && isConvex([subpath]) ? radius : null;
}

export interface Ellipse {
  readonly centre: Point;
  /** From the centre to the path's start, and to where it is a quarter turn later. They are at right angles. */
  readonly first: Point;
  readonly second: Point;
}

/** Other programs round an ellipse's handles, or take another constant for them. This much, in bp, does not show. */
const HANDLE_SLACK = 0.15;

export function ellipseOf({ start, pieces, closed }: Subpath, tolerance: number): Ellipse | null {
  const curves = pieces.slice(0, 4).filter((piece) => piece.kind === 'curve');
  if (!closed || curves.length < 4 || !pieces.slice(3).every(({ to }) => coincide(to, start, tolerance))) return null;
  if (pieces.slice(4).some(({ kind }) => kind === 'curve')) return null;
  const centre = midpoint(start, curves[1]!.to);
  const [first, second] = [subtract(start, centre), subtract(curves[0]!.to, centre)];
  const shorter = Math.min(magnitude(first), magnitude(second));
  if (
    shorter <= tolerance ||
    Math.abs(dot(first, second)) > 2 * tolerance * Math.max(magnitude(first), magnitude(second))
  )
    return null;

  const radii = [first, second, times(first, -1), times(second, -1), first];
  const slack = Math.max(tolerance, Math.min(HANDLE_SLACK, shorter / 50));
  const fits = curves.every(({ c1, c2, to }, i) => {
    const [from, onto] = [radii[i]!, radii[i + 1]!];
    const near = (p: Point, radius: Point): boolean => coincide(p, add(centre, radius), slack);
    return near(to, onto) && near(c1, add(from, times(onto, KAPPA))) && near(c2, add(onto, times(from, KAPPA)));
  });
  return fits ? { centre, first, second } : null;
}

/** Whether both fill rules are sure to give the same area: the outline is one loop, whose handles only turn one way. */
export function isConvex(outline: Outline): boolean {
  if (outline.length !== 1) return false;
  const { start, pieces } = outline[0]!;
  const points = [
    start,
    ...pieces.flatMap((piece) => (piece.kind === 'line' ? [piece.to] : [piece.c1, piece.c2, piece.to])),
  ];
  const steps = points.map((p, i) => subtract(points[i + 1] ?? start, p)).filter((step) => magnitude(step) > 1e-6);
  const turning = steps.reduce((sum, step, i) => {
    const next = steps[i + 1] ?? steps[0]!;
    return sum + Math.abs(Math.atan2(cross(step, next), dot(step, next)));
  }, 0);
  return turning < 2 * Math.PI + 0.1;
}
