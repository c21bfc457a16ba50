import { insertNewlineKeepIndent, toggleComment } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { EditorView, keymap, placeholder as hint, type KeyBinding } from '@codemirror/view';
import { useEffectEvent, useLayoutEffect, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Command } from '../../commands/command';
import { redo, undo } from '../../commands/editing';
import { changeTex } from '../../edit/settings';
import type { TexSettings } from '../../model/picture';
import { commit } from '../../store/history';
import { editor, run, useEditor } from '../editor';
import { createCodeView, showText, SHOWN } from './codeView';

interface Props {
  /** Its accessible name. */
  readonly label: string;
  readonly value: string;
  /** Called soon after typing stops, and at once on leaving. Give `mergeKey` to `commit`: a burst of typing shares it. */
  readonly onChange: (text: string, mergeKey: string) => void;
  readonly placeholder?: string;
}

const HAND_OVER_MS = 350;
/** A longer pause than this starts a new undo step. */
const BURST_MS = 2000;

let bursts = 0;

interface Typing {
  readonly isWaiting: boolean;
  typed(text: string): void;
  /** Hands over what is waiting, and ends the burst. */
  finish(): void;
  discard(): void;
}

/** Holds typed text back for a moment, because each change of a preamble sets every label again. */
function createTyping(onChange: Props['onChange']): Typing {
  let waiting: string | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [burst, lastKey] = [0, -Infinity];

  function discard(): void {
    clearTimeout(timer);
    waiting = null;
  }
  function handOver(): void {
    const text = waiting;
    discard();
    if (text !== null) onChange(text, `typing ${burst}`);
  }
  return {
    get isWaiting() {
      return waiting !== null;
    },
    typed(text) {
      discard();
      if (performance.now() - lastKey > BURST_MS) burst = ++bursts;
      [waiting, lastKey, timer] = [text, performance.now(), setTimeout(handOver, HAND_OVER_MS)];
    },
    finish() {
      handOver();
      lastKey = -Infinity;
    },
    discard,
  };
}

/** The text is part of the drawing, so it shares the drawing's history. */
function keysFor(typing: Typing): KeyBinding[] {
  const travel = (command: Command) => (): boolean => {
    // Each change has to reach the editor before the next, or the two would cancel out unseen.
    flushSync(() => typing.finish());
    run(command);
    return true;
  };
  return [
    { key: 'Mod-z', run: travel(undo), shift: travel(redo) },
    { key: 'Mod-y', run: travel(redo) },
    { key: 'Mod-/', run: toggleComment },
    { key: 'Enter', run: insertNewlineKeepIndent },
  ];
}

/** Edits a piece of LaTeX that the drawing holds. For another piece in the same place, give it another `key`. */
export function LatexEditor({ label, value, onChange, placeholder = '' }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const mounted = useRef<{ view: EditorView; typing: Typing }>(null);
  const handOver = useEffectEvent(onChange);

  useLayoutEffect(() => {
    const typing = createTyping((text, mergeKey) => handOver(text, mergeKey));
    const view = createCodeView(host.current!, label, [
      keymap.of(keysFor(typing)),
      bracketMatching(),
      hint(placeholder),
      EditorView.domEventHandlers({ blur: () => typing.finish() }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((step) => step.annotation(SHOWN))) typing.typed(state.doc.toString());
      }),
    ]);
    mounted.current = { view, typing };

    const listening = new AbortController();
    const { signal } = listening;
    // A press elsewhere may start a gesture before the browser moves the focus.
    window.addEventListener('pointerdown', () => typing.finish(), { capture: true, signal });
    window.addEventListener('beforeunload', (event) => typing.isWaiting && event.preventDefault(), { signal });
    return () => {
      listening.abort();
      typing.finish();
      view.destroy();
    };
  }, [label, placeholder]);

  // Before the next key can come, or that key would be taken back.
  useLayoutEffect(() => {
    const { view, typing } = mounted.current!;
    typing.discard();
    showText(view, value);
  }, [label, placeholder, value]);

  return <div ref={host} className="code-view" />;
}

type TexSource = { [Key in keyof TexSettings]: TexSettings[Key] extends string ? Key : never }[keyof TexSettings];

/** Edits one of the drawing's preambles, or its document body. */
export function TexSourceEditor({
  source,
  ...props
}: Pick<Props, 'label' | 'placeholder'> & { source: TexSource }): ReactElement {
  const value = useEditor(({ picture }) => picture.tex[source]);
  function onChange(text: string, mergeKey: string): void {
    if (text !== editor.getState().picture.tex[source]) commit(editor, changeTex({ [source]: text }), mergeKey);
  }
  return <LatexEditor key={source} {...props} value={value} onChange={onChange} />;
}
