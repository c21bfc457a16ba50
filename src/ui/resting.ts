import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { EditorState } from '../store/state';
import { editor } from './editor';

export type Resting = Pick<EditorState, 'picture' | 'scope' | 'selection' | 'host'>;

/** Whether something is being dragged or drawn. Typing a label does not count: it has no frames to miss. */
export const isInGesture = ({ before, labelEdit, lift, feedback }: EditorState): boolean =>
  (before !== null && !labelEdit) || lift !== null || feedback.marquee !== undefined;

const restingIn = ({ picture, scope, selection, host }: EditorState): Resting => ({ picture, scope, selection, host });

/** The drawing as it last was between gestures. A panel that shows this does no work while one lasts. */
export const useResting = create<Resting>(() => restingIn(editor.getState()));

editor.subscribe((state) => {
  if (!isInGesture(state) && !shallow(restingIn(state), useResting.getState())) useResting.setState(restingIn(state));
});
