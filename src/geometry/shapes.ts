import { centreOf, cornersOf, heightOf, widthOf, type Box } from './box';
import type { Subpath } from './outline';
import { curveTo, lineTo, type Curve } from './piece';
import { add, ORIGIN, perpendicular, point, polar, subtract, times, type Point } from './point';

/** A handle of this many radii makes a cubic follow a quarter circle. */
export const KAPPA = (4 / 3) * Math.tan(Math.PI / 8);

export function polyline([start = ORIGIN, ...rest]: readonly Point[]): Subpath {
  return { start, pieces: rest.map(lineTo), closed: false };
}

export const polygon = (corners: readonly Point[]): Subpath => ({ ...polyline(corners), closed: true });

export const rectangle = (box: Box): Subpath => polygon(cornersOf(box));

/** A circular arc, as curves of at most a quarter turn. It starts at `centre + polar(radius, startAngle)`. */
export function arcPieces(centre: Point, radius: number, startAngle: number, sweep: number): Curve[] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [polar(radius, startAngle + i * step), polar(radius, startAngle + (i + 1) * step)];
    return curveTo(
      add(centre, add(from, times(perpendicular(from), handle))),
      add(centre, subtract(to, times(perpendicular(to), handle))),
      add(centre, to),
    );
  });
}

export const arc = (centre: Point, radius: number, startAngle: number, sweep: number): Subpath => ({
  start: add(centre, polar(radius, startAngle)),
  pieces: arcPieces(centre, radius, startAngle, sweep),
  closed: false,
});

/** Four curves, clockwise from the rightmost point. */
export function ellipse(centre: Point, rx: number, ry: number = rx): Subpath {
  const at = (u: number, v: number): Point => point(centre.x + u * rx, centre.y + v * ry);
  return {
    start: at(1, 0),
    pieces: [
      curveTo(at(1, KAPPA), at(KAPPA, 1), at(0, 1)),
      curveTo(at(-KAPPA, 1), at(-1, KAPPA), at(-1, 0)),
      curveTo(at(-1, -KAPPA), at(-KAPPA, -1), at(0, -1)),
      curveTo(at(KAPPA, -1), at(1, -KAPPA), at(1, 0)),
    ],
    closed: true,
  };
}

export const ellipseIn = (box: Box): Subpath => ellipse(centreOf(box), widthOf(box) / 2, heightOf(box) / 2);

export const regularPolygon = (centre: Point, radius: number, sides: number, firstAngle: number): Subpath =>
  polygon(Array.from({ length: sides }, (_, i) => add(centre, polar(radius, firstAngle + (2 * Math.PI * i) / sides))));
