import { settle } from '../edit/settle';
import { sceneContext } from '../scene/context';
import { sourcesSettled } from '../scene/scene';
import { sceneOf } from './derived';
import type { Editor, EditorState } from './state';

function resettled({ picture, unsettled, host, arrivals }: EditorState): Partial<EditorState> {
  const waiting = unsettled.filter((before) => {
    const result = settle(before, picture, sceneContext(picture, host));
    picture = result.picture;
    return !result.complete;
  });
  return { picture, unsettled: waiting, arrivals: arrivals + 1 };
}

const isWaiting = (state: EditorState): boolean => state.unsettled.length > 0 || sceneOf(state).pending;

/** Resolves when the picture is final: all that it needs has loaded, and every edit has been settled. */
export async function loaded(editor: Editor): Promise<void> {
  while (isWaiting(editor.getState())) {
    await sourcesSettled(editor.getState().host);
    editor.setState(resettled);
  }
}

/** Edits never wait for a font or a formula. They are completed here when it arrives, with no undo step of their own. */
export function settleWhenLoaded(editor: Editor): void {
  let isLoading = false;
  editor.subscribe((state, previous) => {
    const mayNeedMore =
      state.picture !== previous.picture || state.host !== previous.host || state.labelView !== previous.labelView;
    if (isLoading || !mayNeedMore || !isWaiting(state)) return;
    isLoading = true;
    void loaded(editor).finally(() => (isLoading = false));
  });
}
