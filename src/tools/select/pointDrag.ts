import { mapSelected } from '../../edit/snapshot';
import { add, subtract, type Point } from '../../geometry/point';
import type { DrawingObject } from '../../model/objects';
import { preview } from '../../store/history';
import type { Editor } from '../../store/state';
import { lineReadout } from '../readout';
import { snapPoint, type SnapOptions } from '../snapping/snap';
import type { Drag, Pointer } from '../tool';
import { movingIds } from './moveDrag';

/** The drag of a handle at `at` that is a point on the page: it snaps, and `place` gives the selected object for it. */
export const pointDrag =
  (at: Point, place: (to: Point, pointer: Pointer) => DrawingObject, options: SnapOptions = {}) =>
  (editor: Editor, press: Pointer): Drag => {
    const { from = at, vertices } = options;
    const moving = movingIds(editor.getState());
    return {
      move(pointer) {
        const state = editor.getState();
        const held = { ...pointer, point: add(at, subtract(pointer.point, press.point)) };
        const { point: to, marks } = snapPoint(state, held, { from, vertices, moving });
        preview(editor, (snapshot) => mapSelected(snapshot, () => place(to, pointer)));
        editor.setState({ feedback: { snaps: marks, readout: lineReadout(from, to, state.picture.storageUnit) } });
      },
    };
  };
