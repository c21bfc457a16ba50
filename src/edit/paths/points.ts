import type { Edge } from '../../geometry/outline';
import { lineTo, nearestParameter, pointAt, splitPiece } from '../../geometry/piece';
import {
  add,
  clamp,
  coincide,
  direction,
  distance,
  lerp,
  magnitude,
  perpendicular,
  subtract,
  times,
  type Point,
} from '../../geometry/point';
import type { Path, Segment } from '../../model/objects';
import { isDrawn, startOfSegment } from '../../model/pathGeometry';
import { onceRound, openRun, runsOf, withRuns, type Joint, type Run } from './runs';
import {
  areInLine,
  SAME_PLACE,
  seamsOf,
  spansOf,
  vertexCount,
  verticesOf,
  withTwins,
  withVertices,
  type Span,
  type Vertex,
} from './vertices';

export { deleteVertices } from './deletion';
export { verticesOf, type Vertex } from './vertices';

type Side = 'handleIn' | 'handleOut';

const kindsOf = (path: Path): Segment['kind'][] => path.segments.map(({ kind }) => kind);

/** The vertex that holds each handle of vertex `index`. They differ only on the seam of a loop. */
function holdersOf(path: Path, index: number): Record<Side, number> {
  const [handleOut, handleIn] = seamsOf(path).find((seam) => seam.includes(index)) ?? [index, index];
  return { handleIn, handleOut };
}

/** Handles go along, and so does the other end of a loop in a compound path. */
export function moveVertices(path: Path, indices: readonly number[], by: Point): Path {
  const moving = withTwins(path, indices);
  if (moving.size === 0 || (by.x === 0 && by.y === 0)) return path;
  const move = ({ point, handleIn, handleOut, smooth }: Vertex): Vertex => ({
    point: add(point, by),
    handleIn: handleIn && add(handleIn, by),
    handleOut: handleOut && add(handleOut, by),
    smooth,
  });
  return withVertices(
    path,
    verticesOf(path).map((vertex, i) => (moving.has(i) ? move(vertex) : vertex)),
  );
}

/** At a smooth vertex the other handle swings to stay opposite, unless `independent` makes the vertex a corner. */
export function moveHandle(path: Path, index: number, side: Side, to: Point, independent: boolean): Path {
  const vertices = verticesOf(path);
  const otherSide = side === 'handleIn' ? 'handleOut' : 'handleIn';
  const { [side]: holder, [otherSide]: otherHolder } = holdersOf(path, index);
  const vertex = vertices[holder];
  if (!vertex?.[side]) return path;

  const smooth = vertex.smooth && !independent;
  vertices[holder] = { ...vertex, [side]: to, smooth };
  const other = vertices[otherHolder]!;
  const [opposite, away] = [other[otherSide], direction(subtract(vertex.point, to))];
  if (smooth && opposite && away) {
    vertices[otherHolder] = { ...other, [otherSide]: add(other.point, times(away, distance(other.point, opposite))) };
  }
  return withVertices(path, vertices);
}

/** What each segment draws. For a closing move that is the line back to the start of its subpath, if one is needed. */
function drawnEdges(path: Path): (Edge | null)[] {
  const edges = path.segments.map((piece, i): Edge | null =>
    isDrawn(piece) ? { from: startOfSegment(path, i), piece } : null,
  );
  for (const { first, last } of spansOf(path)) {
    const [from, to] = [startOfSegment(path, last), startOfSegment(path, first)];
    const needsLine = path.segments[last]?.kind === 'closing-move' && !coincide(from, to, SAME_PLACE);
    if (needsLine) edges[last] = { from, piece: lineTo(to) };
  }
  return edges;
}

const moveAsEdge = (path: Path, index: number): Edge => ({
  from: startOfSegment(path, index),
  piece: lineTo(path.segments[index]!.to),
});

