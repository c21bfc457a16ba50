import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Editor } from '../store/state';
import { RULER_SIZE } from '../store/view';
import { controlsOf } from '../tools/select/handles';
import { Handles } from './Handles';
import { Layer, Stage } from './konva';
import { ToolFeedback } from './ToolFeedback';

/** The handles and the tools' marks, as Konva nodes on a stage that lies over the picture but clear of the rulers. */
export default function Overlay({ editor }: { editor: Editor }): ReactElement {
  const state = useStore(editor);
  const { width, height } = state.view;
  const edge = state.picture.settings.showRulers ? RULER_SIZE : 0;
  return (
    <Stage width={width} height={height} listening={false} style={{ position: 'absolute', top: 0, left: 0 }}>
      <Layer listening={false} clipX={edge} clipY={edge} clipWidth={width} clipHeight={height}>
        <Handles controls={controlsOf(state)} view={state.view} />
        <ToolFeedback {...state} />
      </Layer>
    </Stage>
  );
}
