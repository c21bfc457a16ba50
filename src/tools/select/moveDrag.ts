import { moveBy } from '../../edit/arrange';
import { duplicate } from '../../edit/copies';
import { selectedObjects } from '../../edit/snapshot';
import { centreOf, cornersOf } from '../../geometry/box';
import { edgesOf } from '../../geometry/outline';
import { ORIGIN, subtract, type Point } from '../../geometry/point';
import { anchorOf } from '../../edit/labels';
import type { ObjectId } from '../../model/objects';
import { descendants } from '../../model/tree';
import { nodeOf } from '../../scene/scene';
import { silhouetteOf } from '../../scene/silhouette';
import { contextOf, sceneOf, selectionFrame } from '../../store/derived';
import { commit, preview } from '../../store/history';
import type { Editor, EditorState } from '../../store/state';
import { lineReadout } from '../readout';
import { nearest } from '../snapping/features';
import { NOTHING } from '../snapping/scenery';
import { snapMove } from '../snapping/snap';
import type { Drag, Pointer } from '../tool';

/** In a picture with more objects than this, a drag moves an image of the selection and edits only when it ends. */
const MOST_TO_EDIT_LIVE = 1500;
const MOST_TO_GRIP = 50;

/** The selected objects and all their members. */
export const movingIds = (state: EditorState): Set<ObjectId> =>
  new Set(selectedObjects(state).flatMap((object) => [...descendants(object)].map(({ id }) => id)));

/** The points by which the selection can be held: a label's anchor, or vertices and the centre. */
function gripsOf(state: EditorState): Point[] {
  const [objects, frame] = [selectedObjects(state), selectionFrame(state)];
  if (!frame) return [];
  if (objects.length > MOST_TO_GRIP) return [...cornersOf(frame), centreOf(frame)];
  return objects.flatMap((object) => {
    if (object.kind === 'text') return anchorOf(object, state.host.typesetter) ?? [];
    const edges = silhouetteOf(nodeOf(object, contextOf(state))).flatMap(edgesOf);
    return [centreOf(frame), ...edges.flatMap(({ from, piece }) => [from, piece.to])];
  });
}

/** Moves the selection, or with Alt a copy of it. Shift keeps to one axis. */
export function moveDrag(editor: Editor, press: Pointer): Drag {
  const start = editor.getState();
  const frame = selectionFrame(start);
  const grip =
    nearest(
      gripsOf(start).map((at) => ({ at })),
      press.point,
      Infinity,
    )?.at ?? press.point;
  const moving = movingIds(start);
  const lifts = !press.alt && sceneOf(start).leafCount > MOST_TO_EDIT_LIVE;
  let by = ORIGIN;

  return {
    move(pointer) {
      if (!frame) return;
      const state = editor.getState();
      const snapped = snapMove(
        state,
        pointer,
        { frame, grip, moving: pointer.alt ? NOTHING : moving },
        subtract(pointer.point, press.point),
      );
      by = snapped.point;
      if (!lifts) preview(editor, (pointer.alt ? duplicate : moveBy)(by));
      const feedback = {
        snaps: snapped.marks,
        readout: lineReadout(ORIGIN, by, state.picture.storageUnit),
        cursor: pointer.alt ? 'copy' : 'move',
      };
      editor.setState({ feedback, lift: lifts ? by : null });
    },
    drop(pointer) {
      if (!lifts) return;
      commit(editor, (pointer.alt ? duplicate : moveBy)(by));
      editor.setState({ lift: null });
    },
  };
}
