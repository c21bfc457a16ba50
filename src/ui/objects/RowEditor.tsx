import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { locate, withObjects } from '../../edit/snapshot';
import { problemWithTags } from '../../edit/tags';
import { tagsOf, type DrawingObject } from '../../model/objects';
import { ownTags, withOwnTags } from '../../model/ties';
import { commit } from '../../store/history';
import { notify } from '../../store/notices';
import { editor } from '../editor';
import { onOneLine } from './naming';
import type { RowField } from './useTree';

interface FieldRules {
  readonly label: string;
  read(object: DrawingObject): string;
  write(object: DrawingObject, text: string): DrawingObject;
  problemWith?(object: DrawingObject, text: string): string | undefined;
}

const FIELDS: Readonly<Record<RowField, FieldRules>> = {
  description: {
    label: 'Name',
    read: ({ description }) => onOneLine(description),
    write: (object, description) => ({ ...object, description }),
  },
  tags: {
    label: 'Tags',
    read: (object) => ownTags(object).join(' '),
    write: (object, tag) => withOwnTags(object, [...new Set(tagsOf({ ...object, tag }))]),
    problemWith: problemWithTags,
  },
};

interface Props {
  readonly object: DrawingObject;
  readonly field: RowField;
  readonly placeholder: string;
  /** `byKey` says that the focus is still in the field. */
  readonly onDone: (byKey: boolean) => void;
}

/** Edits an object's description or tags in its row. Enter and leaving keep what was typed, and Escape drops it. */
export function RowEditor({ object, field, placeholder, onDone }: Props): ReactElement {
  const { label, read, write, problemWith } = FIELDS[field];
  const [text, setText] = useState(() => read(object));
  const isDone = useRef(false);
  const problemId = useId();
  const problem = problemWith?.(object, text);

  function finish(keeps: boolean, byKey: boolean): void {
    if (isDone.current) return;
    isDone.current = true;
    if (keeps && problem) notify(editor, { kind: 'info', text: `“${label}” was not changed. ${problem}` });
    else if (keeps && text.trim() !== read(object)) {
      commit(editor, (snapshot) => {
        const current = locate(snapshot.picture.root, object.id)?.object;
        return current ? withObjects(snapshot, [write(current, text.trim())]) : snapshot;
      });
    }
    onDone(byKey);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape' || !problem) finish(event.key === 'Enter', true);
  }

  return (
    <>
      <input
        className="input"
        aria-label={label}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && problemId}
        value={text}
        placeholder={placeholder}
        autoFocus
        autoComplete="off"
        spellCheck={false}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setText(target.value)}
        onBlur={() => finish(true, false)}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => event.stopPropagation()}
        onDoubleClick={(event) => event.stopPropagation()}
      />
      {problem && (
        <p id={problemId} role="alert" className="field-problem">
          {problem}
        </p>
      )}
    </>
  );
}
