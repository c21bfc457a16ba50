import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { shallow } from 'zustand/shallow';
import type { Context2D } from '../scene/canvasPainter';
import { despiteFault } from '../store/faults';
import type { Editor, EditorState } from '../store/state';

/** Returning false asks for another frame. */
type Paint = (context: Context2D, state: EditorState) => boolean | void;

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
    const draw = (context: Context2D): void => {
      const isDone = despiteFault('draw part of the canvas', () => paint(context, editor.getState()), true);
      // Konva is still in this frame's draw, and would take a request made now as already met.
      if (isDone === false) queueMicrotask(redraw);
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
