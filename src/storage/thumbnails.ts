import { centreOf, heightOf, widthOf } from '../geometry/box';
import { canvasPainter } from '../scene/canvasPainter';
import { paintPrimitive } from '../scene/painter';
import type { Primitive, SceneNode } from '../scene/types';
import { bytesOf } from './files';
import { createPacer } from './slices';

const [WIDTH, HEIGHT, MARGIN] = [240, 176, 4];
const PRIMITIVES_BETWEEN_PAUSES = 50;

function* primitivesIn(node: SceneNode): Generator<Primitive> {
  yield* node.primitives;
  for (const child of node.children) yield* primitivesIn(child);
}

/** A small PNG of the scene, painted in slices of time. Null if it stops being wanted on the way. */
export async function thumbnailOf(root: SceneNode, isWanted: () => boolean): Promise<Uint8Array | null> {
  const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  if (root.box) {
    const centre = centreOf(root.box);
    const scale = Math.min((WIDTH - 2 * MARGIN) / widthOf(root.box), (HEIGHT - 2 * MARGIN) / heightOf(root.box), 2);
    context.setTransform(scale, 0, 0, scale, WIDTH / 2 - centre.x * scale, HEIGHT / 2 - centre.y * scale);
  }
  const [painter, pace] = [canvasPainter(context, () => new Path2D()), createPacer()];
  let count = 0;
  for (const primitive of primitivesIn(root)) {
    paintPrimitive(primitive, painter);
    if (++count % PRIMITIVES_BETWEEN_PAUSES !== 0) continue;
    // Reading makes the canvas paint now, and not all at once at the end.
    context.getImageData(0, 0, 1, 1);
    await pace();
    if (!isWanted()) return null;
  }
  return bytesOf(await canvas.convertToBlob());
}
