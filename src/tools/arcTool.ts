import { add, angleOf, coincide, distance, polar, subtract, type Point } from '../geometry/point';
import { arc, polyline } from '../geometry/shapes';
import { fromOutline } from '../model/pathGeometry';
import { finishDrawing } from '../store/toolChoice';
import { angleReadout, lineReadout } from './readout';
import { hoverPoint, previewPath } from './shapeTools';
import { snapPoint } from './snapping/snap';
import { isDrag, type Pointer, type ToolFactory } from './tool';

const FULL_TURN = 2 * Math.PI;

/** The turn nearest to `near` that ends at the same angle as `turn`. */
const unwound = (turn: number, near: number): number => turn - Math.round((turn - near) / FULL_TURN) * FULL_TURN;

/** As with compasses: the centre, where the arc starts, and then how far round it goes, either way. */
export const arcTool: ToolFactory = (editor) => {
  let [centre, start]: (Point | undefined)[] = [];
  let press: Pointer | null = null;
  let sweep = 0;

  /** Shows the radius or the arc, and gives the point that the pointer means. */
  function show(pointer: Pointer): Point {
    if (!centre) return hoverPoint(editor, pointer);
    const state = editor.getState();
    const { point: at, marks } = snapPoint(state, pointer, { from: centre, vertices: [centre] });
    const feedback = { snaps: marks, measuredFrom: { point: centre, as: 'polar' } } as const;
    if (!start) {
      const radius = coincide(centre, at) ? null : fromOutline([polyline([centre, at])]);
      previewPath(editor, radius, { ...feedback, readout: lineReadout(centre, at, state.picture.storageUnit) });
      return at;
    }
    const [radius, from] = [distance(centre, start), angleOf(subtract(start, centre))];
    sweep = unwound(angleOf(subtract(at, centre)) - from, sweep) % FULL_TURN;
    const spokes = [start, add(centre, polar(radius, from + sweep))].map(
      (end) => ({ kind: 'line', from: centre!, to: end }) as const,
    );
    const geometry = Math.abs(sweep) > 1e-6 ? fromOutline([arc(centre, radius, from, sweep)]) : null;
    previewPath(editor, geometry, { ...feedback, snaps: [...marks, ...spokes], readout: angleReadout(sweep) });
    return at;
  }

  return {
    move: show,
    down(pointer) {
      press = centre ? null : pointer;
      centre ??= show(pointer);
    },
    up(pointer) {
      const at = show(pointer);
      if (!centre || (press && !isDrag(press, pointer))) return;
      if (!start) {
        if (!coincide(at, centre)) start = at;
      } else if (Math.abs(sweep) > 1e-6) {
        [centre, start, sweep] = [undefined, undefined, 0];
        finishDrawing(editor);
      }
    },
  };
};
