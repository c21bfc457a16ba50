import { selectedObjects } from '../../edit/snapshot';
import { stretchSelection, transformSelection } from '../../edit/transform';
import { boxAt, centreOf, heightOf, pointIn, widthOf, type Box } from '../../geometry/box';
import { about, rotation, scaling, type Matrix } from '../../geometry/matrix';
import { add, angleOf, point, subtract, type Point } from '../../geometry/point';
import { isShape, type DrawingObject } from '../../model/objects';
import { chainOf, descendants } from '../../model/tree';
import { preview } from '../../store/history';
import type { Editor, EditorState, Feedback } from '../../store/state';
import { angleReadout, sizeReadout } from '../readout';
import { ANGLE_STEP, snapPoint } from '../snapping/snap';
import type { Drag, Pointer } from '../tool';
import type { Handle } from './handle';
import { movingIds } from './moveDrag';

/** In pixels. */
const ROTATE_OFFSET = 24;
const SHEAR_OFFSET = 14;
const ROOM_TO_HOLD = 20;
const ROOM_FOR_SIDES = 28;
const ROOM_FOR_SHEAR = 64;

/** A shape cannot be flattened altogether: nothing could bring it back. */
const SMALLEST_SCALE = 1e-3;

function show(editor: Editor, matrix: Matrix, feedback: Feedback, stretches = false): void {
  preview(editor, stretches ? stretchSelection(matrix) : (snapshot) => transformSelection(snapshot, matrix));
  editor.setState({ feedback });
}

/** Turned copies cannot be stretched one way, and a label or a bitmap on its own seldom should be. */
function keepsProportions(objects: readonly DrawingObject[]): boolean {
  const turns = (object: DrawingObject): boolean =>
    isShape(object) && chainOf(object).some(({ kind }) => kind === 'rotational' || kind === 'spiral');
  return (
    objects.every(({ kind }) => kind === 'text' || kind === 'bitmap') ||
    objects.some((object) => [...descendants(object)].some(turns))
  );
}

/** `u` and `v` place the handle in the frame. Shift turns the keeping of proportions on or off; Alt scales about the centre. */
function scaleDrag(editor: Editor, press: Pointer, frame: Box, u: number, v: number): Drag {
  const [grip, moving] = [pointIn(frame, u, v), movingIds(editor.getState())];
  const isProportional = keepsProportions(selectedObjects(editor.getState()));
  return {
    move(pointer) {
      const state = editor.getState();
      const { point: at, marks } = snapPoint(
        state,
        { ...pointer, point: add(grip, subtract(pointer.point, press.point)) },
        { moving },
      );
      const still = pointer.alt ? centreOf(frame) : pointIn(frame, 1 - u, 1 - v);
      const factor = (axis: 'x' | 'y'): number | null => {
        if (Math.abs(grip[axis] - still[axis]) < 1e-9) return null;
        const ratio = (at[axis] - still[axis]) / (grip[axis] - still[axis]);
        return Math.abs(ratio) < SMALLEST_SCALE ? SMALLEST_SCALE : ratio;
      };
      const [fx, fy] = [factor('x'), factor('y')];
      const even = Math.max(Math.abs(fx ?? 0), Math.abs(fy ?? 0)) || 1;
      const isEven = pointer.shift !== isProportional;
      const [sx, sy] = isEven ? [even * Math.sign(fx ?? 1), even * Math.sign(fy ?? 1)] : [fx ?? 1, fy ?? 1];
      const readout = sizeReadout(widthOf(frame) * sx, heightOf(frame) * sy, state.picture.storageUnit);
      show(editor, scaling(sx, sy, still), { snaps: marks, readout }, !isEven);
    },
  };
}

const stepped = (angle: number, pointer: Pointer): number =>
  pointer.shift ? Math.round(angle / ANGLE_STEP) * ANGLE_STEP : angle;

