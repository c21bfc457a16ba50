import { placeTypeblock } from '../edit/layout/typeblock';
import { boxBetween, heightOf, pointIn, widthOf, type Box } from '../geometry/box';
import { point } from '../geometry/point';
import { typeblockBox } from '../model/picture';
import { preview } from '../store/history';
import { isLayingOut, shownPage } from '../store/layout';
import type { Editor, EditorState, Feedback } from '../store/state';
import { sizeReadout } from './readout';
import { CORNERS, resizeCursor, SIDE_MIDDLES } from './select/frameHandles';
import type { Handle } from './select/handle';
import { hoverPoint } from './shapeTools';
import { snapPoint } from './snapping/snap';
import type { Drag, ToolFactory } from './tool';
import { twoPointTool } from './twoPoints';

/** In bp. */
const SMALLEST_SIDE = 1;

/** Previews the typeblock, and says whether it is large enough to keep. */
function show(editor: Editor, box: Box, feedback: Feedback): boolean {
  const [width, height] = [widthOf(box), heightOf(box)];
  const isLargeEnough = Math.min(width, height) >= SMALLEST_SIDE;
  preview(editor, isLargeEnough ? placeTypeblock(box) : (snapshot) => snapshot);
  const readout = sizeReadout(width, height, editor.getState().picture.storageUnit);
  editor.setState({ feedback: { ...feedback, readout } });
  return isLargeEnough;
}

/** The typeblock is stored as it lies on odd pages, so the tool shows all pages again. */
export const typeblockTool: ToolFactory = (editor) =>
  twoPointTool(editor, {
    begin: (pointer) => hoverPoint(editor, pointer),
    stretch(start, pointer) {
      const { point: corner, marks } = snapPoint(editor.getState(), pointer);
      editor.setState({ layoutMode: true, layoutPage: null });
      return show(editor, boxBetween(start, corner), { snaps: marks, measuredFrom: { point: start, as: 'size' } });
    },
  });

/** `u` and `v` place the handle in the typeblock. One in the middle of a side moves only that side. */
function resizeDrag(editor: Editor, box: Box, u: number, v: number): Drag {
  const still = pointIn(box, u === 1 ? 0 : 1, v === 1 ? 0 : 1);
  return {
    move(pointer) {
      const { point: at, marks } = snapPoint(editor.getState(), pointer);
      const corner = point(u === 0.5 ? box.minX : at.x, v === 0.5 ? box.minY : at.y);
      show(editor, boxBetween(still, corner), { snaps: marks });
    },
  };
}

/** They show while nothing is selected, and not on even pages, where the typeblock is out of its stored place. */
export function typeblockHandles(state: EditorState): Handle[] {
  const box = typeblockBox(state.picture);
  if (!box || !isLayingOut(state) || (shownPage(state) ?? 1) % 2 === 0) return [];
  return [...CORNERS, ...SIDE_MIDDLES].map(([u, v]) => ({
    at: pointIn(box, u, v),
    look: 'typeblock',
    cursor: resizeCursor(u, v),
    drag: (editor) => resizeDrag(editor, box, u, v),
  }));
}
