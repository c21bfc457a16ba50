import type { LoadedImage } from '../scene/images';
import { primitivesOf } from '../scene/leaves';
import type { SceneNode } from '../scene/types';
import type { ExportHost, Surface } from './types';

/** Painting does not wait, so each image is made ready beforehand, once however often it is placed. */
export async function prepareImages<Ready>(
  root: SceneNode,
  prepare: (image: LoadedImage) => Promise<Ready>,
): Promise<Map<LoadedImage, Ready>> {
  const ready = new Map<LoadedImage, Ready>();
  for (const primitive of primitivesOf(root)) {
    const image = primitive.kind === 'image' && primitive.image;
    if (image && !ready.has(image)) ready.set(image, await prepare(image));
  }
  return ready;
}

/** The image's pixels, just as the canvas shows them. */
export async function surfaceShowing(image: LoadedImage, host: ExportHost): Promise<Surface> {
  const surface = await host.createSurface(image.width, image.height);
  surface.context.drawImage(image.drawable, 0, 0);
  return surface;
}
