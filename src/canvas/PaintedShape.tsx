import type { Shape as KonvaShape } from 'konva/lib/Shape';
import { useEffect, useRef, type ReactElement } from 'react';
import { shallow } from 'zustand/shallow';
import type { Context2D } from '../scene/canvasPainter';
import { despiteFault } from '../store/faults';
import type { Editor, EditorState } from '../store/state';
import { Shape } from './konva';

interface Props {
  readonly editor: Editor;
  /** The parts of the state that `paint` depends on. */
  readonly watch: (state: EditorState) => readonly unknown[];
  /** Returning false asks for another frame. */
  readonly paint: (context: Context2D, state: EditorState) => boolean | void;
}

/** One Konva shape that paints straight from the store, so that React has no part in a frame. */
export function PaintedShape({ editor, watch, paint }: Props): ReactElement {
  const shape = useRef<KonvaShape>(null);
  const redraw = (): void => void shape.current?.getLayer()?.batchDraw();

  useEffect(() => {
    let watched = watch(editor.getState());
    return editor.subscribe(() => {
      const now = watch(editor.getState());
      if (!shallow(now, watched)) redraw();
      watched = now;
    });
  }, [editor, watch]);

  return (
    <Shape
      ref={shape}
      sceneFunc={({ _context: context }) => {
        const isDone = despiteFault(
          'draw part of the canvas',
          () => paint(context as Context2D, editor.getState()),
          true,
        );
        // Konva is still in this frame's draw, and would take a request made now as already met.
        if (isDone === false) queueMicrotask(redraw);
      }}
    />
  );
}
