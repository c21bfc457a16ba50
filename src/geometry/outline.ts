import { boxAround, type Box } from './box';
import { apply, type Matrix } from './matrix';
import { lineTo, mapPiece, pointAt, reversePiece, stepsFor, turningPoints, type Piece } from './piece';
import { coincide, type Point } from './point';

/** One unbroken run of pieces. A closed one returns to its start by a line, unless it ends there already. */
export interface Subpath {
  readonly start: Point;
  readonly pieces: readonly Piece[];
  readonly closed: boolean;
}

/** Bare geometry, as every painter takes it. */
export type Outline = readonly Subpath[];

export type FillRule = 'evenodd' | 'nonzero';

/** A piece together with the point at which it starts. */
export interface Edge {
  readonly from: Point;
  readonly piece: Piece;
}

export const endOf = ({ start, pieces }: Subpath): Point => pieces.at(-1)?.to ?? start;

/** Every edge that a pen draws, the closing line included. */
export function edgesOf(subpath: Subpath): Edge[] {
  const edges = subpath.pieces.map((piece, i) => ({ from: subpath.pieces[i - 1]?.to ?? subpath.start, piece }));
  const end = endOf(subpath);
  if (subpath.closed && !coincide(end, subpath.start)) edges.push({ from: end, piece: lineTo(subpath.start) });
  return edges;
}

export const mapOutline = (outline: Outline, move: (p: Point) => Point): Outline =>
  outline.map(({ start, pieces, closed }) => ({
    start: move(start),
    pieces: pieces.map((piece) => mapPiece(piece, move)),
    closed,
  }));

export const transformOutline = (m: Matrix, outline: Outline): Outline => mapOutline(outline, (p) => apply(m, p));

export function reverseSubpath(subpath: Subpath): Subpath {
  const edges = edgesOf(subpath);
  return {
    start: edges.at(-1)?.piece.to ?? subpath.start,
    pieces: edges.map(({ from, piece }) => reversePiece(from, piece)).reverse(),
    closed: subpath.closed,
  };
}

/** The tight box, which handles do not enlarge. */
export function outlineBox(outline: Outline): Box | null {
  const points: Point[] = [];
  for (const { start, pieces } of outline) {
    let from = start;
    if (pieces.length > 0) points.push(start);
    for (const piece of pieces) {
      if (piece.kind === 'curve') for (const t of turningPoints(from, piece)) points.push(pointAt(from, piece, t));
      points.push((from = piece.to));
    }
  }
  return boxAround(points);
}

/** The box of all points, handles included. */
export function controlBox(outline: Outline): Box | null {
  return boxAround(
    outline.flatMap(({ start, pieces }) => [
      start,
      ...pieces.flatMap((piece) => (piece.kind === 'line' ? [piece.to] : [piece.c1, piece.c2, piece.to])),
    ]),
  );
}

/** The corners of a polygon that stays within `tolerance` of the subpath. A closed one repeats its start. */
export function flatten(subpath: Subpath, tolerance: number): Point[] {
  const points = [subpath.start];
  for (const { from, piece } of edgesOf(subpath)) {
    const steps = stepsFor(from, piece, tolerance);
    for (let i = 1; i < steps; i++) points.push(pointAt(from, piece, i / steps));
    points.push(piece.to);
  }
  return points;
}

/** What a canvas path and a PDF page have in common. */
export interface PathSink {
  moveTo(x: number, y: number): unknown;
  lineTo(x: number, y: number): unknown;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): unknown;
  closePath(): unknown;
}

export function trace(outline: Outline, sink: PathSink): void {
  for (const { start, pieces, closed } of outline) {
    sink.moveTo(start.x, start.y);
    for (const piece of pieces) {
      if (piece.kind === 'line') sink.lineTo(piece.to.x, piece.to.y);
      else sink.bezierCurveTo(piece.c1.x, piece.c1.y, piece.c2.x, piece.c2.y, piece.to.x, piece.to.y);
    }
    if (closed) sink.closePath();
  }
}