/** The place on the path that is nearest to `p`. Gaps count only in a path that has nothing else. */
export function nearestSegment(path: Path, p: Point): { index: number; t: number; point: Point; distance: number } {
  const drawn = drawnEdges(path);
  const edges = drawn.some(Boolean) ? drawn : drawn.map((_, i) => moveAsEdge(path, i));
  let nearest = { index: 0, t: 0, point: path.start, distance: Infinity };
  edges.forEach((edge, index) => {
    if (!edge) return;
    const t = nearestParameter(edge.from, edge.piece, p);
    const point = pointAt(edge.from, edge.piece, t);
    if (distance(point, p) < nearest.distance) nearest = { index, t, point, distance: distance(point, p) };
  });
  return nearest;
}

/** The path keeps its shape, and the new vertex is number `segment + 1`. */
export function insertVertex(path: Path, segment: number, t: number): Path {
  if (!path.segments[segment] || !Number.isFinite(t)) return path;
  const drawn = drawnEdges(path)[segment];
  if (!drawn && path.segments[segment].kind === 'closing-move') return path;
  const { from, piece } = drawn ?? moveAsEdge(path, segment);
  const [head, tail] = splitPiece(from, piece, clamp(t, 0, 1));

  const vertices = verticesOf(path);
  let added: Vertex = { point: head.to, handleIn: null, handleOut: null, smooth: false };
  if (head.kind === 'curve' && tail.kind === 'curve') {
    const next = (segment + 1) % vertices.length;
    vertices[segment] = { ...vertices[segment]!, handleOut: head.c1 };
    vertices[next] = { ...vertices[next]!, handleIn: tail.c2 };
    added = { point: head.to, handleIn: head.c2, handleOut: tail.c1, smooth: true };
  }
  const kinds = kindsOf(path).toSpliced(segment, 0, drawn ? head.kind : 'gap');
  return withVertices(path, vertices.toSpliced(segment + 1, 0, added), kinds);
}

/** So near to an end, the handles would have to fly off to bring the curve to the pointer. */
const LEAST_GRIP = 0.05;

/** Drags the point at `t` of a segment to `to`, by moving its handles. A line becomes a curve. */
export function bendSegment(path: Path, segment: number, t: number, to: Point): Path {
  const kind = path.segments[segment]?.kind;
  if (kind !== 'line' && kind !== 'curve') return path;
  const curved = convertSegments(path, [segment], 'curve');
  const curve = curved.segments[segment]!;
  if (curve.kind !== 'curve') return path;

  const pull = subtract(to, pointAt(startOfSegment(curved, segment), curve, t));
  const grip = clamp(t, LEAST_GRIP, 1 - LEAST_GRIP);
  // The least movement of the handles that does it shares the pull in proportion to their weights.
  const [early, late] = [3 * grip * (1 - grip) ** 2, 3 * grip ** 2 * (1 - grip)];
  const pulled = (handle: Point, weight: number): Point => add(handle, times(pull, weight / (early ** 2 + late ** 2)));
  const bent = moveHandle(curved, segment, 'handleOut', pulled(curve.c1, early), false);
  return moveHandle(bent, (segment + 1) % vertexCount(path), 'handleIn', pulled(curve.c2, late), false);
}

/** Both handles on the line that halves the angle between them. One that has no length gets some. */
function linedUp(point: Point, before: Vertex, after: Vertex, handles: Record<Side, Point>): Record<Side, Point> {
  const reach = (handle: Point, neighbour: Vertex): Point =>
    subtract(coincide(handle, point) ? lerp(point, neighbour.point, 1 / 3) : handle, point);
  const [back, ahead] = [reach(handles.handleIn, before), reach(handles.handleOut, after)];
  const [backwards, forwards] = [direction(back), direction(ahead)];
  if (!backwards || !forwards) return handles;
  const along = direction(subtract(forwards, backwards)) ?? perpendicular(forwards);
  return {
    handleIn: add(point, times(along, -magnitude(back))),
    handleOut: add(point, times(along, magnitude(ahead))),
  };
}

