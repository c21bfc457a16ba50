import type { DrawingObject } from '../../model/objects';
import { tiesOf, withTies, type Preset, type Side } from '../../model/ties';
import { mapSelected, type Edit } from '../snapshot';
import type { ConnectorEnd } from './connect';
import { boxShape, placementOf } from './presets';

/** The preset that an object is, unless its points have been changed since it was drawn. */
export function intactPreset(object: DrawingObject): Preset | null {
  const { preset } = tiesOf(object);
  return preset && object.kind === 'path' && placementOf(object, preset) ? preset : null;
}

/** Sets the radius of the selected rounded rectangles, or the lid of the selected cylinders. */
export const resizeDetail =
  (kind: Preset['kind'], size: number): Edit =>
  (snapshot) =>
    mapSelected(snapshot, (object) => {
      const { preset } = tiesOf(object);
      const placement = object.kind === 'path' && preset?.kind === kind && placementOf(object, preset);
      if (!placement) return object;
      return withTies({ ...object, ...boxShape(kind, placement, size), anchors: [] }, { preset: { kind, size } });
    });

/** Makes one end of the selected connectors stick to a side or, with null, aim at the centre. */
export const stickTo =
  (end: ConnectorEnd, side: Side | null): Edit =>
  (snapshot) =>
    mapSelected(snapshot, (object) => {
      const tie = tiesOf(object)[end];
      return tie ? withTies(object, { [end]: { ...tie, side } }) : object;
    });
