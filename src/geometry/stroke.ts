import { dashOutline, type Dash } from './dash';
import { edgesOf, type Edge, type Outline, type Subpath } from './outline';
import {
  curveTo,
  endDirection,
  lineTo,
  pointAt,
  reversePiece,
  splitPiece,
  startDirection,
  velocityAt,
  type Curve,
  type Piece,
} from './piece';
import {
  add,
  angleOf,
  coincide,
  cross,
  direction,
  distance,
  dot,
  perpendicular,
  subtract,
  times,
  type Point,
} from './point';
import { arcPieces } from './shapes';

export type Cap = 'butt' | 'round' | 'square';
export type Join = 'mitre' | 'round' | 'bevel';

/** How a line is drawn, in bp. */
export interface Pen {
  readonly width: number;
  readonly cap: Cap;
  readonly join: Join;
  readonly mitreLimit: number;
  readonly dash: Dash | null;
}

/** The area that `pen` covers along `outline`, to be filled by the non-zero rule. Its subpaths may overlap. */
export function strokeOutline(outline: Outline, pen: Pen): Outline {
  if (!(pen.width > 0)) return [];
  return (pen.dash ? dashOutline(outline, pen.dash) : outline).flatMap((subpath) => strokeSubpath(subpath, pen));
}

function strokeSubpath(subpath: Subpath, pen: Pen): Subpath[] {
  if (subpath.pieces.length === 0) return [];
  const forwards = edgesOf(subpath).filter(({ from, piece }) => startDirection(from, piece));
  if (forwards.length === 0) {
    const speck = { start: subpath.start, pieces: [lineTo(add(subpath.start, { x: 1e-6, y: 0 }))], closed: false };
    return pen.cap === 'butt' || coincide(speck.start, speck.pieces[0]!.to, 0) ? [] : strokeSubpath(speck, pen);
  }
  const backwards = forwards.map(({ from, piece }) => ({ from: piece.to, piece: reversePiece(from, piece) })).reverse();
  const [right, left] = [rightSide(forwards, subpath.closed, pen), rightSide(backwards, subpath.closed, pen)];
  if (subpath.closed) return [right, left];
  const pieces = [...right.pieces, ...cap(forwards.at(-1)!, pen), ...left.pieces, ...cap(backwards.at(-1)!, pen)];
  return [{ start: right.start, pieces, closed: true }];
}

const sideways = (p: Point, along: Point, by: number): Point => add(p, times(perpendicular(along), by));

/** The pen's edge on the right of the direction of travel. */
function rightSide(edges: readonly Edge[], closed: boolean, pen: Pen): Subpath {
  const radius = pen.width / 2;
  const pieces = edges.flatMap(({ from, piece }, i) => {
    const arriving = endDirection(from, piece)!;
    const side =
      piece.kind === 'line' ? [lineTo(sideways(piece.to, arriving, radius))] : offsetCurve(from, piece, radius);
    const next = edges[i + 1] ?? (closed ? edges[0] : undefined);
    return next ? [...side, ...join(piece.to, arriving, startDirection(next.from, next.piece)!, pen)] : side;
  });
  const { from, piece } = edges[0]!;
  return { start: sideways(from, startDirection(from, piece)!, radius), pieces, closed };
}

function join(vertex: Point, arriving: Point, leaving: Point, pen: Pen): Piece[] {
  const radius = pen.width / 2;
  const [sine, cosine] = [cross(arriving, leaving), dot(arriving, leaving)];
  if (cosine > 0 && Math.abs(sine) < 1e-6) return [];
  const end = lineTo(sideways(vertex, leaving, radius));
  // On the inside of a bend, going by way of the vertex keeps the winding number from dropping to 0.
  if (sine > 1e-9) return [lineTo(vertex), end];
  if (pen.join === 'round') {
    return arcPieces(vertex, radius, angleOf(perpendicular(arriving)), -Math.abs(Math.atan2(sine, cosine)));
  }
  const mitreFits = pen.join === 'mitre' && (1 + cosine) * pen.mitreLimit ** 2 >= 2;
  return mitreFits ? [lineTo(sideways(vertex, add(arriving, leaving), radius / (1 + cosine))), end] : [end];
}

/** From the right side to the left, round the end of `edge`. */
function cap({ from, piece }: Edge, pen: Pen): Piece[] {
  const [along, radius] = [endDirection(from, piece)!, pen.width / 2];
  if (pen.cap === 'round') return arcPieces(piece.to, radius, angleOf(perpendicular(along)), -Math.PI);
  const end = lineTo(sideways(piece.to, along, -radius));
  if (pen.cap === 'butt') return [end];
  const beyond = add(piece.to, times(along, radius));
  return [lineTo(sideways(beyond, along, radius)), lineTo(sideways(beyond, along, -radius)), end];
}

const OFFSET_TOLERANCE = 0.01;
const MOST_HALVINGS = 6;

/** Curves that run `radius` to the right of `curve`. It is halved until one cubic fits each part. */
function offsetCurve(from: Point, curve: Curve, radius: number, halvings = 0): Piece[] {
  const [leaving, arriving] = [startDirection(from, curve), endDirection(from, curve)];
  if (!leaving || !arriving) return [];
  const [start, end] = [sideways(from, leaving, radius), sideways(curve.to, arriving, radius)];
  const stretch = distance(start, end) / (distance(from, curve.to) || 1);
  const fitted = curveTo(
    add(start, times(subtract(curve.c1, from), stretch)),
    add(end, times(subtract(curve.c2, curve.to), stretch)),
    end,
  );
  const fits = [0.25, 0.5, 0.75].every((t) => {
    const along = direction(velocityAt(from, curve, t));
    if (!along) return false;
    const miss = subtract(pointAt(start, fitted, t), sideways(pointAt(from, curve, t), along, radius));
    // A miss along the curve only changes the pace, so it matters far less than one across it.
    return Math.abs(cross(along, miss)) <= OFFSET_TOLERANCE && Math.abs(dot(along, miss)) <= 20 * OFFSET_TOLERANCE;
  });
  if (fits && dot(leaving, arriving) > 0) return [fitted];
  if (halvings === MOST_HALVINGS) return [lineTo(start), lineTo(end)];
  const [head, tail] = splitPiece(from, curve, 0.5) as [Curve, Curve];
  const [before, after] = [endDirection(from, head), startDirection(head.to, tail)];
  const cusp = before && after && dot(before, after) < 0 ? [lineTo(sideways(head.to, after, radius))] : [];
  return [
    ...offsetCurve(from, head, radius, halvings + 1),
    ...cusp,
    ...offsetCurve(head.to, tail, radius, halvings + 1),
  ];
}
