import { lineTo, nearestParameter, pointAt, type Piece } from '../../geometry/piece';
import { cross, direction, distance, dot, midpoint, subtract, times, type Point } from '../../geometry/point';
import type { Path, PathGeometry } from '../../model/objects';
import { arcLengths, fitCubic, type Fit, type Tangents } from './fitCubic';
import { areInLine, verticesOf, withVertices } from './vertices';

/** Directions are judged over this many tolerances, so that jitter does not sway them. */
const REACH = 5;
const LEAST_CORNER = (50 * Math.PI) / 180;
const SURE_CORNER = (75 * Math.PI) / 180;
/** Over twice the reach, an arc turns twice as far and a corner no further. This ratio tells them apart. */
const ARC_RATIO = 1.5;
const ROUNDS = 8;

/** Leaves out the samples of a pointer that is all but standing still. */
function thin(points: readonly Point[], spacing: number): Point[] {
  const finite = points.filter(({ x, y }) => Number.isFinite(x + y));
  const kept = finite.slice(0, 1);
  for (const p of finite) if (distance(p, kept.at(-1)!) > spacing) kept.push(p);
  if (kept.length > 1) kept[kept.length - 1] = finite.at(-1)!;
  return kept;
}

/** The first sample from `index`, backwards or forwards, that is `reach` away, or else the last there is. */
function beyond(samples: readonly Point[], index: number, step: -1 | 1, reach: number): number {
  let i = index;
  while (samples[i + step] && distance(samples[i]!, samples[index]!) < reach) i += step;
  return i;
}

function turnAt(before: Point, here: Point, after: Point): number {
  const [arriving, leaving] = [subtract(here, before), subtract(after, here)];
  return Math.abs(Math.atan2(cross(arriving, leaving), dot(arriving, leaving)));
}

/** How far the stroke turns at a sample, or 0 if that is no corner. */
function cornerAngle(samples: readonly Point[], index: number, reach: number): number {
  const here = samples[index]!;
  /** Null where the stroke ends too soon to tell. */
  const turnOver = (span: number): number | null => {
    const [before, after] = [samples[beyond(samples, index, -1, span)]!, samples[beyond(samples, index, 1, span)]!];
    return Math.min(distance(here, before), distance(here, after)) < 0.9 * span ? null : turnAt(before, here, after);
  };
  const turn = turnOver(reach) ?? turnOver(reach / 2) ?? 0;
  if (turn < LEAST_CORNER) return 0;
  const [narrow, wide] = [turnOver(reach / 2) ?? turn, turnOver(2 * reach)];
  const isCorner = narrow > SURE_CORNER || (wide !== null && wide < ARC_RATIO * turn);
  return isCorner ? turn : 0;
}

/** The samples at which the stroke turns on the spot. */
function cornersIn(samples: readonly Point[], reach: number): number[] {
  const lengths = arcLengths(samples);
  const turns = samples.map((_, i) => cornerAngle(samples, i, reach));
  const sharpestFirst = [...turns.keys()].filter((i) => turns[i]! > 0).sort((a, b) => turns[b]! - turns[a]!);
  const corners: number[] = [];
  for (const i of sharpestFirst) {
    if (corners.every((corner) => Math.abs(lengths[corner]! - lengths[i]!) > 1.5 * reach)) corners.push(i);
  }
  return corners.sort((a, b) => a - b);
}

/** The inner sample near which the curve strays most, and by how much. */
function worstMiss(samples: readonly Point[], { curve, parameters }: Fit): { index: number; miss: number } {
  const at = (t: number): Point => pointAt(samples[0]!, curve, t);
  let worst = { index: 1, miss: 0 };
  for (let i = 1; i < samples.length; i++) {
    const [previous, here] = [samples[i - 1]!, samples[i]!];
    // Between the sparse samples of a quick stroke, a curve may bulge a little but not wander off.
    const bulge = distance(at((parameters[i - 1]! + parameters[i]!) / 2), midpoint(previous, here));
    const miss = Math.max(distance(at(parameters[i]!), here), bulge - distance(previous, here) / 4);
    if (miss > worst.miss) worst = { index: i, miss };
  }
  // Cutting close to an end would chip off one small curve after another.
  const margin = Math.max(1, Math.floor(samples.length / 4));
  return { ...worst, index: Math.min(Math.max(worst.index, margin), samples.length - 1 - margin) };
}

function fitSmoothly(samples: readonly Point[], tangents: Tangents, tolerance: number): Piece[] {
  const fit = fitCubic(samples, tangents, ROUNDS);
  const { index, miss } = worstMiss(samples, fit);
  if (miss <= tolerance || samples.length < 3) return [fit.curve];
  const neighbour = (step: -1 | 1): Point => samples[beyond(samples, index, step, REACH * tolerance)]!;
  const along = direction(subtract(neighbour(1), neighbour(-1)));
  return [
    ...fitSmoothly(samples.slice(0, index + 1), [tangents[0], along && times(along, -1)], tolerance),
    ...fitSmoothly(samples.slice(index), [along, tangents[1]], tolerance),
  ];
}

function fitBetweenCorners(samples: readonly Point[], tolerance: number): Piece[] {
  const [from, line] = [samples[0]!, lineTo(samples.at(-1)!)];
  const isStraight = samples.every(
    (p) => distance(p, pointAt(from, line, nearestParameter(from, line, p))) <= tolerance,
  );
  return isStraight ? [line] : fitSmoothly(samples, [null, null], tolerance);
}

/** A few smooth curves within about `tolerance` of a pointer's samples. Null if the pointer has not moved. */
export function fitCurves(points: readonly Point[], tolerance: number): PathGeometry | null {
  const samples = thin(points, tolerance / 2);
  if (samples.length < 2) return null;
  const stops = [0, ...cornersIn(samples, REACH * tolerance).filter((i) => i > 0 && i < samples.length - 1)];
  const segments = stops.flatMap((stop, i) =>
    fitBetweenCorners(samples.slice(stop, (stops[i + 1] ?? samples.length) + 1), tolerance),
  );
  return { start: samples[0]!, segments, closed: false };
}

/** Marks as anchors the joins whose handles are in line. */
export function withSmoothAnchors(path: Path): Path {
  const vertices = verticesOf(path);
  const marked = vertices.map((vertex) =>
    !vertex.smooth && areInLine(vertex.handleIn, vertex.point, vertex.handleOut) ? { ...vertex, smooth: true } : vertex,
  );
  return marked.some((vertex, i) => vertex !== vertices[i]) ? withVertices(path, marked) : path;
}
