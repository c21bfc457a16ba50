import { apply, compose, IDENTITY, reflection, rotation, scaling, translation, type Matrix } from '../geometry/matrix';
import { curveTo, lineTo } from '../geometry/piece';
import { angleOf, coincide, magnitude, point, subtract, times, type Point } from '../geometry/point';
import { toRadians } from '../geometry/units';
import {
  isPattern,
  type Link,
  type PathGeometry,
  type Pattern,
  type ScaledPattern,
  type Segment,
  type Shape,
  type SpiralPattern,
  type Symmetric,
} from '../model/objects';
import { lastPoint, reversedSegments, transformGeometry } from '../model/pathGeometry';
import { basePath } from '../model/tree';
import { drawnReplicas } from './limits';

/** In bp: how far single precision may move a point on the page. */
const FILE_ROUNDING = 1e-3;

/** Replica `k` grows linearly (k·s, not sᵏ), as in FlowframTk. */
function scaledReplica({ shape, anchor, adjust, scaleX, scaleY }: ScaledPattern, k: number): Matrix {
  const step = subtract(adjust, apply(scaling(scaleX, scaleY, anchor), basePath(shape).start));
  return compose(translation(times(step, k - 1)), scaling(k * scaleX, k * scaleY, anchor));
}

function spiralReplica({ anchor, adjust, angle, distance }: SpiralPattern, k: number): Matrix {
  const arm = subtract(anchor, adjust);
  const turn = k * toRadians(angle) + angleOf(arm);
  const radius = magnitude(arm) + (distance * turn) / (2 * Math.PI);
  return compose(rotation(turn, anchor), translation(point(radius, 0)));
}

/** Where replica `k` lies, for `k` from 1. */
export function replicaMatrix(pattern: Pattern, k: number): Matrix {
  if (pattern.kind === 'rotational') return rotation(k * toRadians(pattern.angle), pattern.anchor);
  return pattern.kind === 'scaled' ? scaledReplica(pattern, k) : spiralReplica(pattern, k);
}

/** One matrix for each copy that shows, the original first. */
export function patternMatrices(pattern: Pattern): Matrix[] {
  const replicas = Array.from({ length: drawnReplicas(pattern) }, (_, i) => replicaMatrix(pattern, i + 1));
  return pattern.showOriginal ? [IDENTITY, ...replicas] : replicas;
}

export const mirrorOf = ({ axisStart, axisEnd }: Symmetric): Matrix => reflection(axisStart, axisEnd);

function linkSegment(link: Link, to: Point, mirror: Matrix): Segment {
  if (link.kind === 'curve') return curveTo(link.control, apply(mirror, link.control), to);
  return link.kind === 'gap' ? { kind: 'gap', to } : lineTo(to);
}

/** The pieces that tie the two halves together, each as a path of its own. Null where there is none. */
export function symmetryLinks(symmetric: Symmetric): { join: PathGeometry | null; close: PathGeometry | null } {
  const [half, mirror] = [geometryOf(symmetric.shape), mirrorOf(symmetric)];
  const piece = (link: Link, start: Point): PathGeometry => ({
    start,
    segments: [linkSegment(link, apply(mirror, start), mirror)],
    closed: false,
  });
  return {
    join: symmetric.join.kind === 'anchored' ? null : piece(symmetric.join, lastPoint(half)),
    close: symmetric.close && piece(symmetric.close, apply(mirror, half.start)),
  };
}

/** The pieces that are drawn between separate halves. An anchored closure has none, unless its start is off the axis. */
export function drawnLinks(symmetric: Symmetric): ReturnType<typeof symmetryLinks> {
  const { join, close } = symmetryLinks(symmetric);
  const isOnAxis = close !== null && coincide(close.start, lastPoint(close), FILE_ROUNDING);
  return { join, close: symmetric.close?.kind === 'anchored' && isOnAxis ? null : close };
}

function symmetricGeometry(symmetric: Symmetric): PathGeometry {
  const half = geometryOf(symmetric.shape);
  const { join, close } = symmetryLinks(symmetric);
  const mirrored = reversedSegments(transformGeometry(mirrorOf(symmetric), half));
  const segments = [...half.segments, ...(join?.segments ?? []), ...mirrored, ...(close?.segments ?? [])];
  return { start: half.start, segments, closed: close !== null };
}

/** The copies one after another, with a move from each to the next. */
function chainCopies(pattern: Pattern): PathGeometry {
  const base = geometryOf(pattern.shape);
  const copies = patternMatrices(pattern).map((matrix) => transformGeometry(matrix, base));
  const kind = base.closed ? 'closing-move' : 'gap';
  const segments = copies.flatMap((copy, i): Segment[] => [
    ...(i > 0 ? [{ kind, to: copy.start } as const] : []),
    ...copy.segments,
  ]);
  return { start: copies[0]!.start, segments, closed: false };
}

/** The whole shape as one path, whatever the mode of its constructions. */
export function geometryOf(shape: Shape): PathGeometry {
  if (shape.kind === 'path') return shape;
  if (shape.kind === 'text-path') return geometryOf(shape.shape);
  if (shape.kind === 'symmetric') return symmetricGeometry(shape);
  const chain = chainCopies(shape);
  if (!geometryOf(shape.shape).closed) return chain;
  return { ...chain, segments: [...chain.segments, { kind: 'closing-move', to: chain.start }], closed: true };
}

/** The path whose vertices carry the markers. A pattern's includes the original even when that is hidden. */
export function markerTrack(shape: Shape): PathGeometry {
  if (shape.kind === 'text-path') return markerTrack(shape.shape);
  return isPattern(shape) ? chainCopies({ ...shape, showOriginal: true }) : geometryOf(shape);
}
