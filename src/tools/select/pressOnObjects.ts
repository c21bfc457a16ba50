import { containsPoint } from '../../geometry/box';
import { distanceTo } from '../../geometry/proximity';
import { isConnector } from '../../model/diagram';
import { isShape, type DrawingObject } from '../../model/objects';
import { silhouetteOf } from '../../scene/silhouette';
import type { SceneNode } from '../../scene/types';
import { currentDiagram, memberNodes, selectionFrame } from '../../store/derived';
import { editLabelOf, startNewLabel } from '../../store/labelEditing';
import { editPoints, enterGroup, leaveGroup, select } from '../../store/selection';
import type { Editor, EditorState } from '../../store/state';
import { nodesAt, pick, pickBehind, pickWithin } from '../picking';
import type { Pointer } from '../tool';
import { shownFrame } from './frameHandles';
import { moveDrag } from './moveDrag';
import { marqueeDrag, toggled, type Press } from './press';

const isInsideLabelled = (state: EditorState, node: SceneNode, { point, reach }: Pointer): boolean =>
  currentDiagram(state).labelsOn.has(node.object.id) && distanceTo(silhouetteOf(node), point) > reach;

/** Goes one level into what is under the pointer: a group's members, a label's text or a shape's points. */
function open(editor: Editor, object: DrawingObject | undefined, pointer: Pointer): void {
  const state = editor.getState();
  const [top] = nodesAt(memberNodes(state), pointer);
  if (!object || !top) {
    if (state.scope.length > 0) leaveGroup(editor);
    else startNewLabel(editor, pointer.point, false);
  } else if (object.kind === 'group') {
    enterGroup(editor, object);
    select(editor, [pick(editor.getState(), pointer)?.object.id ?? []].flat());
  } else if (top.object.kind === 'text' || isConnector(object) || isInsideLabelled(state, top, pointer)) {
    editLabelOf(editor, object);
  } else if (isShape(object)) {
    editPoints(editor);
  }
}

/** Selects the innermost object under the pointer, entering the groups round it. */
function selectDeep(editor: Editor, pointer: Pointer): void {
  for (
    let object = pick(editor.getState(), pointer)?.object;
    object?.kind === 'group';
    object = pick(editor.getState(), pointer)?.object
  ) {
    enterGroup(editor, object);
  }
  select(editor, [pick(editor.getState(), pointer)?.object.id ?? []].flat());
}

export function pressOnObjects(editor: Editor, pointer: Pointer): Press {
  // A press on something outside the entered group steps out of it.
  while (
    editor.getState().scope.length > 0 &&
    !pick(editor.getState(), pointer) &&
    pick({ ...editor.getState(), scope: [] }, pointer)
  ) {
    leaveGroup(editor);
  }
  const state = editor.getState();
  const { selection } = state;
  const picked = pick(state, pointer);
  const id = picked?.object.id;
  const isSelected = id !== undefined && selection.includes(id);

  const click = (): void => {
    if (pointer.alt) select(editor, [pickBehind(state, pointer)?.id ?? []].flat());
    else if (pointer.shift) select(editor, id === undefined ? selection : toggled(selection, id));
    else if (pointer.mod) selectDeep(editor, pointer);
    else if (pointer.clicks > 1) open(editor, picked?.object, pointer);
    else select(editor, id === undefined ? [] : [id]);
  };

  const frame = selectionFrame(state);
  const isOnSelection =
    isSelected ||
    (frame !== null &&
      containsPoint(shownFrame(state, frame), pointer.point) &&
      (!picked || picked.isHollow || pointer.alt));
  if (isOnSelection) return { click, drag: () => moveDrag(editor, pointer) };

  // Inside an unfilled shape a drag is a marquee, unless the shape is a box with a label.
  if (id !== undefined && (!picked?.isHollow || currentDiagram(state).labelsOn.has(id))) {
    const drag: Press['drag'] = () => {
      select(editor, pointer.shift ? [...selection, id] : [id]);
      return moveDrag(editor, pointer);
    };
    return { click, drag };
  }
  const kept = pointer.shift ? selection : [];
  return {
    click,
    drag: () =>
      marqueeDrag(editor, pointer, (marquee) =>
        select(editor, [...new Set([...kept, ...pickWithin(state, marquee).map((object) => object.id)])]),
      ),
  };
}
