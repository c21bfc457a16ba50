import Konva from 'konva/lib/Core';
import { memo, useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { shownPage } from '../store/layout';
import type { Editor, EditorState } from '../store/state';
import { controlsOf } from '../tools/select/handles';
import { Handles } from './Handles';
import { drawHighlights } from './highlights';
import { Layer, Stage } from './konva';
import { drawLayoutMarks } from './layoutMarks';
import { PaintedShape } from './PaintedShape';
import { RULER_INK } from './palette';
import { createPictureView } from './pictureView';
import { drawRulers } from './rulers';
import { drawSheet } from './sheet';
import { ToolFeedback } from './ToolFeedback';

interface Props {
  readonly editor: Editor;
  readonly pixelRatio: number;
  readonly isDark: boolean;
}

const sheetState = (state: EditorState): unknown[] => {
  const { settings, root } = state.picture;
  return [state.view, settings, root.frame, root.tag, shownPage(state)];
};
const pictureState = (state: EditorState): unknown[] => {
  const { view, picture, host, labelView, arrivals, lift } = state;
  return [view, picture, host, labelView, arrivals, lift, shownPage(state)];
};
const wholeState = (state: EditorState): unknown[] => [state];

function Overlay({ editor }: Pick<Props, 'editor'>): ReactElement {
  const state = useStore(editor);
  return (
    <>
      <Handles controls={controlsOf(state)} view={state.view} />
      <ToolFeedback {...state} />
    </>
  );
}

/** Three layers, each redrawn only for its own reasons: the sheet, the picture, and what the tools show. */
export const DrawingStage = memo(function DrawingStage({ editor, pixelRatio, isDark }: Props): ReactElement {
  const width = useStore(editor, ({ view }) => view.width);
  const height = useStore(editor, ({ view }) => view.height);
  const drawPicture = useMemo(() => createPictureView(pixelRatio), [pixelRatio]);
  // Konva reads this when it makes a layer, and the key makes new layers when it changes.
  Konva.pixelRatio = pixelRatio;

  return (
    <Stage key={pixelRatio} width={width} height={height} listening={false}>
      <Layer listening={false}>
        <PaintedShape
          editor={editor}
          watch={sheetState}
          paint={(context, state) => drawSheet(context, state, pixelRatio)}
        />
      </Layer>
      <Layer listening={false}>
        <PaintedShape editor={editor} watch={pictureState} paint={drawPicture} />
      </Layer>
      <Layer listening={false}>
        <PaintedShape
          editor={editor}
          watch={wholeState}
          paint={(context, state) => {
            drawLayoutMarks(context, state, pixelRatio);
            drawHighlights(context, state, pixelRatio);
          }}
        />
        <Overlay editor={editor} />
        <PaintedShape
          editor={editor}
          watch={wholeState}
          paint={(context, state) => {
            if (state.picture.settings.showRulers) drawRulers(context, state, RULER_INK[isDark ? 'dark' : 'light']);
          }}
        />
      </Layer>
    </Stage>
  );
});
