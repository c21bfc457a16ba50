import { concatenate } from '../../codec/bytes';
import { pngChunks } from '../../codec/pngChunks';
import { compose, IDENTITY, type Matrix } from '../../geometry/matrix';
import type { Size } from '../../model/paper';
import type { LoadedImage } from '../../scene/images';
import { surfaceShowing } from '../bitmaps';
import { readJpeg, type Jpeg } from '../../codec/jpeg';
import type { ExportHost } from '../types';
import { DEVICE_SPACES } from './colour';
import type { PdfFile, Reference } from './file';

export interface PdfImage {
  readonly object: Reference;
  /** From the unit square in which PDF draws an image to the image's pixels. */
  readonly matrix: Matrix;
}

const PNG_PALETTE = 3;
/** By colour type, for those without alpha. */
const PNG_CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, [PNG_PALETTE]: 1 };
/** With any of these, the stored samples are not the colours that show. */
const PNG_ADJUSTMENTS = ['tRNS', 'iCCP', 'cICP'];
const SRGB_GAMMA = 45_455;

const imageDictionary = ({ width, height }: Size, rest: object): object => ({
  Type: 'XObject',
  Subtype: 'Image',
  Width: width,
  Height: height,
  BitsPerComponent: 8,
  Interpolate: true,
  ...rest,
});

function addJpeg(file: PdfFile, jpeg: Jpeg): Reference {
  const { channels, profile } = jpeg;
  const hasProfile = channels === 3 && profile.length > 0;
  const dictionary = imageDictionary(jpeg, {
    Filter: 'DCTDecode',
    ColorSpace: hasProfile ? ['ICCBased', file.add({ N: channels }, profile)] : DEVICE_SPACES[channels],
    Decode: channels === 4 && jpeg.isAdobe ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
  });
  return file.add(dictionary, jpeg.bytes);
}

/** PDF reads the compressed data of an opaque PNG as it is, unless it is interlaced. Null for any other. */
function addPlainPng(file: PdfFile, image: LoadedImage): Reference | null {
  const chunks = pngChunks(image.bytes);
  const dataOf = (wanted: string): Uint8Array[] => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);
  const [depth, colourType = -1, , , interlace] = dataOf('IHDR')[0]?.subarray(8) ?? [];
  const gamma = dataOf('gAMA')[0]?.reduce((value, byte) => value * 256 + byte, 0) ?? SRGB_GAMMA;
  const isAdjusted = Math.abs(gamma - SRGB_GAMMA) > 500 || chunks.some(({ type }) => PNG_ADJUSTMENTS.includes(type));
  const channels = PNG_CHANNELS[colourType];
  if (!channels || interlace || isAdjusted || dataOf('IEND').length === 0) return null;

  const palette = concatenate(dataOf('PLTE'));
  const dictionary = imageDictionary(image, {
    BitsPerComponent: depth,
    ColorSpace:
      colourType === PNG_PALETTE ? ['Indexed', 'DeviceRGB', palette.length / 3 - 1, palette] : DEVICE_SPACES[channels],
    Filter: 'FlateDecode',
    DecodeParms: { Predictor: 15, Colors: channels, BitsPerComponent: depth, Columns: image.width },
  });
  return file.add(dictionary, concatenate(dataOf('IDAT')));
}

/** Viewers smooth colour and alpha separately, so clear pixels that were left black would darken the edges beside them. */
function colourSource(data: Uint8ClampedArray, pixel: number, neighbours: readonly number[]): number {
  if (data[4 * pixel + 3]) return pixel;
  return pixel + (neighbours.find((step) => data[4 * (pixel + step) + 3]) ?? 0);
}

async function addPixels(file: PdfFile, image: LoadedImage, host: ExportHost): Promise<Reference> {
  const { context } = await surfaceShowing(image, host);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const alphas = new Uint8Array(image.width * image.height);
  const colours = new Uint8Array(3 * alphas.length);
  const row = image.width;
  const neighbours = [-1, 1, -row, row, -row - 1, -row + 1, row - 1, row + 1];
  for (let pixel = 0; pixel < alphas.length; pixel++) {
    alphas[pixel] = data[4 * pixel + 3]!;
    const source = colourSource(data, pixel, neighbours);
    for (let channel = 0; channel < 3; channel++) colours[3 * pixel + channel] = data[4 * source + channel]!;
  }
  const isOpaque = alphas.every((alpha) => alpha === 255);
  const SMask = isOpaque ? undefined : file.add(imageDictionary(image, { ColorSpace: 'DeviceGray' }), alphas);
  return file.add(imageDictionary(image, { ColorSpace: 'DeviceRGB', SMask }), colours);
}

export async function addImage(file: PdfFile, image: LoadedImage, host: ExportHost): Promise<PdfImage> {
  const jpeg = image.type === 'image/jpeg' ? readJpeg(image.bytes) : null;
  const { width, height } = jpeg ?? image;
  const matrix = compose(jpeg?.upright ?? IDENTITY, [width, 0, 0, -height, 0, height]);
  if (jpeg) return { object: addJpeg(file, jpeg), matrix };
  const plain = image.type === 'image/png' ? addPlainPng(file, image) : null;
  return { object: plain ?? (await addPixels(file, image, host)), matrix };
}
