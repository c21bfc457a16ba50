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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** `doing` completes "Could not …". */
export function notifyFailure(editor: Editor, doing: string, error: unknown): void {
  notify(editor, { kind: 'error', text: `Could not ${doing}. ${messageOf(error)}` });
}
