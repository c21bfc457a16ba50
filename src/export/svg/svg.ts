import { toBase64 } from '../../codec/base64';
import { heightOf, widthOf, type Box } from '../../geometry/box';
import { IDENTITY } from '../../geometry/matrix';
import type { Picture } from '../../model/picture';
import { descendants } from '../../model/tree';
import type { LoadedImage } from '../../scene/images';
import { paintNode } from '../../scene/painter';
import { prepareImages, surfaceShowing } from '../bitmaps';
import { loadFigure, quoted } from '../figure';
import { readJpeg } from '../../codec/jpeg';
import { matrixText, numbersText } from '../numbers';
import type { Exporter, ExportHost } from '../types';
import { within } from '../within';
import { Definitions, isWritable, startTag } from './markup';
import { SvgPainter, titleOf } from './painter';

/** Viewers of SVG have to know only PNG and JPEG. */
async function defineImage(image: LoadedImage, definitions: Definitions, host: ExportHost): Promise<string> {
  const jpeg = image.type === 'image/jpeg' ? readJpeg(image.bytes) : null;
  const ownBytes = image.type === 'image/png' ? image.bytes : jpeg?.bytes;
  const bytes = ownBytes ?? (await (await surfaceShowing(image, host)).toPng());
  const { width, height } = jpeg ?? image;
  return definitions.idOf('image', {
    width: String(width),
    height: String(height),
    transform: jpeg && jpeg.upright !== IDENTITY ? `matrix(${matrixText(jpeg.upright)})` : undefined,
    'xlink:href': `data:image/${jpeg ? 'jpeg' : 'png'};base64,${toBase64(bytes)}`,
  });
}

/** SVG's pt is TeX's bp. */
function rootTag(area: Box): string {
  const [width, height] = [widthOf(area), heightOf(area)];
  return startTag('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${numbersText([width], 4)}pt`,
    height: `${numbersText([height], 4)}pt`,
    viewBox: numbersText([area.minX, area.minY, width, height], 4),
  });
}

function unwritableDescriptions({ root }: Picture): string[] {
  const descriptions = new Set([...descendants(root)].map(({ description }) => description));
  return [...descriptions]
    .filter((description) => !isWritable(description))
    .map(
      (text) => `The description ${quoted(text)} has characters that SVG cannot hold, so each is written as \ufffd.`,
    );
}

export const exportSvg: Exporter = async (picture, options, host) => {
  const { root: whole, area, warnings } = await loadFigure(picture, options, host);
  const root = within(whole, area);
  const definitions = new Definitions();
  const painter = new SvgPainter(
    definitions,
    await prepareImages(root, (image) => defineImage(image, definitions, host)),
  );
  for (const child of root.children) paintNode(child, painter);

  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    rootTag(area) + titleOf(root),
    ...(definitions.elements.length > 0 ? ['<defs>', ...definitions.elements, '</defs>'] : []),
    ...painter.finish(),
    '</svg>\n',
  ];
  return {
    bytes: new TextEncoder().encode(lines.join('\n')),
    warnings: [...warnings, ...unwritableDescriptions(picture)],
  };
};