function rotateDrag(editor: Editor, press: Pointer, centre: Point): Drag {
  return {
    move(pointer) {
      const turn = angleOf(subtract(pointer.point, centre)) - angleOf(subtract(press.point, centre));
      const angle = stepped(Math.atan2(Math.sin(turn), Math.cos(turn)), pointer);
      show(editor, rotation(angle, centre), { readout: angleReadout(angle), snaps: [{ kind: 'centre', at: centre }] });
    },
  };
}

/** Slides the side at `u`, `v` along itself, while the opposite side, or with Alt the centre, stays. */
function shearDrag(editor: Editor, press: Pointer, frame: Box, u: number, v: number): Drag {
  return {
    move(pointer) {
      const still = pointer.alt ? centreOf(frame) : pointIn(frame, 1 - u, 1 - v);
      const [arm, slide] = [subtract(pointIn(frame, u, v), still), subtract(pointer.point, press.point)];
      const isLevel = u === 0.5;
      const angle = stepped(Math.atan(isLevel ? slide.x / arm.y : slide.y / arm.x), pointer);
      const slope = Math.tan(Math.max(-5 * ANGLE_STEP, Math.min(5 * ANGLE_STEP, angle)));
      show(editor, about(isLevel ? [1, 0, slope, 1, 0, 0] : [1, slope, 0, 1, 0, 0], still), {
        readout: angleReadout(Math.atan(slope)),
      });
    },
  };
}

export const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;
export const SIDE_MIDDLES = [
  [0.5, 0],
  [1, 0.5],
  [0.5, 1],
  [0, 0.5],
] as const;

export function resizeCursor(u: number, v: number): string {
  if (u === 0.5 || v === 0.5) return u === 0.5 ? 'ns-resize' : 'ew-resize';
  return u === v ? 'nwse-resize' : 'nesw-resize';
}

/** The frame as it is shown. That of a letter or a dot stands off, or its handles would leave nothing to drag it by. */
export function shownFrame({ view: { scale } }: EditorState, frame: Box): Box {
  const least = ROOM_TO_HOLD / scale;
  if (Math.min(widthOf(frame), heightOf(frame)) >= least) return frame;
  const [width, height, { x, y }] = [
    Math.max(widthOf(frame), least),
    Math.max(heightOf(frame), least),
    centreOf(frame),
  ];
  return boxAt(x - width / 2, y - height / 2, width, height);
}

/** The handles that scale, rotate and shear. A small frame shows fewer, so that it can still be dragged. */
export function frameHandles(state: EditorState, frame: Box): Handle[] {
  const [{ scale }, shown] = [state.view, shownFrame(state, frame)];
  const [width, height] = [widthOf(frame) * scale, heightOf(frame) * scale];
  const scaler =
    (look: 'corner' | 'side') =>
    ([u, v]: readonly [number, number]): Handle => ({
      at: pointIn(shown, u, v),
      look,
      cursor: resizeCursor(u, v),
      drag: (editor, press) => scaleDrag(editor, press, frame, u, v),
    });
  const shearer = (u: number, v: number): Handle => ({
    at: add(pointIn(frame, u, v), point(((2 * u - 1) * SHEAR_OFFSET) / scale, ((2 * v - 1) * SHEAR_OFFSET) / scale)),
    look: u === 0.5 ? 'shear-x' : 'shear-y',
    cursor: u === 0.5 ? 'col-resize' : 'row-resize',
    drag: (editor, press) => shearDrag(editor, press, frame, u, v),
  });
  const top = pointIn(shown, 0.5, 0);
  return [
    ...CORNERS.map(scaler('corner')),
    ...(Math.min(width, height) >= ROOM_FOR_SIDES ? SIDE_MIDDLES.map(scaler('side')) : []),
    ...(Math.min(width, height) >= ROOM_FOR_SHEAR ? [shearer(0.5, 1), shearer(1, 0.5)] : []),
    {
      at: subtract(top, point(0, ROTATE_OFFSET / scale)),
      look: 'rotate',
      tether: top,
      cursor: 'grab',
      drag: (editor, press) => rotateDrag(editor, press, centreOf(frame)),
    },
  ];
}
