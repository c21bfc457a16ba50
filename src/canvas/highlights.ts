import { anchorOf } from '../edit/labels';
import { locate, selectedObjects } from '../edit/snapshot';
import { grow } from '../geometry/box';
import { translation } from '../geometry/matrix';
import { transformOutline, type Outline } from '../geometry/outline';
import { add, coincide, ORIGIN, point } from '../geometry/point';
import { polyline, rectangle } from '../geometry/shapes';
import { toOutline } from '../model/pathGeometry';
import type { DrawingObject, ObjectId } from '../model/objects';
import { basePath } from '../model/tree';
import type { Context2D } from '../scene/canvasPainter';
import { nodeOf } from '../scene/scene';
import { frameOf, silhouetteOf } from '../scene/silhouette';
import { contextOf, selectionFrame, shapeInPoints } from '../store/derived';
import { shownShift } from '../store/layout';
import type { EditorState } from '../store/state';
import { INK } from './palette';
import { hairline, sketchOn, type Sketch } from './sketch';

/** A larger selection shows only its frame. */
const MOST_TO_TRACE = 200;

function asShown(state: EditorState, object: DrawingObject, outline: Outline): Outline {
  const shift = shownShift(state, object);
  return coincide(shift, ORIGIN) ? outline : transformOutline(translation(shift), outline);
}

function traceObject(sketch: Sketch, state: EditorState, object: DrawingObject, width: number): void {
  const node = nodeOf(object, contextOf(state));
  const frame = object.kind === 'group' && frameOf(node);
  const outline = frame ? [rectangle(frame)] : silhouetteOf(node);
  hairline(sketch, asShown(state, object, outline), INK.accent, [], width);
}

/** A small cross where LaTeX pins the label. */
function markAnchor(sketch: Sketch, state: EditorState, object: DrawingObject | undefined): void {
  const anchor = object?.kind === 'text' && anchorOf(object, state.host.typesetter);
  if (!anchor) return;
  const arms = [point(5, 0), point(0, 5)].map((arm) =>
    polyline([-1, 1].map((way) => add(anchor, point(way * arm.x * sketch.pixel, way * arm.y * sketch.pixel)))),
  );
  hairline(sketch, arms, INK.snap);
}

/** Thin lines along what is selected, hovered or entered. */
export function drawHighlights(context: Context2D, state: EditorState, pixelRatio: number): void {
  const sketch = sketchOn(context, state.view, pixelRatio);
  const find = (id: ObjectId | undefined): DrawingObject | undefined =>
    id === undefined ? id : locate(state.picture.root, id)?.object;

  const entered = find(state.scope.at(-1));
  const enteredBox = entered && nodeOf(entered, contextOf(state)).box;
  if (enteredBox) hairline(sketch, [rectangle(grow(enteredBox, 6 * sketch.pixel))], INK.placeholder, [4, 4]);

  if (state.labelEdit) {
    const label = find(state.labelEdit.id);
    if (!state.labelEdit.source.replaceAll('$', '').trim()) markAnchor(sketch, state, label);
    return;
  }
  const hovered = find(state.feedback.hover);
  if (hovered) traceObject(sketch, state, hovered, 1.5);
  if (state.tool !== 'select' && state.before) return;

  const [inPoints, selected, frame] = [shapeInPoints(state), selectedObjects(state), selectionFrame(state)];
  if (state.lift)
    hairline(sketch, transformOutline(translation(state.lift), frame ? [rectangle(frame)] : []), INK.accent);
  else if (inPoints) hairline(sketch, asShown(state, inPoints, toOutline(basePath(inPoints))), INK.accent);
  else if (selected.length <= MOST_TO_TRACE) for (const object of selected) traceObject(sketch, state, object, 1);
  if (selected.length === 1 && !state.lift) markAnchor(sketch, state, selected[0]);
}
