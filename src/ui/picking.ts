import type { Editor } from '../store/state';
import { chooseTool } from '../store/toolChoice';
import { run } from './editor';

/** Changes the selection from a panel. As for any command, what is being drawn or typed is finished first. */
export function pickObjects(change: (editor: Editor) => void): void {
  run({
    label: 'Select',
    run(editor) {
      if (editor.getState().tool !== 'select') chooseTool(editor, 'select');
      change(editor);
    },
  });
}
