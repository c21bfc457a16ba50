import { createCanvas, Path2D } from '@napi-rs/canvas';
import { createNodeHost } from '../../src/cli/nodeHost';
import { heightOf, widthOf, type Box } from '../../src/geometry/box';
import type { DrawingObject } from '../../src/model/objects';
import { createPicture } from '../../src/model/picture';
import { canvasPainter, type Context2D } from '../../src/scene/canvasPainter';
import { sceneContext } from '../../src/scene/context';
import { paintNode } from '../../src/scene/painter';
import { loadNode } from '../../src/scene/scene';
import type { SceneNode } from '../../src/scene/types';

export const host = createNodeHost();
export const context = sceneContext({ ...createPicture(), clipTag: 'mask' }, host);

export const look = (object: DrawingObject): Promise<SceneNode> => loadNode(object, context);

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row. */
  readonly data: Uint8ClampedArray;
}

/** `area` of the page, on white, at `scale` pixels to the bp. */
export function rasterise(node: SceneNode, area: Box, scale = 1): Pixels {
  const [width, height] = [Math.ceil(widthOf(area) * scale), Math.ceil(heightOf(area) * scale)];
  const page = createCanvas(width, height).getContext('2d');
  page.fillStyle = 'white';
  page.fillRect(0, 0, width, height);
  page.setTransform(scale, 0, 0, scale, -scale * area.minX, -scale * area.minY);
  paintNode(
    node,
    canvasPainter(page as unknown as Context2D, () => new Path2D() as unknown as globalThis.Path2D),
  );
  return { width, height, data: page.getImageData(0, 0, width, height).data };
}

export const colourAt = ({ width, data }: Pixels, x: number, y: number): number[] => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3),
];

/** Antialiasing differs between a glyph, a stroke and a filled outline, but by less than this. */
const NOTICEABLE = 110;

/** How many pixels of `area` tell two objects apart. */
export async function changedPixels(one: DrawingObject, other: DrawingObject, area: Box, scale = 1): Promise<number> {
  const [a, b] = [rasterise(await look(one), area, scale).data, rasterise(await look(other), area, scale).data];
  const differs = (i: number) => Math.abs(a[i]! - b[i]!) > NOTICEABLE;
  let count = 0;
  for (let i = 0; i < a.length; i += 4) if (differs(i) || differs(i + 1) || differs(i + 2)) count++;
  return count;
}
