import Konva from 'konva/lib/Core';
import { lazy, memo, Suspense, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Context2D } from '../scene/canvasPainter';
import { shownPage } from '../store/layout';
import type { Editor, EditorState } from '../store/state';
import { controlsOf } from '../tools/select/handles';
import { drawHighlights } from './highlights';
import { drawLayoutMarks } from './layoutMarks';
import { paintedLayer } from './paintedLayer';
import { RULER_INK } from './palette';
import { createPictureView } from './pictureView';
import { drawRulers } from './rulers';
import { drawSheet } from './sheet';

// With react-konva it is a sixth of the first screen's code, and has nothing to show there.
const Overlay = lazy(() => import('./Overlay'));

interface Props {
  readonly editor: Editor;
  readonly pixelRatio: number;
  readonly isDark: boolean;
}

const sheetState = (state: EditorState): unknown[] => {
  const { settings, root } = state.picture;
  return [state.view, settings, root.frame, root.tag, shownPage(state)];
};

/** Paints in `container` until `signal` aborts. The sheet has a layer of its own, which most changes leave alone. */
function paintStage(container: HTMLDivElement, { editor, pixelRatio, isDark }: Props, signal: AbortSignal): void {
  // Konva reads this when it makes a layer.
  Konva.pixelRatio = pixelRatio;
  const { width, height } = editor.getState().view;
  const stage = new Konva.Stage({ container, width, height, listening: false });
  const unsubscribe = editor.subscribe(({ view }) => {
    if (view.width !== stage.width() || view.height !== stage.height())
      stage.size({ width: view.width, height: view.height });
  });
  signal.addEventListener('abort', () => {
    unsubscribe();
    stage.destroy();
  });

  const marks = (context: Context2D, state: EditorState): void => {
    drawLayoutMarks(context, state, pixelRatio);
    drawHighlights(context, state, pixelRatio);
  };
  const rulers = (context: Context2D, state: EditorState): void => {
    if (state.picture.settings.showRulers) drawRulers(context, state, RULER_INK[isDark ? 'dark' : 'light']);
  };
  stage.add(
    paintedLayer(editor, sheetState, [(context, state) => drawSheet(context, state, pixelRatio)], signal),
    paintedLayer(editor, (state) => [state], [createPictureView(pixelRatio), marks, rulers], signal),
  );
}

/** Whether there are handles to show, or a pointer that may soon call for some. */
const needsOverlay = (state: EditorState): boolean =>
  state.pointer !== null || state.selection.length > 0 || controlsOf(state).handles.length > 0;

/** The sheet and the picture, and over them what the tools show. */
export const DrawingStage = memo(function DrawingStage({ editor, pixelRatio, isDark }: Props): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const painting = new AbortController();
    paintStage(container.current!, { editor, pixelRatio, isDark }, painting.signal);
    return () => painting.abort();
  }, [editor, pixelRatio, isDark]);

  const [hasOverlay, setHasOverlay] = useState(false);
  if (useStore(editor, (state) => !hasOverlay && needsOverlay(state))) setHasOverlay(true);

  return (
    <>
      <div ref={container} />
      <Suspense>{hasOverlay && <Overlay key={pixelRatio} editor={editor} />}</Suspense>
    </>
  );
});
