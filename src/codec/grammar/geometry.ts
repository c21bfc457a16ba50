import { curveTo, lineTo, splitPiece } from '../../geometry/piece';
import type { Point } from '../../geometry/point';
import type { PathGeometry, Segment } from '../../model/objects';
import { isDrawn } from '../../model/pathGeometry';
import { atLeast, notInVersion, type Reading, type Writing } from './context';
import { readPoint, writePoint } from './measures';

const SEGMENT_LETTERS = { line: 'L', curve: 'B', gap: 'M', 'closing-move': 'Z' } as const;
const END_OF_ANCHORS = -1;
const NO_ANCHORS: readonly number[] = [];

function readSegmentLetter({ fields }: Reading): string {
  const what = 'a segment (L, B, M or Z)';
  const letter = fields.char(what);
  return letter === 'L' || letter === 'B' || letter === 'M' || letter === 'Z' ? letter : fields.reject(what);
}

function readSegment(reading: Reading, letter: string, from: Point): Segment {
  const first = readPoint(reading, from);
  if (letter === 'L') return lineTo(first);
  if (letter !== 'B') return { kind: letter === 'M' ? 'gap' : 'closing-move', to: first };
  const second = readPoint(reading, first);
  return curveTo(first, second, readPoint(reading, second));
}

export function readGeometry(reading: Reading): PathGeometry {
  const { fields, has } = reading;
  const what = 'O for an open path or C for a closed one';
  const ending = fields.char(what);
  if (ending !== 'O' && ending !== 'C') fields.reject(what);
  const count = fields.count(1, 'the number of segments');

  // The oldest versions give each segment a start of its own, of which only the first counts.
  let start = has.startPoints ? readPoint(reading) : undefined;
  const segments: Segment[] = [];
  for (let from = start; segments.length < count;) {
    const letter = readSegmentLetter(reading);
    const storedFrom = has.startPoints ? from! : readPoint(reading, from);
    const segment = readSegment(reading, letter, storedFrom);
    segments.push(segment);
    start ??= storedFrom;
    from = segment.to;
  }
  // A copy has no spare room, which a grown array has plenty of.
  return closeUp({ start: start!, segments: segments.slice(), closed: ending === 'C' });
}

/** A closed path ends at its start, wherever its last segment says. */
function closeUp(geometry: PathGeometry): PathGeometry {
  const { start, segments, closed } = geometry;
  const last = segments[segments.length - 1]!;
  if (!closed || (last.to.x === start.x && last.to.y === start.y)) return geometry;
  return { start, segments: segments.with(-1, { ...last, to: start }), closed };
}

/** FlowframTk refuses a closed path of one segment. */
function writtenSegments(geometry: PathGeometry): readonly Segment[] {
  atLeast(1, geometry.segments.length, 'the number of segments in a path');
  const { start, segments, closed } = closeUp(geometry);
  if (!closed || segments.length > 1) return segments;
  const only = segments[0]!;
  return isDrawn(only) ? splitPiece(start, only, 0.5) : [only, only];
}

export function writeGeometry(writing: Writing, geometry: PathGeometry): void {
  const { fields, has } = writing;
  const segments = writtenSegments(geometry);
  fields.char(geometry.closed ? 'C' : 'O');
  fields.int(segments.length);
  let from = geometry.start;
  if (has.startPoints) writePoint(writing, from);
  for (const segment of segments) {
    if (segment.kind === 'closing-move' && !has.closingMoves) notInVersion(writing, 'closed subpaths');
    fields.char(SEGMENT_LETTERS[segment.kind]);
    if (!has.startPoints) writePoint(writing, from);
    if (segment.kind === 'curve') {
      writePoint(writing, segment.c1);
      writePoint(writing, segment.c2);
    }
    writePoint(writing, segment.to);
    from = segment.to;
  }
}

export function readAnchors({ fields, has, omission }: Reading): readonly number[] {
  if (!has.anchors || omission === 'anchors') return NO_ANCHORS;
  const what = 'the number of a smooth join, in rising order, or -1 to end them';
  let anchors: number[] | undefined;
  for (let index = fields.int(what); index !== END_OF_ANCHORS; index = fields.int(what)) {
    if (index <= (anchors?.at(-1) ?? END_OF_ANCHORS)) fields.reject(what);
    (anchors ??= []).push(index);
  }
  return anchors ?? NO_ANCHORS;
}

export function writeAnchors({ fields, has }: Writing, anchors: readonly number[]): void {
  if (!has.anchors) return;
  let least = 0;
  for (const index of anchors) {
    fields.int(atLeast(least, index, 'the number of a smooth join'));
    least = index + 1;
  }
  fields.int(END_OF_ANCHORS);
}
