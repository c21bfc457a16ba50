import { apply, type Matrix } from '../geometry/matrix';
import { edgesOf, type Outline, type Subpath } from '../geometry/outline';
import { mapPiece, reversePiece, type Piece } from '../geometry/piece';
import type { Point } from '../geometry/point';
import type { PathGeometry, Segment } from './objects';

export const isDrawn = (segment: Segment): segment is Piece => segment.kind === 'line' || segment.kind === 'curve';

export const lastPoint = ({ start, segments, closed }: PathGeometry): Point =>
  closed ? start : (segments.at(-1)?.to ?? start);

/** The point at which segment `index` starts. */
export const startOfSegment = ({ start, segments }: PathGeometry, index: number): Point =>
  segments[index - 1]?.to ?? start;

const mapSegment = (segment: Segment, move: (p: Point) => Point): Segment =>
  isDrawn(segment) ? mapPiece(segment, move) : { kind: segment.kind, to: move(segment.to) };

export function transformGeometry(m: Matrix, { start, segments, closed }: PathGeometry): PathGeometry {
  const move = (p: Point): Point => apply(m, p);
  return { start: move(start), segments: segments.map((segment) => mapSegment(segment, move)), closed };
}

/** The segments, run backwards from the last point to the start. Each subpath that was closed is closed again. */
export function reversedSegments(geometry: PathGeometry): Segment[] {
  const reversed: Segment[] = [];
  let closes = false;
  for (let i = geometry.segments.length - 1; i >= 0; i--) {
    const [segment, to] = [geometry.segments[i]!, startOfSegment(geometry, i)];
    reversed.push(isDrawn(segment) ? reversePiece(to, segment) : { kind: closes ? 'closing-move' : 'gap', to });
    if (!isDrawn(segment)) closes = segment.kind === 'closing-move';
  }
  return closes ? [...reversed, { kind: 'closing-move', to: geometry.start }] : reversed;
}

/** What a pen draws. A closed path closes its last subpath only, so one with gaps has no join at its start. */
export function toOutline({ start, segments, closed }: PathGeometry): Outline {
  const outline: Subpath[] = [];
  let [from, pieces]: [Point, Piece[]] = [start, []];
  const finish = (isClosed: boolean): void => {
    if (pieces.length > 0) outline.push({ start: from, pieces, closed: isClosed });
  };
  segments.forEach((segment, i) => {
    if (isDrawn(segment)) {
      pieces.push(closed && i === segments.length - 1 ? { ...segment, to: start } : segment);
    } else {
      finish(segment.kind === 'closing-move');
      [from, pieces] = [segment.to, []];
    }
  });
  finish(closed);
  return outline;
}

/** The path that draws `outline`, or null if the outline has no edge. */
export function fromOutline(outline: Outline): PathGeometry | null {
  const subpaths = outline.filter(({ pieces }) => pieces.length > 0);
  const [first] = subpaths;
  if (!first) return null;
  // A closed path needs two segments, so a loop of one curve keeps its closing move.
  const isOneLoop = first.closed && subpaths.length === 1 && edgesOf(first).length > 1;
  const segments = subpaths.flatMap((subpath, i): Segment[] => {
    const pieces = edgesOf(subpath).map(({ piece }) => piece);
    const next = subpaths[i + 1];
    if (!subpath.closed) return next ? [...pieces, { kind: 'gap', to: next.start }] : pieces;
    return isOneLoop ? pieces : [...pieces, { kind: 'closing-move', to: (next ?? first).start }];
  });
  return { start: first.start, segments, closed: subpaths.at(-1)!.closed };
}
