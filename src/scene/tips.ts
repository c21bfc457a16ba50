import { compose, frameAt, type Matrix } from '../geometry/matrix';
import { transformOutline } from '../geometry/outline';
import { endDirection, lineTo, startDirection } from '../geometry/piece';
import { polar, times, type Point } from '../geometry/point';
import { toBp, toRadians } from '../geometry/units';
import type { PathGeometry } from '../model/objects';
import { isDrawn, startOfSegment } from '../model/pathGeometry';
import type { Marker, Stroke } from '../model/stroke';
import { mostMidMarkers } from './limits';
import { keepsItsSide, shapeOf } from './markers/markerShape';
import type { Tip, Vertex } from './types';

export type UnpaintedTip = Omit<Tip, 'ink'>;

const RIGHTWARDS: Point = { x: 1, y: 0 };
const REPEAT_GAP_IN_PENS = 7;

/** Moves count as straight segments, and a middle vertex takes the direction in which the path arrives. */
function verticesOf(track: PathGeometry): Vertex[] {
  const last = track.segments.length - 1;
  return track.segments.flatMap((segment, i): Vertex[] => {
    const from = startOfSegment(track, i);
    const to = track.closed && i === last ? track.start : segment.to;
    const piece = isDrawn(segment) ? { ...segment, to } : lineTo(to);
    const end: Vertex = {
      slot: i === last ? 'endMarker' : 'midMarker',
      at: to,
      along: endDirection(from, piece) ?? RIGHTWARDS,
    };
    if (i > 0) return [end];
    const leaving = startDirection(from, piece);
    return [{ slot: 'startMarker', at: from, along: leaving ? times(leaving, -1) : RIGHTWARDS }, end];
  });
}

const repeatGap = (marker: Marker, pen: number): number =>
  marker.repeatOffset ? toBp(marker.repeatOffset) : REPEAT_GAP_IN_PENS * pen;

/** How far back from the vertex a marker sits. `primary` is the marker whose composite it is. */
function offsetOf(marker: Marker, primary: Marker | null, pen: number): number {
  if (marker.offset) return toBp(marker.offset);
  if (!primary || primary.overlay) return 0;
  // Behind a primary with an offset of its own, FlowframTk spaces as though the pen were 1 bp.
  return primary.repeat * (primary.offset ? REPEAT_GAP_IN_PENS : repeatGap(primary, pen));
}

function tipsAt(vertex: Vertex, marker: Marker | null, primary: Marker | null, pen: number): UnpaintedTip[] {
  if (!marker) return [];
  const shape = shapeOf(marker, pen);
  const frame = frameAt(vertex.at, marker.angle ? polar(1, toRadians(marker.angle)) : vertex.along);
  const facing = marker.reversed ? -1 : 1;
  const side = vertex.slot === 'startMarker' && !marker.angle && keepsItsSide(marker.type) ? -1 : 1;
  const copies = Array.from({ length: marker.repeat }, (_, k): UnpaintedTip => {
    const back = facing * k * repeatGap(marker, pen) + offsetOf(marker, primary, pen);
    const matrix: Matrix = compose(frame, [facing, 0, 0, side, -back, 0]);
    return { vertex, slot: vertex.slot, marker, shape, matrix, outline: transformOutline(matrix, shape.outline) };
  });
  return [...copies, ...tipsAt(vertex, marker.composite, marker, pen)];
}

/** Every copy of every marker along `track`, in painting order. */
export function placeTips(track: PathGeometry, stroke: Stroke): UnpaintedTip[] {
  const pen = toBp(stroke.width);
  const most = mostMidMarkers(stroke);
  return verticesOf(track)
    .filter(({ slot }, i) => slot !== 'midMarker' || i <= most)
    .flatMap((vertex) => tipsAt(vertex, stroke[vertex.slot], null, pen));
}
