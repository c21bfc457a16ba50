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
import { add, angleOf, cross, direction, dot, perpendicular, subtract, times, type Point } from './point';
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

/** Where a curve bends more tightly than the pen is wide, its ink is solid, or has the notch that many strokers leave. */
export type TightBends = 'solid' | 'notched';

interface Nib extends Pen {
  readonly tightBends: TightBends;
}

/** The area that `pen` covers along `outline`, to be filled by the non-zero rule. Its subpaths may overlap. */
export function strokeOutline(outline: Outline, pen: Pen, tightBends: TightBends = 'solid'): Outline {
  if (!(pen.width > 0)) return [];
  const nib = { ...pen, tightBends };
  return (pen.dash ? dashOutline(outline, pen.dash) : outline).flatMap((subpath) => strokeSubpath(subpath, nib));
}

function strokeSubpath(subpath: Subpath, pen: Nib): Subpath[] {
  if (subpath.pieces.length === 0) return [];
  const edges = edgesOf(subpath).filter(hasDirection);
  if (edges.length > 0) return strokeEdges(edges, subpath.closed, pen);
  // A subpath of no length shows only its caps, set as if it ran to the right.
  const speck = { from: subpath.start, piece: lineTo(add(subpath.start, { x: 1e-6, y: 0 })) };
  return pen.cap !== 'butt' && hasDirection(speck) ? strokeEdges([speck], false, pen) : [];
}

const hasDirection = ({ from, piece }: Edge): boolean => startDirection(from, piece) !== null;

function strokeEdges(forwards: readonly Edge[], closed: boolean, pen: Nib): Subpath[] {
  const backwards = forwards.map(({ from, piece }) => ({ from: piece.to, piece: reversePiece(from, piece) })).reverse();
  const [right, left] = [rightSide(forwards, closed, pen), rightSide(backwards, closed, pen)];
  if (closed) return [right, left];
  const pieces = [...right.pieces, ...cap(forwards.at(-1)!, pen), ...left.pieces, ...cap(backwards.at(-1)!, pen)];
  return [{ start: right.start, pieces, closed: true }];
}

const sideways = (p: Point, along: Point, by: number): Point => add(p, times(perpendicular(along), by));

/** The pen's edge on the right of the direction of travel. */
function rightSide(edges: readonly Edge[], closed: boolean, pen: Nib): Subpath {
  const radius = pen.width / 2;
  const pieces = edges.flatMap(({ from, piece }, i) => {
    const arriving = endDirection(from, piece)!;
    const side = piece.kind === 'line' ? [lineTo(sideways(piece.to, arriving, radius))] : offsetCurve(from, piece, pen);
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

/** The pen's edge on the right of `curve`. The curve is halved until one cubic fits each part. */
function offsetCurve(from: Point, curve: Curve, pen: Nib, halvings = 0): Piece[] {
  const [leaving, arriving] = [startDirection(from, curve), endDirection(from, curve)];
  if (!leaving || !arriving) return [];
  const fitted = dot(leaving, arriving) > 0 && fitOffset(from, curve, leaving, arriving, pen);
  if (fitted) return fitted;

  // At a cusp, or a bend that is nearly one, the pen swings round on the spot.
  const swing = (at: Point, before: Point, after: Point): Piece[] => join(at, before, after, { ...pen, join: 'round' });
  if (halvings === MOST_HALVINGS) {
    const chord = direction(subtract(curve.to, from)) ?? leaving;
    const side = lineTo(sideways(curve.to, chord, pen.width / 2));
    return [...swing(from, leaving, chord), side, ...swing(curve.to, chord, arriving)];
  }
  const [head, tail] = splitPiece(from, curve, 0.5) as [Curve, Curve];
  return [
    ...offsetCurve(from, head, pen, halvings + 1),
    ...swing(head.to, endDirection(from, head) ?? leaving, startDirection(head.to, tail) ?? arriving),
    ...offsetCurve(head.to, tail, pen, halvings + 1),
  ];
}

/** The edge that runs on the right of `curve`, or null if one cubic cannot follow it. */
function fitOffset(from: Point, curve: Curve, leaving: Point, arriving: Point, pen: Nib): Piece[] | null {
  const radius = pen.width / 2;
  const [start, end] = [sideways(from, leaving, radius), sideways(curve.to, arriving, radius)];
  const chord = subtract(curve.to, from);
  const stretch = dot(subtract(end, start), chord) / (dot(chord, chord) || 1);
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
  if (!fits) return null;
  const turn = cross(leaving, arriving);
  if (stretch >= 0 || turn <= 0 || pen.tightBends === 'notched') return [fitted];

  // In a bend tighter than the pen, its edge runs backwards, and the fan beyond the pivot would cancel other ink.
  // So the fan is gone round the other way.
  const pivot = sideways(from, leaving, dot(chord, arriving) / turn);
  return [lineTo(pivot), lineTo(end), reversePiece(start, fitted), lineTo(pivot), lineTo(end)];
}
