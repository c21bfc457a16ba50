import { centreOf } from '../../geometry/box';
import { outlineBox } from '../../geometry/outline';
import { clamp, distance, projection, type Point } from '../../geometry/point';
import { toRgb } from '../../model/colour';
import { markerType } from '../../model/markerTypes';
import type { Path, Shape } from '../../model/objects';
import { rgb, type Colour } from '../../model/paint';
import { MARKER_SLOTS, type Marker, type MarkerSlot } from '../../model/stroke';
import { basePath, mapBasePath } from '../../model/tree';
import { isGradientInk } from '../../scene/ink';
import { drawShape } from '../../scene/shapes';
import type { Ink, Tip } from '../../scene/types';
import { filledWith, hasGradient, pathsFor } from './pieces';
import type { Fitting } from './rule';

const SHAPED_BY_STORAGE_UNIT = new Set([2, 43, 44, 64, 80, 81, 82, 83, 84, 85, 86, 87, 88]);

function canKeep(marker: Marker | null, fitting: Fitting): boolean {
  if (!marker) return true;
  const { has, version, changesStorageUnit } = fitting;
  if (markerType(marker.type).since > version) return false;
  if (changesStorageUnit && SHAPED_BY_STORAGE_UNIT.has(marker.type)) return false;
  if (!has.markerOffsets && (marker.offset || marker.repeatOffset)) return false;
  if (has.markerOptions) return canKeep(marker.composite, fitting);
  return marker.repeat <= 2 && !marker.angle && marker.paint.kind === 'none' && !marker.composite;
}

/** The places on a shape whose markers the version cannot hold, or would draw differently. */
export function unfitSlots(shape: Shape, fitting: Fitting): MarkerSlot[] {
  const { stroke } = basePath(shape);
  return MARKER_SLOTS.filter((slot) =>
    slot === 'midMarker' && !fitting.has.midMarkers ? stroke[slot] !== null : !canKeep(stroke[slot], fitting),
  );
}

function colourAt(ink: Ink, p: Point): Colour {
  if (!isGradientInk(ink)) return ink;
  const along = ink.kind === 'linear' ? projection(p, ink.from, ink.to) : distance(p, ink.centre) / ink.radius;
  const steps = clamp(along, 0, 1) * (ink.stops.length - 1);
  const index = Math.min(Math.floor(steps), ink.stops.length - 2);
  const [from, to] = [toRgb(ink.stops[index]!.colour), toRgb(ink.stops[index + 1]!.colour)];
  const mix = (channel: 'red' | 'green' | 'blue' | 'alpha'): number =>
    from[channel] + (to[channel] - from[channel]) * (steps - index);
  return rgb(mix('red'), mix('green'), mix('blue'), mix('alpha'));
}

/** A gradient of its own would span only the tip, so the tip takes the colour that the shape's gradient has there. */
function drawTip({ outline, shape, ink }: Tip, fitting: Fitting): Path[] {
  const box = outlineBox(outline);
  return box ? pathsFor(outline, filledWith(colourAt(ink, centreOf(box)), shape.rule), fitting) : [];
}

/** A shape that is drawn as one path, without the markers in `slots`, and then those markers as paths. */
export function withMarkersDrawn(shape: Shape, slots: readonly MarkerSlot[], fitting: Fitting): [Shape, ...Path[]] {
  const tips = (drawShape(shape, fitting.scene) ?? []).flatMap((part) => (part.kind === 'shape' ? part.tips : []));
  const cleared = Object.fromEntries(slots.map((slot) => [slot, null]));
  fitting.note('markers');
  if (hasGradient(basePath(shape)) || tips.some(({ ink }) => isGradientInk(ink))) fitting.note('movedGradients');
  return [
    mapBasePath(shape, (path) => ({ ...path, stroke: { ...path.stroke, ...cleared } })),
    ...tips.filter(({ slot }) => slots.includes(slot)).flatMap((tip) => drawTip(tip, fitting)),
  ];
}
