import { endDirection, startDirection, type Piece } from '../../geometry/piece';
import {
  add,
  angleOf,
  coincide,
  cross,
  distance,
  dot,
  perpendicular,
  subtract,
  times,
  type Point,
} from '../../geometry/point';
import { arcPieces } from '../../geometry/shapes';
import { degreesUp, type Space } from '../tex/space';

interface Arc {
  readonly centre: Point;
  readonly radius: number;
  readonly startAngle: number;
  readonly sweep: number;
}

/** How far a handle may be from that of a true arc, in bp. */
const TOLERANCE = 0.02;

/** An `arc` ends where its rounded angles take it, which is close enough within these bounds, in bp and radians. */
const [SMALLEST_RADIUS, LARGEST_RADIUS, LEAST_SWEEP] = [1, 500, 0.1];

/** A quarter turn, and a little for rounding. A single curve strays from a longer arc. */
const MOST_SWEEP = Math.PI / 2 + 1e-3;

function arcOf(from: Point, piece: Piece | undefined): Arc | null {
  if (piece?.kind !== 'curve') return null;
  const [leaving, arriving] = [startDirection(from, piece), endDirection(from, piece)];
  if (!leaving || !arriving) return null;
  const sweep = Math.atan2(cross(leaving, arriving), dot(leaving, arriving));
  if (Math.abs(sweep) < LEAST_SWEEP || Math.abs(sweep) > MOST_SWEEP) return null;
  const radius = distance(from, piece.to) / (2 * Math.sin(Math.abs(sweep) / 2));
  if (radius < SMALLEST_RADIUS || radius > LARGEST_RADIUS) return null;
  const centre = add(from, times(perpendicular(leaving), Math.sign(sweep) * radius));
  const startAngle = angleOf(subtract(from, centre));
  const ideal = arcPieces(centre, radius, startAngle, Math.sign(sweep) * Math.min(Math.abs(sweep), Math.PI / 2))[0]!;
  const fits = (['c1', 'c2', 'to'] as const).every((part) => coincide(ideal[part], piece[part], TOLERANCE));
  return fits ? { centre, radius, startAngle, sweep } : null;
}

/** The `arc` that draws the pieces from `first` on, and how many of them it takes. Null if they start with no arc. */
export function arcWords(
  from: Point,
  pieces: readonly Piece[],
  first: number,
  space: Space,
): { word: string; count: number } | null {
  const arc = arcOf(from, pieces[first]);
  if (!arc) return null;
  let [count, sweep] = [1, arc.sweep];
  while (Math.abs(sweep) < 2 * Math.PI) {
    const next = arcOf(pieces[first + count - 1]!.to, pieces[first + count]);
    if (!next || next.sweep * sweep < 0 || !coincide(next.centre, arc.centre, TOLERANCE)) break;
    [count, sweep] = [count + 1, sweep + next.sweep];
  }
  const angles = `start angle=${degreesUp(arc.startAngle)}, end angle=${degreesUp(arc.startAngle + sweep)}`;
  return { word: `arc[${angles}, radius=${space.number(arc.radius)}]`, count };
}