/** Smoothing turns the lines on either side into curves. An end, or a vertex beside a gap, cannot be smooth. */
export function setSmooth(path: Path, indices: readonly number[], smooth: boolean): Path {
  const chosen = withTwins(path, indices);
  if (!smooth) {
    const corners = verticesOf(path).map((vertex, i) => (chosen.has(i) ? { ...vertex, smooth } : vertex));
    const changed = withVertices(path, corners);
    return changed.anchors.length === path.anchors.length ? path : changed;
  }

  const count = vertexCount(path);
  const draws = (segment: Segment | undefined): boolean => segment !== undefined && isDrawn(segment);
  const joins = [...chosen]
    .map((index) => holdersOf(path, index))
    .map((holders) => ({ ...holders, arriving: (holders.handleIn + count - 1) % count }))
    .filter(({ arriving, handleOut }) => draws(path.segments[arriving]) && draws(path.segments[handleOut]));
  if (joins.length === 0) return path;

  const curved = convertSegments(
    path,
    joins.flatMap(({ arriving, handleOut }) => [arriving, handleOut]),
    'curve',
  );
  const vertices = verticesOf(curved);
  for (const join of joins) {
    const { point } = vertices[join.handleOut]!;
    const old = { handleIn: vertices[join.handleIn]!.handleIn!, handleOut: vertices[join.handleOut]!.handleOut! };
    const [before, after] = [vertices[join.arriving]!, vertices[(join.handleOut + 1) % count]!];
    const handles = areInLine(old.handleIn, point, old.handleOut) ? old : linedUp(point, before, after, old);
    for (const side of ['handleIn', 'handleOut'] as const) {
      vertices[join[side]] = { ...vertices[join[side]]!, [side]: handles[side], smooth };
    }
  }
  return withVertices(curved, vertices);
}

/** The open runs that are left when the segments that leave some joints are taken out. */
function withoutSegments(run: Run, segments: ReadonlySet<number>): Run[] {
  const isCut = ({ index }: Joint): boolean => segments.has(index);
  const lastCut = run.joints.findLastIndex(isCut);
  if (lastCut < 0) return [run];
  const joints = run.closed ? onceRound(run, lastCut).slice(1) : run.joints;
  const ends = [...joints.keys()].filter((i) => isCut(joints[i]!) || i === joints.length - 1);
  return ends.map((end, i) => openRun(joints.slice((ends[i - 1] ?? -1) + 1, end + 1)));
}

/** A loop cannot stay closed across a gap, or a line would be drawn to close it. So it now starts after the gap. */
function openLoops(path: Path, segments: ReadonlySet<number>): Path {
  const runs = runsOf(path);
  const opened = withRuns(
    path,
    runs.flatMap((run) => withoutSegments(run, segments)),
  );
  if (!path.closed || runs.length > 1) return opened;
  return { ...opened, segments: [...opened.segments, { kind: 'gap', to: opened.start }], closed: true };
}

/** Closing moves stay as they are. Vertices keep their numbers, unless a gap is made in a closed loop. */
export function convertSegments(path: Path, segments: readonly number[], kind: 'line' | 'curve' | 'gap'): Path {
  const kinds = kindsOf(path);
  const chosen = new Set(segments.filter((i) => kinds[i] && kinds[i] !== kind && kinds[i] !== 'closing-move'));
  if (chosen.size === 0) return path;
  const cutsLoop = ({ first, last, closed }: Span): boolean =>
    closed && [...chosen].some((i) => i >= first && i < last);
  if (kind === 'gap' && spansOf(path).some(cutsLoop)) return openLoops(path, chosen);

  const vertices = verticesOf(path);
  for (const i of chosen) {
    const next = (i + 1) % vertices.length;
    const [from, to] = [vertices[i]!.point, vertices[next]!.point];
    vertices[i] = { ...vertices[i]!, handleOut: lerp(from, to, 1 / 3), smooth: false };
    vertices[next] = { ...vertices[next]!, handleIn: lerp(from, to, 2 / 3), smooth: false };
    kinds[i] = kind;
  }
  return withVertices(path, vertices, kinds);
}
