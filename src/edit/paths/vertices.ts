import { curveTo } from '../../geometry/piece';
import { coincide, cross, direction, dot, subtract, type Point } from '../../geometry/point';
import type { Path, PathGeometry, Segment } from '../../model/objects';
import { isDrawn, startOfSegment } from '../../model/pathGeometry';

/** Vertex `i` is the start of segment `i`, and an open path has one more at its end. Only curves have handles. */
export interface Vertex {
  readonly point: Point;
  readonly handleIn: Point | null;
  readonly handleOut: Point | null;
  readonly smooth: boolean;
}

/** The segments from `first` up to, but without, `last`. So it runs from vertex `first` to vertex `last`. */
export interface Span {
  readonly first: number;
  readonly last: number;
  readonly closed: boolean;
}

/** Files round their coordinates, so the ends of a loop may be this far apart. */
export const SAME_PLACE = 1e-4;

/** The sine of the largest angle at which two handles still count as being in line. */
const IN_LINE = 0.002;

export const vertexCount = ({ segments, closed }: PathGeometry): number => segments.length + (closed ? 0 : 1);

/** The subpaths between the moves, lone points included. */
export function spansOf({ segments, closed }: PathGeometry): Span[] {
  const spans: Span[] = [];
  let first = 0;
  segments.forEach((segment, i) => {
    if (isDrawn(segment)) return;
    spans.push({ first, last: i, closed: segment.kind === 'closing-move' });
    first = i + 1;
  });
  if (!closed || first < segments.length) spans.push({ first, last: segments.length, closed });
  return spans;
}

/** A loop in a compound path stores its start twice. These are the pairs of vertices that are really one. */
export function seamsOf(path: PathGeometry): [start: number, end: number][] {
  const spans = spansOf(path);
  const count = vertexCount(path);
  return spans
    .filter(({ first, last, closed }) => first !== last % count && (closed || spans.length > 1))
    .filter(({ first, last }) => coincide(startOfSegment(path, first), startOfSegment(path, last), SAME_PLACE))
    .map(({ first, last }) => [first, last % count]);
}

/** Those of the vertices that exist, each with its twin if it lies on a seam. */
export function withTwins(path: PathGeometry, indices: readonly number[]): Set<number> {
  const chosen = new Set(indices.filter((index) => index >= 0 && index < vertexCount(path)));
  for (const [start, end] of seamsOf(path)) if (chosen.has(start) || chosen.has(end)) chosen.add(start).add(end);
  return chosen;
}

export function areInLine(handleIn: Point | null, point: Point, handleOut: Point | null): boolean {
  const arriving = handleIn && direction(subtract(point, handleIn));
  const leaving = handleOut && direction(subtract(handleOut, point));
  return !!arriving && !!leaving && dot(arriving, leaving) > 0 && Math.abs(cross(arriving, leaving)) < IN_LINE;
}

/** The number by which `anchors` knows each vertex: handles are counted too. */
function pointNumbers(segments: readonly Segment[]): number[] {
  let number = 0;
  return [0, ...segments.map(({ kind }) => (number += kind === 'curve' ? 3 : 1))];
}

export function verticesOf(path: Path): Vertex[] {
  const { segments, closed } = path;
  const [numbers, anchors] = [pointNumbers(segments), new Set(path.anchors)];
  const vertices = Array.from({ length: vertexCount(path) }, (_, i): Vertex => {
    const [arriving, leaving] = [closed ? segments.at(i - 1) : segments[i - 1], segments[i]];
    const handleIn = arriving?.kind === 'curve' ? arriving.c2 : null;
    const handleOut = leaving?.kind === 'curve' ? leaving.c1 : null;
    const smooth = !!handleIn && !!handleOut && anchors.has(numbers[i]!);
    return { point: startOfSegment(path, i), handleIn, handleOut, smooth };
  });
  // A file cannot hold an anchor beside a move, so a seam is smooth for as long as it looks so.
  for (const [start, end] of seamsOf(path)) {
    if (!areInLine(vertices[end]!.handleIn, vertices[start]!.point, vertices[start]!.handleOut)) continue;
    for (const i of [start, end]) vertices[i] = { ...vertices[i]!, smooth: true };
  }
  return vertices;
}

/** `path` redrawn through `vertices`, with one kind for each segment. It is closed if there are as many of each. */
export function withVertices(
  path: Path,
  vertices: readonly Vertex[],
  kinds: readonly Segment['kind'][] = path.segments.map(({ kind }) => kind),
): Path {
  const closed = kinds.length === vertices.length;
  const segments = kinds.map((kind, i): Segment => {
    const [from, to] = [vertices[i]!, vertices[i + 1] ?? vertices[0]!];
    if (kind !== 'curve') return { kind, to: to.point };
    return curveTo(from.handleOut ?? from.point, to.handleIn ?? to.point, to.point);
  });
  const joinsCurves = (i: number): boolean =>
    kinds[i] === 'curve' && (closed ? kinds.at(i - 1) : kinds[i - 1]) === 'curve';
  const anchors = pointNumbers(segments).filter((_, i) => vertices[i]?.smooth && joinsCurves(i));
  return { ...path, start: vertices[0]!.point, segments, closed, anchors };
}
