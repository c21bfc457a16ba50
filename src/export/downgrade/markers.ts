import { markerType } from '../../model/markerTypes';
import type { Path, Shape } from '../../model/objects';
import { MARKER_SLOTS, type Marker, type MarkerSlot } from '../../model/stroke';
import { basePath, mapBasePath } from '../../model/tree';
import { isGradientInk } from '../../scene/ink';
import { tipAsPaths } from '../../scene/plainPaths';
import { drawShape } from '../../scene/shapes';
import { fitSubpaths, hasGradient } from './pieces';
import type { Fitting } from './rule';

function canKeep(marker: Marker | null, fitting: Fitting): boolean {
  if (!marker) return true;
  const { has, version } = fitting;
  if (markerType(marker.type).since > version) return false;
  if (!has.markerOffsets && (marker.offset || marker.repeatOffset)) return false;
  if (has.markerOptions) return canKeep(marker.composite, fitting);
  return marker.repeat <= 2 && !marker.angle && marker.paint.kind === 'none' && !marker.composite;
}

/** The places on a shape whose markers the version cannot hold. */
export function unfitSlots(shape: Shape, fitting: Fitting): MarkerSlot[] {
  const { stroke } = basePath(shape);
  return MARKER_SLOTS.filter((slot) =>
    slot === 'midMarker' && !fitting.has.midMarkers ? stroke[slot] !== null : !canKeep(stroke[slot], fitting),
  );
}

/** A shape that is drawn as one path, without the markers in `slots`, and then those markers as paths. */
export function withMarkersDrawn(shape: Shape, slots: readonly MarkerSlot[], fitting: Fitting): [Shape, ...Path[]] {
  const tips = (drawShape(shape, fitting.scene) ?? []).flatMap((part) => (part.kind === 'shape' ? part.tips : []));
  const cleared = Object.fromEntries(slots.map((slot) => [slot, null]));
  fitting.note('markers');
  if (hasGradient(basePath(shape)) || tips.some(({ ink }) => isGradientInk(ink))) fitting.note('movedGradients');
  return [
    mapBasePath(shape, (path) => ({ ...path, stroke: { ...path.stroke, ...cleared } })),
    ...fitSubpaths(tips.filter(({ slot }) => slots.includes(slot)).flatMap(tipAsPaths), fitting),
  ];
}
