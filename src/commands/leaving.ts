import type { Editor } from '../store/state';
import { isAtRisk, makeSafe } from './autosave';

/** Whether another drawing may take this one's place. The user is asked only if that would lose work. */
export async function mayReplaceDrawing(editor: Editor): Promise<boolean> {
  if (!isAtRisk(editor.getState()) || (await makeSafe(editor))) return true;
  return new Promise((resolve) => {
    const question = { kind: 'discard', proceed: () => resolve(true) } as const;
    editor.setState({ dialog: question });
    const stopWatching = editor.subscribe(({ dialog }) => {
      if (dialog === question) return;
      stopWatching();
      resolve(false);
    });
  });
}
