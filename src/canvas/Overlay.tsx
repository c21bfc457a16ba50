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
  // There is nothing to show while a label is typed, so no key renders this again.
  const state = useStore(editor, (now) => (now.labelEdit ? null : now));
  const { view, picture } = state ?? editor.getState();
  const { width, height } = view;
  const edge = picture.settings.showRulers ? RULER_SIZE : 0;
  return (
    <Stage width={width} height={height} listening={false} style={{ position: 'absolute', top: 0, left: 0 }}>
      <Layer listening={false} clipX={edge} clipY={edge} clipWidth={width} clipHeight={height}>
        {state && <Handles controls={controlsOf(state)} view={view} />}
        {state && <ToolFeedback {...state} />}
      </Layer>
    </Stage>
  );
}
