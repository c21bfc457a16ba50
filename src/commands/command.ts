import type { Edit } from '../edit/snapshot';
import { commit } from '../store/history';
import { finishLabel } from '../store/labelEditing';
import { notifyFailure } from '../store/notices';
import type { Editor, EditorState } from '../store/state';
import { chooseTool } from '../store/toolChoice';

/** Menus, the context menu, the palette, tooltips and the shortcut list are all made from these. */
export interface Command {
  readonly label: string;
  /** Such as `Mod+Shift+]`. The first is the one that is shown. */
  readonly keys?: readonly string[];
  /** The browser answers its keys itself, with a clipboard event. */
  readonly hasNativeKeys?: boolean;
  /** It may run in the middle of a gesture. Any other command first finishes what is being drawn or typed. */
  readonly anytime?: boolean;
  enabled?(state: EditorState): boolean;
  /** For a command that turns something on or off, or chooses it. */
  checked?(state: EditorState): boolean;
  run(editor: Editor): void | Promise<void>;
}

export const command = (declaration: Command): Command => declaration;

export const isEnabled = ({ enabled }: Command, state: EditorState): boolean => enabled?.(state) ?? true;

/** Runs a command if it applies. A failure is shown, never thrown. */
export async function runCommand(editor: Editor, declaration: Command): Promise<void> {
  const { labelEdit, before, tool } = editor.getState();
  if (!isEnabled(declaration, editor.getState())) return;
  try {
    if (!declaration.anytime && labelEdit) finishLabel(editor);
    else if (!declaration.anytime && before && tool !== 'select') chooseTool(editor, 'select');
    await declaration.run(editor);
  } catch (error) {
    notifyFailure(editor, `do “${declaration.label.replace('…', '')}”`, error);
  }
}

/** The `run` of a command that is one edit. */
export const editing =
  (edit: Edit) =>
  (editor: Editor): void =>
    commit(editor, edit);
