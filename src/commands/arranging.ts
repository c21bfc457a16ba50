import * as arrange from '../edit/arrange';
import { moveVertices } from '../edit/paths/points';
import { editPaths } from '../edit/points';
import { selectedObjects, type Edit } from '../edit/snapshot';
import { point } from '../geometry/point';
import { SIDES, type Side } from '../model/ties';
import { SIDE_DIRECTIONS } from '../scene/terminals';
import { hasSelection } from '../store/derived';
import { commit } from '../store/history';
import { notify } from '../store/notices';
import { command, editing, type Command } from './command';
import { some, type Condition } from './conditions';
import { keyStep } from './steps';

const onSelection = (label: string, edit: Edit, ...keys: string[]): Command => ({
  label,
  keys,
  enabled: hasSelection,
  run: editing(edit),
});

export const bringToFront = onSelection('Bring to front', arrange.bringToFront, 'Mod+Shift+]', 'Mod+PageUp');
export const bringForward = onSelection('Bring forward', arrange.bringForward, 'Mod+]', 'PageUp');
export const sendBackward = onSelection('Send backward', arrange.sendBackward, 'Mod+[', 'PageDown');
export const sendToBack = onSelection('Send to back', arrange.sendToBack, 'Mod+Shift+[', 'Mod+PageDown');

export const flipAcross = onSelection('Flip left to right', arrange.flip('x'), 'Shift+H');
export const flipDown = onSelection('Flip top to bottom', arrange.flip('y'), 'Shift+V');
export const turnLeft = onSelection('Rotate 90° anticlockwise', arrange.rotateBy(-Math.PI / 2));
export const turnRight = onSelection('Rotate 90° clockwise', arrange.rotateBy(Math.PI / 2));

export const group = onSelection('Group', arrange.groupSelection, 'Mod+G');

export const ungroup = command({
  label: 'Ungroup',
  keys: ['Mod+Shift+G'],
  enabled: some(({ kind }) => kind === 'group'),
  run(editor) {
    const frames = selectedObjects(editor.getState()).filter(({ kind, frame }) => kind === 'group' && frame);
    commit(editor, arrange.ungroupSelection);
    if (frames.length > 0)
      notify(editor, { kind: 'info', text: 'The group was a frame, and its settings went with it.' });
  },
});

const canPlace =
  (count: number): Condition =>
  (state) =>
    state.selection.length >= count && arrange.placeable(state).length >= count;

const aligning = (label: string, axis: arrange.Axis, fraction: number, keys: string): Command => ({
  label,
  keys: [keys],
  enabled: canPlace(1),
  run: editing(arrange.align(axis, fraction)),
});

export const alignLeft = aligning('Align left', 'x', 0, 'Alt+A');
export const alignCentres = aligning('Align centres', 'x', 0.5, 'Alt+H');
export const alignRight = aligning('Align right', 'x', 1, 'Alt+D');
export const alignTop = aligning('Align top', 'y', 0, 'Alt+W');
export const alignMiddles = aligning('Align middles', 'y', 0.5, 'Alt+V');
export const alignBottom = aligning('Align bottom', 'y', 1, 'Alt+S');

export const distributeAcross = command({
  label: 'Distribute across',
  enabled: canPlace(3),
  run: editing(arrange.distribute('x')),
});
export const distributeDown = command({
  label: 'Distribute down',
  enabled: canPlace(3),
  run: editing(arrange.distribute('y')),
});

export const ARROWS: Readonly<Record<Side, { key: string; word: string }>> = {
  n: { key: 'ArrowUp', word: 'up' },
  e: { key: 'ArrowRight', word: 'right' },
  s: { key: 'ArrowDown', word: 'down' },
  w: { key: 'ArrowLeft', word: 'left' },
};

const nudging = (side: Side, isLong: boolean): Command => ({
  label: `Nudge ${ARROWS[side].word}${isLong ? ' ten steps' : ''}`,
  keys: [`${isLong ? 'Shift+' : ''}${ARROWS[side].key}`],
  enabled: hasSelection,
  run(editor) {
    const state = editor.getState();
    const [step, { points }] = [keyStep(state, isLong), state];
    const by = point(SIDE_DIRECTIONS[side].x * step.x, SIDE_DIRECTIONS[side].y * step.y);
    commit(editor, points?.length ? editPaths((path) => moveVertices(path, points, by)) : arrange.moveBy(by), 'nudge');
  },
});

export const NUDGES = [false, true].flatMap((isLong) => SIDES.map((side) => nudging(side, isLong)));
