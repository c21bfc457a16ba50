import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { locate } from '../../edit/snapshot';
import { boxBetween } from '../../geometry/box';
import { offsetOf } from '../../geometry/matrix';
import { clamp, ORIGIN, point } from '../../geometry/point';
import { nodeOf } from '../../scene/scene';
import { frameOf } from '../../scene/silhouette';
import { contextOf } from '../../store/derived';
import { abandonLabel, finishLabel, typeLabel } from '../../store/labelEditing';
import type { EditorState } from '../../store/state';
import { toScreen } from '../../store/view';
import { editor, useEditor } from '../editor';
import { problemOf } from '../shell/hints';

/** In pixels. */
const GAP = 10;
const ROOM = { width: 280, height: 90 };

/** The key code of any key that an input method has taken. Safari gives no other sign of the Enter that confirms. */
const COMPOSING = 229;

/** Just below the label, so that the typeset result stays in sight; above it where there is no room. */
function placement(state: EditorState): { left: number; top?: number; bottom?: number; problem?: string } {
  const { view, labelEdit, picture } = state;
  const label = labelEdit ? locate(picture.root, labelEdit.id)?.object : undefined;
  const origin = label?.kind === 'text' ? offsetOf(label.transform) : ORIGIN;
  const frame = (label && frameOf(nodeOf(label, contextOf(state)))) ?? boxBetween(origin, origin);
  const [above, below] = [toScreen(view, point(frame.minX, frame.minY)), toScreen(view, point(frame.minX, frame.maxY))];
  const across = { left: clamp(below.x - GAP, GAP, view.width - ROOM.width), problem: problemOf(state, label) };
  if (below.y + ROOM.height < view.height) return { ...across, top: Math.max(GAP, below.y + GAP) };
  return { ...across, bottom: clamp(view.height - above.y + GAP, GAP, view.height - ROOM.height) };
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.nativeEvent.isComposing || event.keyCode === COMPOSING) return;
  if (event.key === 'Escape') abandonLabel(editor);
  else if (event.key === 'Enter' && !event.shiftKey) finishLabel(editor);
  else return;
  event.preventDefault();
}

/** The source of the label that is being typed. The label itself shows the result. */
export function LabelField(): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const source = useEditor(({ labelEdit }) => labelEdit?.source ?? '');
  const { problem, ...position } = useEditor(placement);
  const lines = source.split('\n');

  useLayoutEffect(() => {
    const [start, end] = editor.getState().labelEdit?.range ?? [0, 0];
    field.current?.focus({ preventScroll: true });
    field.current?.setSelectionRange(start, end);
    return () => {
      if (!editor.getState().labelEdit && document.activeElement?.closest('.label-field')) focusCanvas();
    };
  }, []);

  return (
    <div className="label-field floating" style={position}>
      <textarea
        ref={field}
        aria-label="Label"
        placeholder="Text or $maths$"
        value={source}
        rows={lines.length}
        cols={clamp(Math.max(...lines.map((line) => line.length + 2)), 22, 64)}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        onChange={({ target }) => typeLabel(editor, target.value)}
        onKeyDown={onKeyDown}
        // Going to another window, to look something up, does not end the edit.
        onBlur={() => document.hasFocus() && finishLabel(editor)}
      />
      {problem && <p className="problem">{problem}</p>}
    </div>
  );
}
