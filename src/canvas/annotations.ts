import { cornersOf, heightOf, widthOf } from '../geometry/box';
import { apply } from '../geometry/matrix';
import { point } from '../geometry/point';
import { polygon, polyline, rectangle } from '../geometry/shapes';
import { baseName } from '../model/fileNames';
import { isFramed } from '../model/layout';
import { imageFrame } from '../scene/bounds';
import { frameRectangle } from '../scene/frames';
import type { ImagePrimitive, Primitive, SceneNode } from '../scene/types';
import { INK } from './palette';
import { caption, hairline, type Sketch } from './sketch';

// What the editor shows of an object that no export does.

/** How far, in pixels, an annotation may reach beyond its object's box. */
export const ANNOTATION_REACH = 18;
/** And how far a hairline or a smoothed edge may. */
const EDGE_REACH = 2;

const DASHED = [5, 4];

function hasProblem(primitive: Primitive): boolean {
  if (primitive.kind === 'copies') return primitive.primitives.some(hasProblem);
  return (
    primitive.kind === 'text' && (primitive.problem !== null || primitive.overflow > 0 || primitive.missing !== '')
  );
}

const isMarked = ({ primitives, children }: SceneNode): boolean =>
  primitives.some((primitive) => primitive.kind === 'image' || hasProblem(primitive)) || children.some(isMarked);

/** How far, in pixels, all that is drawn for a node may reach beyond its box. */
export const reachOf = (node: SceneNode): number => (isMarked(node) ? ANNOTATION_REACH : EDGE_REACH);

function drawPlaceholder(sketch: Sketch, primitive: ImagePrimitive, { box }: SceneNode): void {
  const [a, b, c, d] = cornersOf(imageFrame(primitive)).map((corner) => apply(primitive.bitmap.transform, corner));
  hairline(sketch, [polygon([a!, b!, c!, d!]), polyline([a!, c!]), polyline([b!, d!])], INK.placeholder);
  if (!box) return;
  // At the bottom, since the top is where frames have their names.
  const corner = point(box.minX, Math.max(box.minY, box.maxY - ANNOTATION_REACH * sketch.pixel));
  caption(sketch, baseName(primitive.bitmap.filename), corner, INK.readout, widthOf(box));
}

function drawProblemMark({ context, pixel }: Sketch, { box }: SceneNode): void {
  if (!box) return;
  context.save();
  context.transform(pixel, 0, 0, pixel, box.maxX, box.minY);
  context.fillStyle = INK.problem;
  context.fill(new Path2D('M7-11l6 11H1zM6.25-7v3.5h1.5V-7zm0 4.5V-1h1.5v-1.5z'), 'evenodd');
  context.restore();
}

function drawFrame(sketch: Sketch, node: SceneNode): void {
  const area = frameRectangle(node);
  if (!area || !isFramed(node.object)) return;
  const hasRoom = widthOf(area) > 0 && heightOf(area) > 0;
  hairline(sketch, [rectangle(area)], hasRoom ? INK.frame : INK.problem, DASHED);
}

export function annotate(sketch: Sketch, node: SceneNode): void {
  for (const primitive of node.primitives) {
    if (primitive.kind === 'clip') hairline(sketch, primitive.outline, INK.construction, DASHED);
    else if (primitive.kind === 'image' && !primitive.image) drawPlaceholder(sketch, primitive, node);
    else if (hasProblem(primitive)) drawProblemMark(sketch, node);
  }
  drawFrame(sketch, node);
}
