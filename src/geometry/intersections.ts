import { boxAround, containsPoint, grow, overlap, type Box } from './box';
import type { Edge } from './outline';
import { nearestParameter, pointAt, splitPiece } from './piece';
import { clamp, cross, direction, distance, lerp, projection, subtract, type Point } from './point';

export interface Intersection {
  readonly point: Point;
  /** The parameter on each edge. */
  readonly ta: number;
  readonly tb: number;
}

/** The part of an edge between two of its parameters. */
interface Part extends Edge {
  readonly t0: number;
  readonly t1: number;
  readonly hull: readonly Point[];
  readonly box: Box;
  /** How far the part can be from a point that runs along its chord at an even pace. */
  readonly bend: number;
}

/** Points this close count as one. The search works to a finer tolerance, as its errors add up. */
const ACCURACY = 1e-6;
const TOLERANCE = ACCURACY / 8;

/** Curves that all but coincide could be halved for ever. Any others need a small fraction of these steps. */
const MOST_STEPS = 20_000;

function partOf({ from, piece }: Edge, t0: number, t1: number): Part {
  const hull = piece.kind === 'line' ? [from, piece.to] : [from, piece.c1, piece.c2, piece.to];
  const bend = Math.max(...hull.map((p, i) => distance(p, lerp(from, piece.to, i / (hull.length - 1)))));
  return { from, piece, t0, t1, hull, box: grow(boxAround(hull)!, TOLERANCE), bend };
}

function halves({ from, piece, t0, t1 }: Part): Part[] {
  const [head, tail] = splitPiece(from, piece, 0.5);
  const middle = (t0 + t1) / 2;
  return [partOf({ from, piece: head }, t0, middle), partOf({ from: head.to, piece: tail }, middle, t1)];
}

/** Whether `other` lies wholly to one side of the band, parallel to its chord, that holds `part`. */
function isBeside(part: Part, other: Part): boolean {
  const along = direction(subtract(part.piece.to, part.from));
  if (!along) return false;
  const offsets = ({ hull }: Part): number[] => hull.map((p) => cross(along, subtract(p, part.from)));
  const [band, others] = [offsets(part), offsets(other)];
  return Math.min(...others) > Math.max(...band) + TOLERANCE || Math.max(...others) < Math.min(...band) - TOLERANCE;
}

/** The fractions along two chords at which they cross or touch. */
function chordsMeet(a: Part, b: Part): [number, number] | undefined {
  const [alongA, alongB] = [subtract(a.piece.to, a.from), subtract(b.piece.to, b.from)];
  const foot = (p: Point, { from, piece }: Part): number => clamp(projection(p, from, piece.to), 0, 1);
  const crossing = clamp(cross(subtract(b.from, a.from), alongB) / cross(alongA, alongB) || 0, 0, 1);
  const candidates: [number, number][] = [
    [crossing, foot(lerp(a.from, a.piece.to, crossing), b)],
    [0, foot(a.from, b)],
    [1, foot(a.piece.to, b)],
    [foot(b.from, a), 0],
    [foot(b.piece.to, a), 1],
  ];
  return candidates.find(
    ([s, t]) => distance(lerp(a.from, a.piece.to, s), lerp(b.from, b.piece.to, t)) <= 2 * TOLERANCE,
  );
}

const meeting = (a: Edge, ta: number, tb: number): Intersection => ({ point: pointAt(a.from, a.piece, ta), ta, tb });

/** Halves the more bent of two parts until they are clear of each other, or both straight. */
function search(first: Part, second: Part): Intersection[] {
  const found: Intersection[] = [];
  const pairs: [Part, Part][] = [[first, second]];
  for (let step = 0; pairs.length > 0 && step < MOST_STEPS; step++) {
    const [a, b] = pairs.pop()!;
    if (!overlap(a.box, b.box) || isBeside(a, b) || isBeside(b, a)) continue;
    if (Math.max(a.bend, b.bend) <= TOLERANCE) {
      const fractions = chordsMeet(a, b);
      if (fractions)
        found.push(meeting(first, a.t0 + fractions[0] * (a.t1 - a.t0), b.t0 + fractions[1] * (b.t1 - b.t0)));
    } else if (a.bend > b.bend) {
      for (const half of halves(a)) pairs.push([half, b]);
    } else {
      for (const half of halves(b)) pairs.push([a, half]);
    }
  }
  return found;
}

/** The parameter at which the edge passes through `p`, if it does. */
function parameterOf(p: Point, { from, piece, box }: Part): number | null {
  if (!containsPoint(box, p)) return null;
  const t = nearestParameter(from, piece, p);
  return distance(pointAt(from, piece, t), p) <= ACCURACY ? t : null;
}

/** The two ends of the stretch along which the edges lie on each other, if there is one. */
function sharedStretch(a: Part, b: Part): Intersection[] | null {
  const ends = [0, 1].flatMap((end) => {
    const [onB, onA] = [parameterOf(pointAt(a.from, a.piece, end), b), parameterOf(pointAt(b.from, b.piece, end), a)];
    return [...(onB === null ? [] : [meeting(a, end, onB)]), ...(onA === null ? [] : [meeting(a, onA, end)])];
  });
  ends.sort((one, other) => one.ta - other.ta);
  const [first, last] = [ends[0], ends.at(-1)];
  if (!first || !last || last.ta - first.ta < ACCURACY) return null;
  const isShared = (fraction: number): boolean =>
    parameterOf(pointAt(a.from, a.piece, first.ta + fraction * (last.ta - first.ta)), b) !== null;
  if (![0.2, 0.45, 0.7, 0.9].every(isShared)) return null;
  return distance(first.point, last.point) > ACCURACY ? [first, last] : [first];
}

/** Where edges touch, or cross at the end of a part, the search finds the same place many times over. */
function withoutRepeats(found: readonly Intersection[], a: Edge, b: Edge): Intersection[] {
  const stayTogether = (one: Intersection, other: Intersection): boolean =>
    [0.3, 0.5].every((fraction) => {
      const [ta, tb] = [one.ta + fraction * (other.ta - one.ta), one.tb + fraction * (other.tb - one.tb)];
      return distance(pointAt(a.from, a.piece, ta), pointAt(b.from, b.piece, tb)) <= 10 * ACCURACY;
    });
  const clusters: Intersection[][] = [];
  for (const next of found.toSorted((one, other) => one.ta - other.ta)) {
    const cluster = clusters.findLast((members) => stayTogether(members.at(-1)!, next));
    if (cluster) cluster.push(next);
    else clusters.push([next]);
  }
  const isAtAnEnd = ({ ta, tb }: Intersection): boolean => ta % 1 === 0 || tb % 1 === 0;
  return clusters.map((members) => members.find(isAtAnEnd) ?? members[members.length >> 1]!);
}

/** Where two edges cross or touch, in order along `a`. A stretch that they share is given by its two ends. */
export function intersections(a: Edge, b: Edge): Intersection[] {
  const [first, second] = [partOf(a, 0, 1), partOf(b, 0, 1)];
  if (!overlap(first.box, second.box)) return [];
  return sharedStretch(first, second) ?? withoutRepeats(search(first, second), a, b);
}
