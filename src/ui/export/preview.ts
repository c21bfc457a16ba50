import { loadFigure } from '../../export/figure';
import type { ExportOptions } from '../../export/types';
import { heightOf, widthOf, type Box } from '../../geometry/box';
import type { Picture } from '../../model/picture';
import { canvasPainter } from '../../scene/canvasPainter';
import { paintNode } from '../../scene/painter';
import { isLargeToExport } from '../../storage/jobs/fileJobs';
import type { Job } from '../../storage/jobs/job';

export interface Preview {
  /** The part of the page that the export shows. */
  readonly area: Box;
  readonly image: ImageBitmap;
}

interface Request {
  readonly picture: Picture;
  readonly options: Pick<ExportOptions, 'bounds' | 'margin' | 'labels'>;
  readonly pixelRatio: number;
}

/** In CSS pixels: the most room that the dialog has for it. */
const [WIDTH, HEIGHT] = [580, 480];
/** In pixels for each bp, so that a small figure is not blown up beyond recognition. */
const LARGEST_SCALE = 4;

export const previewJob: Job<Request, Preview> = {
  step: 'Painting the preview',
  isLarge: ({ picture }) => isLargeToExport(picture),
  async run({ picture, options, pixelRatio }, host) {
    const { root, area } = await loadFigure(picture, options, host);
    const scale = pixelRatio * Math.min(WIDTH / widthOf(area), HEIGHT / heightOf(area), LARGEST_SCALE);
    const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
    const canvas = new OffscreenCanvas(pixels(widthOf(area)), pixels(heightOf(area)));
    // This keeps the painting on this thread, and off the graphics process that the window needs.
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.scale(scale, scale);
    context.translate(-area.minX, -area.minY);
    paintNode(
      root,
      canvasPainter(context, () => new Path2D()),
    );
    return { area, image: canvas.transferToImageBitmap() };
  },
};
