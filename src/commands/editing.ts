import { deleteSelection } from '../edit/arrange';
import { duplicate as duplicateBy } from '../edit/copies';
import { withFollowers } from '../edit/diagram/followers';
import { deleteVertices, verticesOf } from '../edit/paths/points';
import { editPaths } from '../edit/points';
import { selectedObjects, soleSelected } from '../edit/snapshot';
import { applyStyles, stylesIn } from '../edit/style';
import { ORIGIN } from '../geometry/point';
import type { Group, ObjectId } from '../model/objects';
import { basePath } from '../model/tree';
import { hasSelection, memberNodes, shapeInPoints } from '../store/derived';
import { commit, redo as redoStep, undo as undoStep } from '../store/history';
import { canHaveLabel, editLabelOf } from '../store/labelEditing';
import { enterGroup, leaveGroup, revealSelection, select } from '../store/selection';
import type { EditorState } from '../store/state';
import { chooseTool } from '../store/toolChoice';
import { command, editing, type Command } from './command';
import { sole } from './conditions';
import { copyOffset } from './steps';

export const undo = command({
  label: 'Undo',
  keys: ['Mod+Z'],
  anytime: true,
  enabled: ({ past, before }) => past.length > 0 || before !== null,
  run: undoStep,
});

export const redo = command({
  label: 'Redo',
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  anytime: true,
  enabled: ({ future }) => future.length > 0,
  run: redoStep,
});

export const duplicate = command({
  label: 'Duplicate',
  keys: ['Mod+D'],
  enabled: hasSelection,
  run: (editor) => commit(editor, duplicateBy(copyOffset(editor.getState()))),
});

export const duplicateInPlace = command({
  label: 'Duplicate in place',
  keys: ['Shift+D'],
  enabled: hasSelection,
  run: editing(duplicateBy(ORIGIN)),
});

export const remove = command({
  label: 'Delete',
  keys: ['Delete', 'Backspace'],
  enabled: (state) => (state.points ? state.points.length > 0 : hasSelection(state)),
  run(editor) {
    const { points } = editor.getState();
    commit(editor, points ? editPaths((path) => deleteVertices(path, points)) : deleteSelection);
    editor.setState((state) => ({ points: state.points && [] }));
  },
});

const shownIds = (state: EditorState): ObjectId[] => memberNodes(state).map(({ object }) => object.id);

export const selectEverything = command({
  label: 'Select all',
  keys: ['Mod+A'],
  enabled: (state) => memberNodes(state).length > 0,
  run(editor) {
    const shape = shapeInPoints(editor.getState());
    if (shape) return editor.setState({ points: verticesOf(basePath(shape)).map((_, i) => i) });
    chooseTool(editor, 'select');
    select(editor, shownIds(editor.getState()));
  },
});

/** Each press of Escape lets go of one more thing. */
export const deselect = command({
  label: 'Deselect',
  keys: ['Escape'],
  enabled: (state) => hasSelection(state) || state.scope.length > 0 || state.tool !== 'select',
  run(editor) {
    const state = editor.getState();
    if (state.tool !== 'select') chooseTool(editor, 'select');
    else if (state.points) editor.setState({ points: null });
    else if (state.scope.length > 0) leaveGroup(editor);
    else select(editor, []);
  },
});

/** The item after or before the last of `current`, going round at the ends. */
function stepFrom<T>(items: readonly T[], current: readonly T[], way: 1 | -1): T {
  const at = current.length > 0 ? items.indexOf(current.at(-1)!) : way > 0 ? -1 : 0;
  return items.at((at + way) % items.length)!;
}

const stepping = (label: string, keys: string, way: 1 | -1, adds = false): Command => ({
  label,
  keys: [keys],
  enabled: (state) => memberNodes(state).length > 0,
  run(editor) {
    const state = editor.getState();
    const step = <T>(items: readonly T[], current: readonly T[]): T[] => [
      ...new Set([...(adds ? current : []), stepFrom(items, current, way)]),
    ];
    const shape = shapeInPoints(state);
    if (shape)
      return editor.setState({
        points: step(
          verticesOf(basePath(shape)).map((_, i) => i),
          state.points ?? [],
        ),
      });
    chooseTool(editor, 'select');
    select(editor, step(shownIds(state), state.selection));
    revealSelection(editor);
  },
});

export const selectNext = stepping('Select next object or point', 'N', 1);
export const selectPrevious = stepping('Select previous object or point', 'Shift+N', -1);
export const selectNextToo = stepping('Add next to selection', 'Alt+N', 1, true);

export const editLabel = command({
  label: 'Edit label',
  keys: ['Enter', 'F2'],
  enabled: sole((object, { points }) => canHaveLabel(object) && !points),
  run: (editor) => editLabelOf(editor, soleSelected(editor.getState())!),
});

export const enter = command({
  label: 'Enter group',
  keys: ['Enter'],
  enabled: sole(({ kind }) => kind === 'group'),
  run(editor) {
    const group = soleSelected(editor.getState()) as Group;
    enterGroup(editor, group);
    select(
      editor,
      group.children.slice(0, 1).map(({ id }) => id),
    );
  },
});

export const copyStyle = command({
  label: 'Copy style',
  keys: ['Mod+Alt+C'],
  enabled: hasSelection,
  run: (editor) => editor.setState((state) => ({ copiedStyles: stylesIn(selectedObjects(withFollowers(state))) })),
});

export const pasteStyle = command({
  label: 'Paste style',
  keys: ['Mod+Alt+V'],
  enabled: (state) => hasSelection(state) && state.copiedStyles !== null,
  run: (editor) => commit(editor, applyStyles(editor.getState().copiedStyles ?? {})),
});
