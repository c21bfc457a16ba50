import { edgesOf, type Outline, type Subpath } from '../../geometry/outline';
import { add, coincide, cross, dot, magnitude, midpoint, subtract, times, type Point } from '../../geometry/point';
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
