import { locate } from '../edit/snapshot';
import { centreOf, containsBox } from '../geometry/box';
import type { Group, ObjectId } from '../model/objects';
import { selectionFrame } from './derived';
import type { Editor } from './state';
import { centredOn, visibleArea } from './view';

/** Selects members of the current group. */
export function select(editor: Editor, selection: readonly ObjectId[]): void {
  editor.setState({ selection, points: null, mergeKey: null });
}

/** Selects one object wherever it lies, entering the groups round it. */
export function selectAnywhere(editor: Editor, id: ObjectId): void {
  const found = locate(editor.getState().picture.root, id);
  if (found) editor.setState({ scope: found.scope, selection: [id], points: null, mergeKey: null });
}

export function enterGroup(editor: Editor, group: Group): void {
  editor.setState(({ scope }) => ({ scope: [...scope, group.id], selection: [], points: null }));
}

/** Steps out of the innermost group, and selects it. */
export function leaveGroup(editor: Editor): void {
  editor.setState(({ scope }) => ({ scope: scope.slice(0, -1), selection: scope.slice(-1), points: null }));
}

/** Starts to edit the points of the one selected shape. */
export function editPoints(editor: Editor): void {
  editor.setState({ tool: 'select', points: [], feedback: {} });
}

/** Moves the view to the selection if that is not wholly in sight. */
export function revealSelection(editor: Editor): void {
  const state = editor.getState();
  const frame = selectionFrame(state);
  if (frame && !containsBox(visibleArea(state.view), frame))
    editor.setState({ view: centredOn(state.view, centreOf(frame)) });
}
