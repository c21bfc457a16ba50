import type { ExportHost, Surface } from '../../export/types';
import { createImageLibrary } from '../../scene/images';
import { bytesOf } from '../../storage/files';
import type { ImageFiles } from '../../store/state';
import type { Typesetter } from '../../typeset/types';

async function createSurface(width: number, height: number): Promise<Surface> {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error(`The browser has no room for an image of ${width} × ${height} pixels.`);
  return { context, createPath: () => new Path2D(), toPng: async () => bytesOf(await canvas.convertToBlob()) };
}

/** A page cannot follow a link to a file, so a link finds the image that the user has given for it. */
export function createBrowserHost(typesetter: Typesetter, imageFiles: ImageFiles): ExportHost {
  return {
    typesetter,
    images: createImageLibrary({
      read: async (link) => imageFiles.get(link) ?? null,
      decode: (bytes, type) => createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>], { type })),
    }),
    createSurface,
    pathFromOutput: (link) => link.replaceAll('\\', '/'),
  };
}
