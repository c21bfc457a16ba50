import { boxAround, boxAt, heightOf, overlap, widthOf } from '../geometry/box';
import type { Outline } from '../geometry/outline';
import { lineTo, splitPiece, type Piece } from '../geometry/piece';
import type { Point } from '../geometry/point';

/** In bp: 350 metres. */
const VAST = 1e6;
const SURROUNDINGS = boxAt(-VAST, -VAST, 2 * VAST, 2 * VAST);
const MOST_HALVINGS = 40;

const isNear = ({ x, y }: Point): boolean => Math.abs(x) <= VAST / 2 && Math.abs(y) <= VAST / 2;
const staysNear = (piece: Piece): boolean =>
  isNear(piece.to) && (piece.kind === 'line' || (isNear(piece.c1) && isNear(piece.c2)));

function simplified(from: Point, piece: Piece, halvings: number): Piece[] {
  if (piece.kind === 'line') return [piece];
  const hull = boxAround([from, piece.c1, piece.c2, piece.to]);
  if (!hull || Math.max(widthOf(hull), heightOf(hull)) <= VAST) return [piece];
  if (!overlap(hull, SURROUNDINGS) || halvings === MOST_HALVINGS) return [lineTo(piece.to)];
  const [head, tail] = splitPiece(from, piece, 0.5);
  return [...simplified(from, head, halvings + 1), ...simplified(head.to, tail, halvings + 1)];
}

/**
 * A canvas works in single precision, and can take many seconds to stroke one vast curve.
 * This keeps such a curve's shape anywhere near the page, and makes straight lines of the rest.
 */
export function withoutVastCurves(outline: Outline): Outline {
  if (outline.every(({ start, pieces }) => isNear(start) && pieces.every(staysNear))) return outline;
  return outline.map(({ start, pieces, closed }) => ({
    start,
    pieces: pieces.flatMap((piece, i) => simplified(pieces[i - 1]?.to ?? start, piece, 0)),
    closed,
  }));
}
