import type { Editor, Notice } from './state';

let lastId = 0;

/** Shows a message. It takes the place of an earlier one that says the same. */
export function notify(editor: Editor, notice: Omit<Notice, 'id'>): void {
  editor.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text), { ...notice, id: ++lastId }],
  }));
}

export function dismiss(editor: Editor, id: number): void {
  editor.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Takes away the messages that start with `text`, now that they are no longer true. */
export function withdraw(editor: Editor, text: string): void {
  for (const notice of editor.getState().notices) if (notice.text.startsWith(text)) dismiss(editor, notice.id);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** `doing` completes "Could not …". */
export function notifyFailure(editor: Editor, doing: string, error: unknown): void {
  notify(editor, { kind: 'error', text: `Could not ${doing}. ${messageOf(error)}` });
}
