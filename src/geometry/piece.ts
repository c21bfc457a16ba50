import { add, clamp, direction, distance, lerp, projection, subtract, times, type Point } from './point';

export interface Line {
  readonly kind: 'line';
  readonly to: Point;
}

/** A cubic Bézier curve. */
export interface Curve {
  readonly kind: 'curve';
  readonly c1: Point;
  readonly c2: Point;
  readonly to: Point;
}

/** A stretch of a path. It starts where the one before it ends, so functions take that point as `from`. */
export type Piece = Line | Curve;

export const lineTo = (to: Point): Line => ({ kind: 'line', to });
export const curveTo = (c1: Point, c2: Point, to: Point): Curve => ({ kind: 'curve', c1, c2, to });

export const quadraticTo = (from: Point, control: Point, to: Point): Curve =>
  curveTo(lerp(from, control, 2 / 3), lerp(to, control, 2 / 3), to);

export const mapPiece = (piece: Piece, move: (p: Point) => Point): Piece =>
  piece.kind === 'line' ? lineTo(move(piece.to)) : curveTo(move(piece.c1), move(piece.c2), move(piece.to));

/** The same stretch from its end back to `from`. */
export const reversePiece = (from: Point, piece: Piece): Piece =>
  piece.kind === 'line' ? lineTo(from) : curveTo(piece.c2, piece.c1, from);

export function pointAt(from: Point, piece: Piece, t: number): Point {
  if (piece.kind === 'line') return lerp(from, piece.to, t);
  const { c1, c2, to } = piece;
  const s = 1 - t;
  const [a, b, c, d] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return { x: a * from.x + b * c1.x + c * c2.x + d * to.x, y: a * from.y + b * c1.y + c * c2.y + d * to.y };
}

export function velocityAt(from: Point, piece: Piece, t: number): Point {
  if (piece.kind === 'line') return subtract(piece.to, from);
  const [a, b, c] = [subtract(piece.c1, from), subtract(piece.c2, piece.c1), subtract(piece.to, piece.c2)];
  return times(lerp(lerp(a, b, t), lerp(b, c, t), t), 3);
}

/** The direction in which the piece sets off, looking past handles that lie on the start. Null for a mere point. */
export function startDirection(from: Point, piece: Piece): Point | null {
  const viaHandles =
    piece.kind === 'curve' && (direction(subtract(piece.c1, from)) ?? direction(subtract(piece.c2, from)));
  return viaHandles || direction(subtract(piece.to, from));
}

export function endDirection(from: Point, piece: Piece): Point | null {
  const back = startDirection(piece.to, reversePiece(from, piece));
  return back && times(back, -1);
}

export function splitPiece(from: Point, piece: Piece, t: number): [Piece, Piece] {
  if (piece.kind === 'line') return [lineTo(lerp(from, piece.to, t)), piece];
  const [a, b, c] = [lerp(from, piece.c1, t), lerp(piece.c1, piece.c2, t), lerp(piece.c2, piece.to, t)];
  const [ab, bc] = [lerp(a, b, t), lerp(b, c, t)];
  return [curveTo(a, ab, lerp(ab, bc, t)), curveTo(bc, c, piece.to)];
}

/** The part between two parameters. It starts at `pointAt(from, piece, t0)`. */
export function slicePiece(from: Point, piece: Piece, t0: number, t1: number): Piece {
  const head = t1 < 1 ? splitPiece(from, piece, t1)[0] : piece;
  return t0 > 0 && t1 > 0 ? splitPiece(from, head, t0 / t1)[1] : head;
}

/** The parameters strictly inside the curve at which x or y turns back. */
export function turningPoints(from: Point, { c1, c2, to }: Curve): number[] {
  const found: number[] = [];
  addTurns(c1.x - from.x, c2.x - c1.x, to.x - c2.x, found);
  addTurns(c1.y - from.y, c2.y - c1.y, to.y - c2.y, found);
  return found;
}

const isInner = (t: number): boolean => t > 1e-9 && t < 1 - 1e-9;

/** Adds the roots of the velocity along one axis, given the three steps between the curve's points along it. */
function addTurns(first: number, second: number, third: number, found: number[]): void {
  const a = first - 2 * second + third;
  const b = 2 * (second - first);
  const discriminant = b * b - 4 * a * first;
  if (discriminant < 0) return;
  // This form keeps its precision when a is close to 0; a root that does not exist comes out as not finite.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  if (isInner(q / a)) found.push(q / a);
  if (isInner(first / q)) found.push(first / q);
}

const MOST_STEPS = 1000;

/** How many equal steps of the parameter keep a polygon within `tolerance` of the piece. */
export function stepsFor(from: Point, piece: Piece, tolerance: number): number {
  if (piece.kind === 'line') return 1;
  const bend = Math.max(
    distance(add(from, piece.c2), times(piece.c1, 2)),
    distance(add(piece.c1, piece.to), times(piece.c2, 2)),
  );
  return clamp(Math.ceil(Math.sqrt((0.75 * bend) / tolerance)) || 1, 1, MOST_STEPS);
}

const SAMPLES = 64;

/** The parameter of the point of the piece that is nearest to `p`. */
export function nearestParameter(from: Point, piece: Piece, p: Point): number {
  if (piece.kind === 'line') return clamp(projection(p, from, piece.to), 0, 1);
  const away = (t: number): number => distance(pointAt(from, piece, t), p);
  const sampled = Array.from({ length: SAMPLES + 1 }, (_, i) => away(i / SAMPLES));
  let best = 0;
  sampled.forEach((here, i) => {
    // Where a curve passes close to itself, the nearest sample may be on the wrong branch, so every dip is tried.
    if (here >= (sampled[i - 1] ?? Infinity) || here > (sampled[i + 1] ?? Infinity)) return;
    const t = descend(away, i / SAMPLES);
    if (away(t) < away(best)) best = t;
  });
  return best;
}

/** The parameter at the bottom of the dip in `height` that lies within one sample of `start`. */
function descend(height: (t: number) => number, start: number): number {
  let best = start;
  for (let step = 0.5 / SAMPLES; step > 1e-9; step /= 2) {
    for (const t of [Math.max(0, best - step), Math.min(1, best + step)]) if (height(t) < height(best)) best = t;
  }
  return best;
}
