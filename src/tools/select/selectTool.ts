import { shapeInPoints } from '../../store/derived';
import { endGesture } from '../../store/history';
import type { Editor, Feedback } from '../../store/state';
import { pick } from '../picking';
import { isDrag, type Drag, type Pointer, type ToolFactory } from '../tool';
import { guideAt, guideDrag, rulerAt } from './guideDrag';
import { handleAt } from './handles';
import type { Press } from './press';
import { pressOnObjects } from './pressOnObjects';
import { pressOnPoints, pressOnVertex } from './pressOnPoints';

const GUIDE_CURSORS = { x: 'col-resize', y: 'row-resize' } as const;

function pressAt(editor: Editor, pointer: Pointer): Press {
  const state = editor.getState();
  const ruler = rulerAt(state, pointer);
  if (ruler) return { drag: () => guideDrag(editor, ruler) };

  const [handle, shape] = [handleAt(state, pointer), shapeInPoints(state)];
  if (handle?.vertex !== undefined) return pressOnVertex(editor, pointer, handle, handle.vertex);
  if (shape) return handle ? { drag: () => handle.drag(editor, pointer) } : pressOnPoints(editor, pointer, shape);
  // Handles may cover a small object, so a click goes through them.
  if (handle)
    return {
      click: pick(state, pointer) && pressOnObjects(editor, pointer).click,
      drag: () => handle.drag(editor, pointer),
    };

  const guide = pick(state, pointer)?.isHollow === false ? undefined : guideAt(state, pointer);
  const press = pressOnObjects(editor, pointer);
  return guide ? { ...press, drag: () => guideDrag(editor, guide.axis, guide) } : press;
}

function hoverFeedback(editor: Editor, pointer: Pointer): Feedback {
  const state = editor.getState();
  const ruler = rulerAt(state, pointer);
  const cursor = ruler ? GUIDE_CURSORS[ruler] : handleAt(state, pointer)?.cursor;
  if (cursor || state.points) return { cursor };
  const picked = pick(state, pointer);
  const guide = picked?.isHollow === false ? undefined : guideAt(state, pointer);
  return guide ? { cursor: GUIDE_CURSORS[guide.axis] } : { hover: picked?.object.id };
}

/** Selects, moves and reshapes. It hovers, is pressed or drags; what a press means is decided where it lands. */
export const selectTool: ToolFactory = (editor) => {
  let held: { pointer: Pointer; press: Press; drag?: Drag } | null = null;
  return {
    down(pointer) {
      held = { pointer, press: pressAt(editor, pointer) };
    },
    move(pointer) {
      if (!held) return editor.setState({ feedback: hoverFeedback(editor, pointer) });
      if (isDrag(held.pointer, pointer)) held.drag ??= held.press.drag?.();
      held.drag?.move(pointer);
    },
    up(pointer) {
      const { press, drag } = held ?? {};
      held = null;
      editor.setState({ feedback: {} });
      if (!drag) return press?.click?.();
      drag.drop?.(pointer);
      endGesture(editor);
    },
  };
};
