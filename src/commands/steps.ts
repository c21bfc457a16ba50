import { point, type Point } from '../geometry/point';
import { BP_PER_UNIT } from '../geometry/units';
import type { EditorState } from '../store/state';

/** The spacing of the grid's finest lines, in bp. */
function gridStep({ picture }: EditorState): Point {
  const { grid } = picture.settings;
  const step = (major: number, minor: number): number => (major * BP_PER_UNIT[grid.unit]) / Math.max(1, minor);
  const across = step(grid.major, grid.minor);
  return point(across, grid.kind === 'rectangular' ? step(grid.majorY, grid.minorY) : across);
}

/** How far an arrow key moves: a grid step while the grid is locked, and otherwise a round length of about 1 bp. */
export function keyStep(state: EditorState, isLong: boolean): Point {
  const { storageUnit, settings } = state.picture;
  const isMetric = storageUnit === 'cm' || storageUnit === 'mm';
  const fine = isMetric ? BP_PER_UNIT.mm / 2 : BP_PER_UNIT[storageUnit === 'pt' ? 'pt' : 'bp'];
  const { x, y } = settings.lockGrid ? gridStep(state) : point(fine, fine);
  return isLong ? point(10 * x, 10 * y) : point(x, y);
}

/** How far a copy lies from its original. */
export const copyOffset = (state: EditorState): Point =>
  state.picture.settings.lockGrid ? gridStep(state) : keyStep(state, true);
