import { isRidden } from '../edit/diagram/tiedLabels';
import { distance } from '../geometry/point';
import { distanceTo } from '../geometry/proximity';
import { isShape } from '../model/objects';
import { letteringOf } from '../model/tree';
import { silhouetteOf } from '../scene/silhouette';
import { terminalOf } from '../scene/terminals';
import type { SceneNode } from '../scene/types';
import { memberNodes } from '../store/derived';
import { editLabelOf, startNewLabel } from '../store/labelEditing';
import { nodesAt } from './picking';
import { hoverPoint } from './shapeTools';
import type { Pointer, ToolFactory } from './tool';

/** Whether the pointer is at the middle of a closed shape, and well clear of its outline. */
function isInMiddle(node: SceneNode, { point, reach }: Pointer): boolean {
  const terminal = isShape(node.object) && !isRidden(node.object) && terminalOf(node);
  return !!terminal && distance(terminal.centre, point) <= reach && distanceTo(silhouetteOf(node), point) > reach;
}

/** A click starts a label there, or edits the one that is there already. In a shape's middle, it labels the shape. */
export const textTool =
  (asMaths: boolean): ToolFactory =>
  (editor) => ({
    down: (pointer) => void hoverPoint(editor, pointer),
    move: (pointer) => void hoverPoint(editor, pointer),
    up(pointer) {
      const [top] = nodesAt(memberNodes(editor.getState()), pointer);
      const isOnHolder = top && (letteringOf(top.object) || (!pointer.mod && isInMiddle(top, pointer)));
      if (isOnHolder && !pointer.exact) editLabelOf(editor, top.object);
      else startNewLabel(editor, hoverPoint(editor, pointer), asMaths);
    },
  });
