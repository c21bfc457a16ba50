import { heightOf, widthOf, type Box } from '../geometry/box';
import type { Size } from '../model/paper';
import { canvasPainter } from '../scene/canvasPainter';
import { paintNode } from '../scene/painter';
import { loadFigure } from './figure';
import { withPngChunk } from '../codec/pngChunks';
import { ExportError, type Exporter } from './types';

/** What the canvases of all current browsers can hold. */
const LONGEST_SIDE = 32_767;
const MOST_PIXELS = 16_384 ** 2 / 2;

/** An area that was asked for gets the nearest size; a crop is rounded up, so that it loses nothing. */
export function pixelSize(area: Box, dpi: number, isCrop: boolean): Size {
  const pixels = (length: number): number =>
    Math.max(1, isCrop ? Math.ceil((length * dpi) / 72 - 1e-6) : Math.round((length * dpi) / 72));
  return { width: pixels(widthOf(area)), height: pixels(heightOf(area)) };
}

const canBeMade = ({ width, height }: Size): boolean =>
  Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_PIXELS;

function tooLarge(area: Box, size: Size, isCrop: boolean): ExportError {
  const [width, height] = [widthOf(area), heightOf(area)];
  let dpi = Math.ceil(72 * Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height))));
  while (dpi > 0 && !canBeMade(pixelSize(area, dpi, isCrop))) dpi--;
  const remedy = dpi > 0 ? `The largest resolution that works is ${dpi} dpi.` : 'Export a smaller area.';
  return new ExportError(`An image of ${size.width} × ${size.height} pixels is too large to make. ${remedy}`);
}

/** The chunk that gives the image its size on paper, so that `\includegraphics` sets it at the drawing's scale. */
function resolutionChunk(dpi: number): Uint8Array {
  const data = new DataView(new ArrayBuffer(9));
  const perMetre = Math.round(dpi / 0.0254);
  data.setUint32(0, perMetre);
  data.setUint32(4, perMetre);
  data.setUint8(8, 1);
  return new Uint8Array(data.buffer);
}

export const exportPng: Exporter = async (picture, options, host) => {
  const { root, area, warnings } = await loadFigure(picture, options, host);
  const isCrop = typeof options.bounds !== 'object';
  const size = pixelSize(area, options.dpi, isCrop);
  if (!canBeMade(size)) throw tooLarge(area, size, isCrop);

  const { context, createPath, toPng } = await host.createSurface(size.width, size.height);
  if (!options.alpha) {
    context.fillStyle = 'white';
    context.fillRect(0, 0, size.width, size.height);
  }
  context.scale(options.dpi / 72, options.dpi / 72);
  context.translate(-area.minX, -area.minY);
  paintNode(root, canvasPainter(context, createPath));
  return { bytes: withPngChunk(await toPng(), 'pHYs', resolutionChunk(options.dpi)), warnings };
};
