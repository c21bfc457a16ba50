import { standardKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { stex } from '@codemirror/legacy-modes/mode/stex';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import './code.css';

const COLOURS = HighlightStyle.define([
  { tag: tags.tagName, color: 'var(--accent-text)' },
  { tag: tags.keyword, color: 'var(--code-maths)' },
  { tag: [tags.atom, tags.number], color: 'var(--code-value)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

/** The page's own colours reach in here, so one theme serves light and dark. */
const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: '12px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '6px 0', caretColor: 'var(--text)' },
  '.cm-gutters': { border: 'none', backgroundColor: 'var(--code-ground)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '38px', padding: '0 8px' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-marked': { backgroundColor: 'var(--accent-wash)', boxShadow: 'inset 2px 0 var(--accent)' },
  '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--hover)', outline: '1px solid var(--muted)' },
});

const LATEX = [StreamLanguage.define(stex), syntaxHighlighting(COLOURS), THEME, lineNumbers(), EditorView.lineWrapping];

/**
 * Mounts CodeMirror in a shadow root of `host`. There it adopts its style sheets, which a Content-Security-Policy of
 * `style-src 'self'` allows; in the page itself it would add a `<style>` element, which that forbids.
 */
export function createCodeView(host: HTMLElement, label: string, extensions: Extension): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const attributes = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
  return new EditorView({ root, parent: root, extensions: [extensions, LATEX, keymap.of(standardKeymap), attributes] });
}

/** Marks a change that the user did not type. */
export const SHOWN = Annotation.define<true>();

/** Replaces only the part that differs, so that the cursor and the scroll stay where they are. */
export function showText(view: EditorView, text: string): void {
  const [old, next] = [view.state.doc.toString(), text.replace(/\r\n?/g, '\n')];
  if (old === next) return;
  const shorter = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === next[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const changes = { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) };
  view.dispatch({ changes, annotations: SHOWN.of(true) });
}
