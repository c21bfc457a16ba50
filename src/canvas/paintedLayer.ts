import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { shallow } from 'zustand/shallow';
import type { Context2D } from '../scene/canvasPainter';
import { despiteFault } from '../store/faults';
import type { Editor, EditorState } from '../store/state';

/** It asks to be called again by giving a number: the ms to wait, or 0 for the next frame. */
type Paint = (context: Context2D, state: EditorState) => number | void;

/**
 * A Konva layer that paints straight from the store, so that React has no part in a frame. `watch` gives the parts of
 * the state that the paints depend on.
 */
export function paintedLayer(
  editor: Editor,
  watch: (state: EditorState) => readonly unknown[],
  paints: readonly Paint[],
  signal: AbortSignal,
): Layer {
  const layer = new Layer({ listening: false });
  const redraw = (): void => void (signal.aborted || layer.batchDraw());

  for (const paint of paints) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const draw = (context: Context2D): void => {
      const wait = despiteFault('draw part of the canvas', () => paint(context, editor.getState()), undefined);
      clearTimeout(timer);
      // Konva is still in this frame's draw, and would take a request made now as already met.
      if (wait === 0) queueMicrotask(redraw);
      else if (wait) timer = setTimeout(redraw, wait);
    };
    layer.add(new Shape({ sceneFunc: ({ _context }) => draw(_context as Context2D) }));
  }

  let watched = watch(editor.getState());
  const unsubscribe = editor.subscribe(() => {
    const now = watch(editor.getState());
    if (!shallow(now, watched)) redraw();
    watched = now;
  });
  signal.addEventListener('abort', unsubscribe);
  return layer;
}
