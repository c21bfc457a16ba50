import { direction, ORIGIN, subtract, type Point } from './point';

/** Maps (x, y) to (ax + cy + e, bx + dy + f), as in SVG. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (by: Point): Matrix => [1, 0, 0, 1, by.x, by.y];

export const apply = (m: Matrix, p: Point): Point => ({
  x: m[0] * p.x + m[2] * p.y + m[4],
  y: m[1] * p.x + m[3] * p.y + m[5],
});

export const linearPart = (m: Matrix): Matrix => [m[0], m[1], m[2], m[3], 0, 0];
export const offsetOf = (m: Matrix): Point => ({ x: m[4], y: m[5] });
export const determinant = (m: Matrix): number => m[0] * m[3] - m[1] * m[2];
export const isTranslation = (m: Matrix): boolean => m[0] === 1 && m[1] === 0 && m[2] === 0 && m[3] === 1;

/** The factor by which `m` scales lengths, as a geometric mean over all directions. */
export const meanScale = (m: Matrix): number => Math.sqrt(Math.abs(determinant(m)));

/** Whether `m` keeps shapes: a rotation or reflection, a uniform scale and a shift. */
export function isSimilarity([a, b, c, d]: Matrix): boolean {
  const tolerance = 1e-9 * (a * a + b * b + c * c + d * d);
  return Math.abs(a * a + b * b - c * c - d * d) <= tolerance && Math.abs(a * c + b * d) <= tolerance;
}

/** The product, so that the last matrix acts on a point first. */
export function compose(first: Matrix, ...rest: readonly Matrix[]): Matrix {
  return rest.reduce(
    (m, n) => [
      m[0] * n[0] + m[2] * n[1],
      m[1] * n[0] + m[3] * n[1],
      m[0] * n[2] + m[2] * n[3],
      m[1] * n[2] + m[3] * n[3],
      m[0] * n[4] + m[2] * n[5] + m[4],
      m[1] * n[4] + m[3] * n[5] + m[5],
    ],
    first,
  );
}

/** The inverse, or null if `m` flattens the plane. */
export function invert(m: Matrix): Matrix | null {
  const det = determinant(m);
  if (det === 0 || !Number.isFinite(det)) return null;
  const [a, b, c, d, e, f] = m;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** The linear part of `m`, acting with `centre` held still. */
export function about([a, b, c, d]: Matrix, { x, y }: Point): Matrix {
  return [a, b, c, d, x - a * x - c * y, y - b * x - d * y];
}

export function rotation(angle: number, centre: Point = ORIGIN): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return about([cos, sin, -sin, cos, 0, 0], centre);
}

export const scaling = (sx: number, sy: number = sx, centre: Point = ORIGIN): Matrix =>
  about([sx, 0, 0, sy, 0, 0], centre);

/** The mirror in the line through `a` and `b`, which counts as horizontal if they coincide. */
export function reflection(a: Point, b: Point): Matrix {
  const { x, y } = direction(subtract(b, a)) ?? { x: 1, y: 0 };
  return about([x * x - y * y, 2 * x * y, 2 * x * y, y * y - x * x, 0, 0], a);
}

/** The frame whose origin is `origin` and whose x axis is the unit vector `along`. */
export const frameAt = (origin: Point, along: Point): Matrix => [
  along.x,
  along.y,
  -along.y,
  along.x,
  origin.x,
  origin.y,
];
