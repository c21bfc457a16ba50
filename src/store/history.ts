import { settle } from '../edit/settle';
import { selectedObjects, type Edit, type Snapshot } from '../edit/snapshot';
import { sceneContext } from '../scene/context';
import type { Editor, EditorState } from './state';
import { popped, pushed } from './steps';

// Every change to the picture goes through here.

const snapshotOf = ({ picture, scope, selection }: Snapshot): Snapshot => ({ picture, scope, selection });

/** The edit's result, settled, with the selection cut down to what still exists. */
function outcome(state: EditorState, from: Snapshot, edit: Edit): Snapshot & Pick<EditorState, 'unsettled'> {
  const edited = edit(from, sceneContext(from.picture, state.host, state.labelView));
  // Shapes and arrows fit what LaTeX will print, whichever view is on.
  const { picture, complete } = settle(from.picture, edited.picture, sceneContext(edited.picture, state.host));
  const result = { ...snapshotOf(edited), picture };
  const existing = selectedObjects(result);
  return {
    ...result,
    selection: existing.length === result.selection.length ? result.selection : existing.map(({ id }) => id),
    unsettled:
      complete || state.unsettled.includes(from.picture) ? state.unsettled : [...state.unsettled, from.picture],
  };
}

const remembering = (state: EditorState, step: Snapshot): Partial<EditorState> => ({
  past: pushed(state.past, step),
  future: [],
});

/** Point editing ends when its shape is no longer the selection. */
const pointsAfter = (state: EditorState, { selection }: Snapshot): EditorState['points'] =>
  selection.length === 1 && selection[0] === state.selection[0] ? state.points : null;

/** Makes an edit, as one undo step. One that only changes the selection is no step. */
export function commit(editor: Editor, edit: Edit, mergeKey: string | null = null): void {
  endGesture(editor);
  editor.setState((state) => {
    const next = outcome(state, snapshotOf(state), edit);
    if (next.picture === state.picture) return { ...next, points: pointsAfter(state, next), mergeKey: null };
    const merges = mergeKey !== null && mergeKey === state.mergeKey;
    return {
      ...next,
      ...(merges ? {} : remembering(state, snapshotOf(state))),
      points: pointsAfter(state, next),
      mergeKey,
    };
  });
}

/**
 * Shows the effect of a gesture so far. Each call starts afresh from the picture as it was when the gesture began,
 * or from `base` if that is given. `also` is set in the same change of state.
 */
export function preview(editor: Editor, edit: Edit, base?: Snapshot, also?: Partial<EditorState>): void {
  editor.setState((state) => {
    const before = state.before ?? snapshotOf(state);
    return { ...outcome(state, base ?? before, edit), before, ...also };
  });
}

/** What a gesture's edits apply to. */
export const gestureBase = (state: EditorState): Snapshot => state.before ?? snapshotOf(state);

const NO_GESTURE = { before: null, labelEdit: null, lift: null } as const;

/** Keeps what the gesture did, as one undo step. */
export function endGesture(editor: Editor): void {
  const state = editor.getState();
  if (!state.before) return;
  const changed = state.before.picture !== state.picture;
  editor.setState({ ...NO_GESTURE, ...(changed && { ...remembering(state, state.before), mergeKey: null }) });
}

export function cancelGesture(editor: Editor): void {
  const { before, lift } = editor.getState();
  if (before || lift) editor.setState({ ...before, ...NO_GESTURE });
}

function travel(editor: Editor, from: 'past' | 'future', to: 'past' | 'future'): void {
  editor.setState((state) => {
    const [step] = state[from];
    if (!step) return {};
    const points = pointsAfter(state, step) && [];
    return {
      ...step,
      [from]: popped(state[from]),
      [to]: pushed(state[to], snapshotOf(state)),
      points,
      mergeKey: null,
      unsettled: [],
    };
  });
}

/** Takes back the gesture in progress, or else the last step. */
export function undo(editor: Editor): void {
  if (editor.getState().before) cancelGesture(editor);
  else travel(editor, 'past', 'future');
}

export function redo(editor: Editor): void {
  if (!editor.getState().before) travel(editor, 'future', 'past');
}
