import { EditorSelection, EditorState, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactElement } from 'react';
import type { LineRange } from '../../export/tikz/tikz';
import { createCodeView, showText } from './codeView';

interface Props {
  readonly label: string;
  readonly code: string;
  /** The lines to highlight and bring into view, in order. */
  readonly marked?: readonly LineRange[];
  /** The cursor was put on a line, by a click or a key. Lines count from 0. */
  readonly onLine?: (line: number) => void;
}

const NO_LINES: readonly LineRange[] = [];
const MARK = Decoration.line({ class: 'cm-marked' });

function marksOn(doc: Text, ranges: readonly LineRange[]): DecorationSet {
  const marks = [];
  for (const { first, last } of ranges) {
    for (let line = first; line <= last; line++) marks.push(MARK.range(doc.line(line + 1).from));
  }
  return Decoration.set(marks, true);
}

const setMarks = StateEffect.define<DecorationSet>();

const MARKS = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** LaTeX code to read, select and copy. */
export function CodeListing({ label, code, marked = NO_LINES, onLine }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  const reportCursor = useEffectEvent(({ state, transactions }: ViewUpdate) => {
    const { empty, head } = state.selection.main;
    if (empty && transactions.some((step) => step.isUserEvent('select'))) onLine?.(state.doc.lineAt(head).number - 1);
  });

  useEffect(() => {
    const listener = EditorView.updateListener.of((update) => reportCursor(update));
    const created = createCodeView(host.current!, label, [EditorState.readOnly.of(true), MARKS, listener]);
    view.current = created;
    return () => created.destroy();
  }, [label]);

  useEffect(() => showText(view.current!, code), [label, code]);

  useEffect(() => {
    const { state, hasFocus } = view.current!;
    const effects: StateEffect<unknown>[] = [setMarks.of(marksOn(state.doc, marked))];
    // The code stays still under someone who is working in it.
    if (marked[0] && !hasFocus) {
      const [from, to] = [marked[0].first, marked.at(-1)!.last].map((line) => state.doc.line(line + 1).from);
      effects.push(EditorView.scrollIntoView(EditorSelection.range(to!, from!), { yMargin: 24 }));
    }
    view.current!.dispatch({ effects });
  }, [label, code, marked]);

  return <div ref={host} className="code-view" />;
}
