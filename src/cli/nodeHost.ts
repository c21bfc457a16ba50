import { readFileSync } from 'node:fs';
import type { ExportHost, Surface } from '../export/types';
import type { Context2D } from '../scene/canvasPainter';
import { createImageLibrary } from '../scene/images';
import type { Typesetter } from '../typeset/types';
import { linkFrom, locateLink } from './links';
import { createNodeTypesetter } from './typesetHost';

// Skia's classes do what the DOM's do under other names, hence the casts.

async function createSurface(width: number, height: number): Promise<Surface> {
  const skia = await import('@napi-rs/canvas');
  const canvas = skia.createCanvas(width, height);
  return {
    context: canvas.getContext('2d') as unknown as Context2D,
    createPath: () => new skia.Path2D() as unknown as Path2D,
    toPng: () => canvas.encode('png'),
  };
}

async function decode(bytes: Uint8Array): Promise<ImageBitmap> {
  const skia = await import('@napi-rs/canvas');
  return (await skia.loadImage(Buffer.from(bytes))) as unknown as ImageBitmap;
}

let typesetter: Typesetter | undefined;

/** For a drawing that lies in `folder`, with its output going to `outputFolder`. `given` files come first. */
export function createNodeHost(
  folder = '.',
  outputFolder = folder,
  given?: ReadonlyMap<string, Uint8Array>,
): ExportHost {
  const read = async (filename: string): Promise<Uint8Array | null> => {
    const file = locateLink(filename, folder);
    return given?.get(filename) ?? (file ? readFileSync(file) : null);
  };
  return {
    typesetter: (typesetter ??= createNodeTypesetter()),
    images: createImageLibrary({ read, decode }),
    createSurface,
    pathFromOutput: (filename) =>
      given?.has(filename) ? filename : linkFrom(outputFolder, locateLink(filename, folder) ?? filename),
  };
}
