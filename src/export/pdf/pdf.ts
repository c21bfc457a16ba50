import { heightOf, widthOf } from '../../geometry/box';
import { compose, type Matrix } from '../../geometry/matrix';
import { paintNode } from '../../scene/painter';
import { prepareImages } from '../bitmaps';
import { loadFigure } from '../figure';
import { matrixText } from '../numbers';
import { packSource } from '../source';
import { ExportError, type Exporter } from '../types';
import { within } from '../within';
import { PdfFile } from './file';
import { addFonts } from './fonts';
import { addImage } from './images';
import { PdfPainter } from './painter';

/** Acrobat's limits: the side of a page in its units, and the unit in bp. */
const LONGEST_SIDE = 14_400;
const LARGEST_UNIT = 75_000;

const largePageWarning = (unit: number): string =>
  `The figure is longer than the 200 inches of an ordinary PDF page, so its page is measured in units of ${unit} bp. ` +
  `Programs that ignore this, such as pdfTeX, show it at 1/${unit} of its size.`;

export const exportPdf: Exporter = async (picture, options, host) => {
  const { root: whole, area, warnings } = await loadFigure(picture, options, host);
  const root = within(whole, area);
  const unit = Math.ceil(Math.max(widthOf(area), heightOf(area)) / LONGEST_SIDE);
  if (unit > LARGEST_UNIT) {
    throw new ExportError('The figure is longer than the 381 km that a PDF page can be. Export a smaller area.');
  }
  const size = { width: widthOf(area) / unit, height: heightOf(area) / unit };
  const file = new PdfFile(size, unit, picture.root.description.trim());
  const source = options.source ? packSource(picture) : null;
  if (source?.packed) file.attachDrawing(source.packed);

  const fromArea: Matrix = [1 / unit, 0, 0, 1 / unit, -area.minX / unit, -area.minY / unit];
  const painter = new PdfPainter({
    file,
    fonts: await addFonts(file, root, host.typesetter),
    images: await prepareImages(root, (image) => addImage(file, image, host)),
    toPaper: compose([1, 0, 0, -1, 0, size.height], fromArea),
  });
  paintNode(root, painter);
  return {
    bytes: await file.finish(`${matrixText(fromArea, 6)} cm\n${painter.lines.join('\n')}`),
    warnings: [...warnings, ...(unit > 1 ? [largePageWarning(unit)] : []), ...(source?.warnings ?? [])],
  };
};
