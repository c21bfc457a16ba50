import { gridAlong } from '../edit/grids';
import { changeSettings } from '../edit/settings';
import { soleSelected } from '../edit/snapshot';
import { isShape } from '../model/objects';
import { nodeOf } from '../scene/scene';
import { silhouetteOf } from '../scene/silhouette';
import { command, editing } from './command';
import { sole } from './conditions';

export const takeAsGrid = command({
  label: 'Use as grid',
  enabled: sole(isShape),
  run: editing((snapshot, context) => {
    const grid = gridAlong(silhouetteOf(nodeOf(soleSelected(snapshot)!, context)), snapshot.picture.settings.grid);
    return changeSettings({ grid, showGrid: true })(snapshot, context);
  }),
});
