import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { notify } from '../../store/notices';
import { editor } from '../editor';
import { isInOverlay } from '../input/focus';
import './fields.css';

export interface FieldProps {
  /** Its accessible name. */
  readonly label: string;
  /** Undefined where the selected objects differ. */
  readonly value: string | undefined;
  /** Takes what was typed, or says what is wrong with it. */
  readonly onEnter: (text: string) => string | void;
  readonly placeholder?: string;
  readonly disabled?: boolean;
  /** In the font of code. */
  readonly isCode?: boolean;
  /** It grows with its text, and Shift+Enter starts a new line. */
  readonly isMultiline?: boolean;
  /** Shown inside the field, before and after the text. */
  readonly prefix?: ReactNode;
  readonly suffix?: string;
  /** The text that lies a number of steps from `text`, for the arrow keys. */
  readonly stepped?: (text: string, steps: number) => string | undefined;
}

const STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

/** Text that is handed over on Enter or on leaving the field, and taken back by Escape. */
export function Field(props: FieldProps): ReactElement {
  const { label, value, onEnter, placeholder, disabled, isCode, isMultiline, prefix, suffix, stepped } = props;
  const [draft, setDraft] = useState<{ text: string; replaces: typeof value; problem?: string } | null>(null);
  const box = useRef<HTMLDivElement>(null);
  const isLeaving = useRef(false);
  const problemId = useId();
  // What was typed for one value must not be given to another.
  if (draft && draft.replaces !== value) setDraft(null);
  const text = draft?.text ?? value ?? '';

  function handOver(typed: string): string | void {
    const problem = typed === value ? undefined : onEnter(typed);
    setDraft(problem ? { text: typed, replaces: value, problem } : null);
    return problem;
  }

  function onBlur(): void {
    const problem = draft && !isLeaving.current && handOver(draft.text);
    if (problem) notify(editor, { kind: 'info', text: `“${label}” was not changed. ${problem}` });
    setDraft(null);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = STEPS[event.key];
    if (event.nativeEvent.isComposing) return;
    if (steps && stepped) {
      const next = stepped(text, steps * (event.shiftKey ? 10 : 1));
      if (next !== undefined) handOver(next);
    } else if (event.key === 'Escape' || (event.key === 'Enter' && !(isMultiline && event.shiftKey))) {
      if (event.key === 'Escape') setDraft(null);
      const problem = event.key === 'Enter' && draft && handOver(draft.text);
      if (!problem && !isInOverlay(event.nativeEvent)) {
        isLeaving.current = true;
        focusCanvas();
        isLeaving.current = false;
      }
    } else return;
    event.preventDefault();
  }

  // A press elsewhere may change the selection before the browser moves the focus, so the field is left first.
  const isTyping = draft !== null;
  useEffect(() => {
    if (!isTyping) return;
    const leave = ({ target }: PointerEvent): void => {
      if (!box.current?.contains(target as Node)) box.current?.querySelector<HTMLElement>(':focus')?.blur();
    };
    window.addEventListener('pointerdown', leave, true);
    return () => window.removeEventListener('pointerdown', leave, true);
  }, [isTyping]);

  const Input = isMultiline ? 'textarea' : 'input';
  return (
    <div ref={box} className={isCode ? 'field code' : 'field'} data-typing={isTyping || undefined}>
      {prefix}
      <Input
        aria-label={label}
        aria-invalid={draft?.problem !== undefined}
        aria-describedby={draft?.problem && problemId}
        value={text}
        placeholder={value === undefined ? 'Mixed' : placeholder}
        disabled={disabled}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        rows={isMultiline ? Math.min(text.split('\n').length, 6) : undefined}
        onChange={({ target }) => setDraft({ text: target.value, replaces: value })}
        onFocus={({ target }) => isMultiline || target.select()}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      />
      {suffix && value && !isTyping && <span className="field-suffix">{suffix}</span>}
      {draft?.problem && (
        <p id={problemId} role="alert" className="field-problem">
          {draft.problem}
        </p>
      )}
    </div>
  );
}
