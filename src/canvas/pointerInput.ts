import { distance, midpoint, point, subtract, type Point } from '../geometry/point';
import { select } from '../store/selection';
import type { Editor } from '../store/state';
import { panned, toPage, zoomed } from '../store/view';
import { pick } from '../tools/picking';
import type { Pointer } from '../tools/tool';
import type { Toolbox } from '../tools/toolbox';

/** In pixels. */
export const MOUSE_REACH = 7;
const FINGER_REACH = 14;
const DOUBLE_CLICK_MS = 400;

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const PIXELS_PER_LINE = 16;
/** A mouse wheel's notch reports far more than a step of a pinch, so it is cut down to this. */
const LARGEST_ZOOM_STEP = 24;

type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

/** Turns the pointer, wheel and touch events on `element` into moves of the view and events for the tools. */
export function listenToPointer(element: HTMLElement, editor: Editor, toolbox: Toolbox, signal: AbortSignal): void {
  /** The pointers that move the view, and where they were last. */
  const panning = new Map<number, Point>();
  /** The pointer that the tool has. */
  let held: { id: number; at: Point } | null = null;
  let latest: PointerEvent | null = null;
  let lastPress = { at: point(0, 0), time: -Infinity, clicks: 0 };
  let gestureScale = 1;

  const on = <E extends Event>(target: EventTarget, type: string, listener: (event: E) => void): void =>
    target.addEventListener(type, listener as EventListener, { signal, passive: false });

  function positionOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = element.getBoundingClientRect();
    return point(clientX - left, clientY - top);
  }

  function pointerOf(event: PointerEvent, keys: Modifiers = event): Pointer {
    const { view } = editor.getState();
    return {
      point: toPage(view, positionOf(event)),
      shift: keys.shiftKey,
      alt: keys.altKey,
      mod: keys.ctrlKey || keys.metaKey,
      clicks: lastPress.clicks,
      reach: (event.pointerType === 'touch' ? FINGER_REACH : MOUSE_REACH) / view.scale,
      exact: false,
    };
  }

  function selectForMenu(event: PointerEvent): void {
    const state = editor.getState();
    const id = pick(state, pointerOf(event))?.object.id;
    if (!state.before && !state.points && (id === undefined || !state.selection.includes(id)))
      select(editor, id === undefined ? [] : [id]);
  }

  on<PointerEvent>(element, 'pointerdown', (event) => {
    const at = positionOf(event);
    if (event.button === RIGHT_BUTTON) return selectForMenu(event);
    element.setPointerCapture(event.pointerId);
    const { tool, isSpaceDown } = editor.getState();
    if (held) {
      // A palm beside a pen is ignored. A second finger turns what the first began into a pinch.
      if (event.pointerType !== 'touch' || latest?.pointerType !== 'touch') return;
      toolbox.cancel();
      panning.set(held.id, held.at);
      held = null;
    }
    if (panning.size > 0 || event.button === MIDDLE_BUTTON || isSpaceDown || tool === 'hand')
      return void panning.set(event.pointerId, at);

    const reach = event.pointerType === 'touch' ? FINGER_REACH : MOUSE_REACH / 2;
    const isRepeat = event.timeStamp - lastPress.time < DOUBLE_CLICK_MS && distance(at, lastPress.at) <= reach;
    lastPress = { at, time: event.timeStamp, clicks: isRepeat ? (lastPress.clicks % 2) + 1 : 1 };
    [held, latest] = [{ id: event.pointerId, at }, event];
    const wasTyping = editor.getState().labelEdit !== null;
    if (!wasTyping) element.focus({ preventScroll: true });
    editor.setState({ pointerByKeys: false, pointer: pointerOf(event).point, typedEntry: null });
    toolbox.down(pointerOf(event));
  });

  // The press has moved the focus already. The browser would do so again later, taking it from a new label's field.
  on<MouseEvent>(element, 'mousedown', (event) => event.preventDefault());

  function pan(id: number, to: Point): void {
    const from = panning.get(id)!;
    const other = [...panning].find(([otherId]) => otherId !== id)?.[1];
    panning.set(id, to);
    editor.setState(({ view }) => {
      if (!other) return { view: panned(view, subtract(to, from)) };
      const moved = panned(view, subtract(midpoint(to, other), midpoint(from, other)));
      return { view: zoomed(moved, distance(to, other) / (distance(from, other) || 1), midpoint(to, other)) };
    });
  }

  on<PointerEvent>(element, 'pointermove', (event) => {
    if (panning.has(event.pointerId)) return pan(event.pointerId, positionOf(event));
    if ((held && held.id !== event.pointerId) || editor.getState().typedEntry !== null) return;
    if (held) held.at = positionOf(event);
    // A press that moves away is no half of a double click.
    if (held && distance(held.at, lastPress.at) > FINGER_REACH) lastPress.time = -Infinity;
    latest = event;
    if (editor.getState().pointerByKeys) editor.setState({ pointerByKeys: false });
    toolbox.move(pointerOf(event));
  });

  function release(event: PointerEvent): void {
    panning.delete(event.pointerId);
    if (held?.id !== event.pointerId) return;
    held = null;
    if (event.type === 'pointercancel') toolbox.cancel();
    else toolbox.up(pointerOf(event));
  }
  on(element, 'pointerup', release);
  on(element, 'pointercancel', release);

  on(element, 'pointerleave', () => {
    const { before, pointerByKeys } = editor.getState();
    if (!held && !before && !pointerByKeys) editor.setState({ pointer: null, feedback: {} });
  });

  on<WheelEvent>(element, 'wheel', (event) => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    const zoomStep = Math.max(-LARGEST_ZOOM_STEP, Math.min(LARGEST_ZOOM_STEP, dy));
    const by = event.shiftKey && dx === 0 ? point(-dy, 0) : point(-dx, -dy);
    editor.setState(({ view }) => ({
      view:
        event.ctrlKey || event.metaKey ? zoomed(view, Math.exp(-zoomStep / 100), positionOf(event)) : panned(view, by),
    }));
    if (held && latest) toolbox.move(pointerOf(latest));
  });

  // Safari reports a pinch on a trackpad with events of its own.
  on(element, 'gesturestart', (event) => {
    event.preventDefault();
    gestureScale = 1;
  });
  on<MouseEvent & { scale: number }>(element, 'gesturechange', (event) => {
    event.preventDefault();
    if (panning.size === 0)
      editor.setState(({ view }) => ({ view: zoomed(view, event.scale / gestureScale, positionOf(event)) }));
    gestureScale = event.scale;
  });

  // Shift, Alt and Mod take effect at once, without waiting for the pointer to move.
  for (const type of ['keydown', 'keyup']) {
    on<KeyboardEvent>(window, type, (event) => {
      if (!held || !latest || !['Shift', 'Alt', 'Control', 'Meta'].includes(event.key)) return;
      event.preventDefault();
      toolbox.move(pointerOf(latest, event));
    });
  }
}
