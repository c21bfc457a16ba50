import { withGuides } from '../../edit/settings';
import { formatIn } from '../../geometry/quantities';
import { tiesOf, type Guide } from '../../model/ties';
import { preview } from '../../store/history';
import type { Editor, EditorState } from '../../store/state';
import { RULER_SIZE, toScreen } from '../../store/view';
import { snapPoint } from '../snapping/snap';
import type { Drag, Pointer } from '../tool';

export const guideAt = ({ picture }: EditorState, { point, reach }: Pointer): Guide | undefined =>
  tiesOf(picture.root).guides.find(({ axis, at }) => Math.abs(point[axis] - at) <= reach / 2);

/** The axis of the guide that a drag from here would make, if the pointer is on a ruler. */
export function rulerAt({ picture, view }: EditorState, { point, exact }: Pointer): Guide['axis'] | undefined {
  if (!picture.settings.showRulers || exact) return undefined;
  const { x, y } = toScreen(view, point);
  return y < RULER_SIZE ? 'y' : x < RULER_SIZE ? 'x' : undefined;
}

/** Moves a guide, or makes one. Dropped on a ruler, it goes. */
export function guideDrag(editor: Editor, axis: Guide['axis'], guide?: Guide): Drag {
  const start = editor.getState();
  const others = tiesOf(start.picture.root).guides.filter((other) => other !== guide);
  const withoutGuide = { ...start, ...withGuides(others)(start) };
  return {
    move(pointer) {
      const { point, marks } = snapPoint(withoutGuide, pointer);
      const isKept = !rulerAt(editor.getState(), pointer);
      const unit = start.picture.storageUnit;
      preview(editor, withGuides(isKept ? [...others, { axis, at: point[axis] }] : others));
      editor.setState({ feedback: isKept ? { snaps: marks, readout: `${formatIn(point[axis], unit)} ${unit}` } : {} });
    },
  };
}
