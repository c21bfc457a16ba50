import { edgesOf, type Subpath } from '../../geometry/outline';
import { splitPiece } from '../../geometry/piece';
import { distance } from '../../geometry/point';
import type { Path, PathStyle, Segment } from '../../model/objects';
import { isGradient } from '../../model/paint';
import { fromOutline, toOutline } from '../../model/pathGeometry';
import type { Fitting } from './rule';

export const hasClosedSubpaths = ({ segments }: Path): boolean => segments.some(({ kind }) => kind === 'closing-move');

export const hasGradient = ({ line, fill }: PathStyle): boolean => isGradient(line) || isGradient(fill);

/** An open subpath that runs once round a closed one. */
function asLoop(subpath: Subpath): Subpath {
  return { start: subpath.start, pieces: edgesOf(subpath).map(({ piece }) => piece), closed: false };
}

/** The same, but from the middle of the longest edge, so that every corner keeps its join and the caps lie inside the line. */
function asSeamlessLoop(subpath: Subpath): Subpath {
  const edges = edgesOf(subpath);
  const chords = edges.map(({ from, piece }) => distance(from, piece.to));
  const at = chords.reduce((longest, chord, i) => (chord > chords[longest]! ? i : longest), 0);
  const edge = edges[at]!;
  const [head, tail] = splitPiece(edge.from, edge.piece, 0.5);
  const others = [...edges.slice(at + 1), ...edges.slice(0, at)].map(({ piece }) => piece);
  return { start: head.to, pieces: [tail, ...others, head], closed: false };
}

/** The path with no closing moves. Its vertices change, so any markers have to be drawn first. */
export function withOpenSubpaths(path: Path): Path {
  const outline = toOutline(path);
  // Dashes are counted from the start, which therefore has to stay.
  const open = path.line.kind === 'none' || path.stroke.dash ? asLoop : asSeamlessLoop;
  const geometry = fromOutline(
    outline.length === 1 ? outline : outline.map((part) => (part.closed ? open(part) : part)),
  );
  const gaps = (): Segment[] => path.segments.map(({ to }) => ({ kind: 'gap', to }));
  return { ...path, ...(geometry ?? { segments: gaps() }), anchors: [] };
}

/** Newly made paths, with no closing moves if the version has none. */
export const fitSubpaths = (paths: readonly Path[], { has }: Fitting): Path[] =>
  paths.map((path) => (has.closingMoves || !hasClosedSubpaths(path) ? path : withOpenSubpaths(path)));
