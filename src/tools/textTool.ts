import { letteringOf } from '../model/tree';
import { memberNodes } from '../store/derived';
import { editLabelOf, startNewLabel } from '../store/labelEditing';
import { nodesAt } from './picking';
import { hoverPoint } from './shapeTools';
import type { ToolFactory } from './tool';

/** A click starts a label there, or edits the one that is there already. */
export const textTool =
  (asMaths: boolean): ToolFactory =>
  (editor) => ({
    down: (pointer) => void hoverPoint(editor, pointer),
    move: (pointer) => void hoverPoint(editor, pointer),
    up(pointer) {
      const [top] = nodesAt(memberNodes(editor.getState()), pointer);
      if (top && !pointer.exact && letteringOf(top.object)) editLabelOf(editor, top.object);
      else startNewLabel(editor, hoverPoint(editor, pointer), asMaths);
    },
  });
