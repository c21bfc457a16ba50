import { fromBase64 } from '../../codec/base64';
import { crc32 } from '../../codec/bytes';
import { readJpeg } from '../../codec/jpeg';
import { boxAt, grow, type Box } from '../../geometry/box';
import { compose, meanScale, type Matrix } from '../../geometry/matrix';
import { transformOutline } from '../../geometry/outline';
import { rectangle } from '../../geometry/shapes';
import { createBitmap, type Bitmap } from '../../model/objects';
import type { Size } from '../../model/paper';
import { imageType, type ImageType } from '../../scene/images';
import { OVERHANG, shareShown } from './clipping';
import { lengthIn, type Context } from './context';
import type { Loss } from './losses';
import { fitting, inRange } from './values';
import { clippedTo, portOf } from './viewports';
import type { SvgElement } from './xml';

interface Embedded extends Size {
  readonly filename: string;
  readonly bytes: Uint8Array;
}

const EXTENSIONS = { 'image/png': 'png', 'image/jpeg': 'jpg', 'image/gif': 'gif' } as const;
const SHORTEST_HEADER = 24;

function pixelSize(bytes: Uint8Array, type: ImageType): Size | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (type === 'image/png') return { width: view.getUint32(16), height: view.getUint32(20) };
  if (type === 'image/gif') return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
  const jpeg = readJpeg(bytes);
  return (
    jpeg &&
    (jpeg.upright[0] === 0 ? { width: jpeg.height, height: jpeg.width } : { width: jpeg.width, height: jpeg.height })
  );
}

function unpack(link: string): Embedded | null {
  const unescaped = link.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const bytes = fromBase64(unescaped.slice(unescaped.indexOf(',') + 1));
  const type = bytes && bytes.length >= SHORTEST_HEADER && imageType(bytes);
  const size = type && pixelSize(bytes, type);
  if (!size || size.width === 0 || size.height === 0) return null;
  // Named after its content, so that importing again makes no second file and takes no other image's name.
  return {
    ...size,
    bytes,
    filename: `image-${(crc32(bytes) >>> 0).toString(16).padStart(8, '0')}.${EXTENSIONS[type]}`,
  };
}

const unpacked = new WeakMap<SvgElement, Embedded | null>();

/** Whether to keep something that cannot be cut, such as a bitmap or a label. `box` is before `matrix`. */
export function survivesClips(box: Box, matrix: Matrix, { clips, reading }: Context): boolean {
  const outline = transformOutline(matrix, [rectangle(grow(box, -OVERHANG / meanScale(matrix)))]);
  const shares = clips.map((clip) => shareShown(clip, outline));
  if (shares.includes('none')) return false;
  if (shares.includes('part')) reading.losses.add('clip');
  return true;
}

export function drawImage(element: SvgElement, context: Context): Bitmap[] {
  const { reading, style } = context;
  const { attributes } = element;
  const leaveOut = (loss: Loss): [] => (reading.losses.add(loss), []);
  const link = attributes.href?.trim() ?? '';
  if (!/^data:/i.test(link)) return leaveOut('outside');
  if (!unpacked.has(element)) unpacked.set(element, unpack(link));
  const image = unpacked.get(element);
  if (!image) return leaveOut('image');

  const [givenWidth, givenHeight] = [
    lengthIn(context, attributes.width, 'x'),
    lengthIn(context, attributes.height, 'y'),
  ];
  const width = givenWidth ?? (image.width * (givenHeight ?? image.height)) / image.height;
  const height = givenHeight ?? (image.height * width) / image.width;
  if (width <= 0 || height <= 0) return [];
  const { minX, minY } = portOf(attributes, context);
  const [pixels, port] = [boxAt(0, 0, image.width, image.height), boxAt(minX, minY, width, height)];
  const transform = compose(context.matrix, fitting(pixels, port, attributes.preserveAspectRatio));
  if (!transform.every(inRange)) return leaveOut('vast');
  if (!survivesClips(pixels, transform, clippedTo(port, context))) return [];

  if (context.opacity < 1) reading.losses.add('imageOpacity');
  if (/pixelated|crisp-edges|optimizespeed/.test(style['image-rendering'] ?? '')) reading.losses.add('pixelated');
  reading.images.set(image.filename, image.bytes);
  return [createBitmap(image.filename, transform)];
}
