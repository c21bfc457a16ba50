/** A position or a direction, in bp, with y downwards. Positive angles therefore turn clockwise. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const point = (x: number, y: number): Point => ({ x, y });
export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (p: Point, factor: number): Point => ({ x: p.x * factor, y: p.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const magnitude = (p: Point): number => Math.sqrt(p.x * p.x + p.y * p.y);
export const distance = (a: Point, b: Point): number => magnitude(subtract(a, b));
export const angleOf = (p: Point): number => Math.atan2(p.y, p.x);
export const polar = (radius: number, angle: number): Point =>
  point(radius * Math.cos(angle), radius * Math.sin(angle));
export const lerp = (a: Point, b: Point, t: number): Point => point(a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t);
export const midpoint = (a: Point, b: Point): Point => lerp(a, b, 0.5);

/** A quarter turn clockwise on screen. */
export const perpendicular = (p: Point): Point => ({ x: -p.y, y: p.x });

export const coincide = (a: Point, b: Point, tolerance = 1e-9): boolean =>
  Math.abs(a.x - b.x) <= tolerance && Math.abs(a.y - b.y) <= tolerance;

/** The direction of `p` with length 1, or null if it has none. */
export function direction(p: Point): Point | null {
  const length = magnitude(p);
  return length > 1e-12 ? times(p, 1 / length) : null;
}

/** Where the foot of `p` lies on the line through `a` and `b`: 0 at `a`, 1 at `b`. */
export function projection(p: Point, a: Point, b: Point): number {
  const line = subtract(b, a);
  const square = dot(line, line);
  return square === 0 ? 0 : dot(subtract(p, a), line) / square;
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
