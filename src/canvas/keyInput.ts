import { ARROWS } from '../commands/arranging';
import { chordsOf, type KeyPress } from '../commands/keys';
import { keyStep } from '../commands/steps';
import { centreOf, containsPoint, grow } from '../geometry/box';
import { point, type Point } from '../geometry/point';
import { SIDES } from '../model/ties';
import { SIDE_DIRECTIONS } from '../scene/terminals';
import type { Editor } from '../store/state';
import { centredOn, RULER_SIZE, visibleArea } from '../store/view';
import type { Pointer } from '../tools/tool';
import type { Toolbox } from '../tools/toolbox';
import { MOUSE_REACH } from './pointerInput';

function pointerAt(editor: Editor, at: Point, exact: boolean): Pointer {
  return {
    point: at,
    shift: false,
    alt: false,
    mod: false,
    clicks: 1,
    reach: MOUSE_REACH / editor.getState().view.scale,
    exact,
  };
}

/** Puts the keyboard's cursor exactly there, and keeps it in view. */
export function moveCursor(editor: Editor, toolbox: Toolbox, at: Point): void {
  editor.setState(({ view }) => ({
    pointerByKeys: true,
    view: containsPoint(grow(visibleArea(view), -RULER_SIZE / view.scale), at) ? view : centredOn(view, at),
  }));
  toolbox.move(pointerAt(editor, at, true));
}

/** Clicks exactly there. */
export function placePoint(editor: Editor, toolbox: Toolbox, at: Point): void {
  moveCursor(editor, toolbox, at);
  toolbox.click(pointerAt(editor, at, true));
}

function stepCursor(editor: Editor, toolbox: Toolbox, way: Point, isLong: boolean): void {
  const state = editor.getState();
  const [fine, step] = [keyStep(state, false), keyStep(state, isLong)];
  const { x, y } = state.pointer ?? centreOf(visibleArea(state.view));
  // It starts from a round place, so that what is drawn has round coordinates.
  const from = state.pointerByKeys ? { x, y } : point(Math.round(x / fine.x) * fine.x, Math.round(y / fine.y) * fine.y);
  moveCursor(editor, toolbox, point(from.x + way.x * step.x, from.y + way.y * step.y));
}

/** The keys that belong to the current tool rather than to a command. Says whether the press was one of them. */
export function offerKeyToTool(editor: Editor, toolbox: Toolbox, press: KeyPress): boolean {
  const { tool, selection, pointer, pointerByKeys, before } = editor.getState();
  const [chord] = chordsOf(press);
  const isDrawing = tool !== 'select' && tool !== 'hand' && tool !== 'pencil';
  const isPlain = !press.mod && !press.alt;

  if (chord === 'Escape') return toolbox.cancel();
  if (chord === 'Backspace' || chord === 'Delete' || chord === 'Mod+Z') return toolbox.stepBack();
  if (chord === 'Enter' && toolbox.finish()) return true;
  if ((chord === ' ' || (chord === 'Enter' && isDrawing)) && pointer && pointerByKeys) {
    placePoint(editor, toolbox, pointer);
    return true;
  }
  if (isDrawing && isPlain && /^[\d.,-]$/.test(press.key)) {
    editor.setState({ typedEntry: press.key });
    return true;
  }
  const side = SIDES.find((candidate) => ARROWS[candidate].key === press.key);
  if (!side || !isPlain || (selection.length > 0 && !(isDrawing && (before || pointerByKeys)))) return false;
  stepCursor(editor, toolbox, SIDE_DIRECTIONS[side], press.shift);
  return true;
}
