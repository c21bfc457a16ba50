import { dashesIn, isDashed, MOST_DASHES } from '../geometry/dash';
import { measure } from '../geometry/measure';
import { clamp } from '../geometry/point';
import { toBp } from '../geometry/units';
import { isPattern, type Path, type Pattern, type Shape } from '../model/objects';
import { toOutline } from '../model/pathGeometry';
import type { Marker, Stroke } from '../model/stroke';
import { basePath, chainOf } from '../model/tree';
import { shapeOf } from './markers/markerShape';

// A file of a few bytes can ask for more copies than memory holds. The file keeps its counts: only what is drawn is cut.

/** How many lines and curves are drawn for the replicas of one pattern, or the middle markers of one shape. */
const MOST_PIECES = 1_000_000;
const PIECES_IN_A_GLYPH = 20;

function markerPieces(marker: Marker | null, pen: number): number {
  if (!marker) return 0;
  const pieces = shapeOf(marker, pen).outline.reduce((sum, subpath) => sum + subpath.pieces.length, 1);
  return marker.repeat * pieces + markerPieces(marker.composite, pen);
}

function dashCount(path: Path): number {
  const { dash } = path.stroke;
  if (!dash || !isDashed(dash)) return 0;
  const counts = toOutline(path).map((subpath) => dashesIn(measure(subpath).length, dash));
  return counts.reduce((sum, count) => sum + Math.min(count, MOST_DASHES), 0);
}

function pathPieces(path: Path): number {
  const { width, startMarker, midMarker, endMarker } = path.stroke;
  const pen = toBp(width);
  const ends = markerPieces(startMarker, pen) + markerPieces(endMarker, pen);
  return (path.segments.length + 1) * (1 + markerPieces(midMarker, pen)) + ends + dashCount(path);
}

const replicasWithin = ({ replicas }: Pattern, piecesInEach: number): number =>
  clamp(Math.floor(MOST_PIECES / piecesInEach), 1, replicas);

/** Roughly how many lines and curves it takes to draw a shape. */
function piecesOf(shape: Shape): number {
  if (shape.kind === 'path') return pathPieces(shape);
  const inner = piecesOf(shape.shape);
  if (shape.kind === 'text-path') return inner + PIECES_IN_A_GLYPH * shape.text.length;
  return inner * (1 + (shape.kind === 'symmetric' ? 1 : replicasWithin(shape, inner)));
}

export const drawnReplicas = (pattern: Pattern): number => replicasWithin(pattern, piecesOf(pattern.shape));

/** How many vertices of one shape can carry the stroke's middle marker. */
export const mostMidMarkers = ({ midMarker, width }: Stroke): number =>
  Math.floor(MOST_PIECES / markerPieces(midMarker, toBp(width)));

/** Whether some of a shape's replicas or middle markers are left out. */
export function isAbridged(shape: Shape): boolean {
  const chain = chainOf(shape);
  if (chain.some((link) => isPattern(link) && drawnReplicas(link) < link.replicas)) return true;
  const { segments, stroke } = basePath(shape);
  const vertices = chain.reduce((count, link) => count * copiesInOnePath(link), segments.length + 1);
  return vertices - 2 > mostMidMarkers(stroke);
}

function copiesInOnePath(link: Shape): number {
  if (isPattern(link)) return link.single ? link.replicas + 1 : 1;
  return link.kind === 'symmetric' && link.single ? 2 : 1;
}
