import { expect, test } from 'vitest';
import { pngChunks } from '../../../src/codec/pngChunks';
import { ExportError, type ExportOptions } from '../../../src/export/types';
import { boxAt } from '../../../src/geometry/box';
import { bp } from '../../../src/geometry/units';
import type { DrawingObject } from '../../../src/model/objects';
import { BLACK, NO_PAINT, rgb } from '../../../src/model/paint';
import { createPicture } from '../../../src/model/picture';
import { createMarker, DEFAULT_STROKE } from '../../../src/model/stroke';
import { box, exported, label, pixelsOf, type Pixels } from './support';

const RED_BOX = box(10, 20, 30, 40, rgb(1, 0, 0));

const pngOf = async (objects: DrawingObject[], options: Partial<ExportOptions>) =>
  (await exported(createPicture(objects), 'png', options)).bytes;

test('shows the area that is asked for, at the resolution that is asked for', async () => {
  const pixels = await pixelsOf(await pngOf([RED_BOX], { bounds: boxAt(5, 10, 50, 60), dpi: 144 }));
  expect([pixels.width, pixels.height]).toEqual([100, 120]);
  expect(pixels.at(10, 20)).toEqual([255, 0, 0, 255]);
  expect(pixels.at(9, 20)).toEqual([255, 255, 255, 255]);
  expect(pixels.at(10, 19)).toEqual([255, 255, 255, 255]);
});

test('states its resolution once, in pixels to the metre', async () => {
  const chunks = pngChunks(await pngOf([RED_BOX], { dpi: 254 })).filter(({ type }) => type === 'pHYs');
  expect(chunks.map(({ data }) => Buffer.from(data).toString('hex'))).toEqual(['000027100000271001']);
});

test('has a white background, or none with alpha', async () => {
  const cornerOf = async (alpha: boolean) =>
    (await pixelsOf(await pngOf([RED_BOX], { margin: 5, dpi: 72, alpha }), 'transparent')).at(0, 0);
  expect(await cornerOf(false)).toEqual([255, 255, 255, 255]);
  expect(await cornerOf(true)).toEqual([0, 0, 0, 0]);
});

function inkIn({ width, height, at }: Pixels) {
  let ink = 0;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) ink += 1 - at(x, y)[0]! / 255;
  return ink;
}

test.each<[string, DrawingObject]>([
  ['a thick pen', box(0.3, 0.3, 10.2, 5.1, NO_PAINT, { line: BLACK, stroke: { ...DEFAULT_STROKE, width: bp(7) } })],
  ['tips', box(0, 0, 20, 20, NO_PAINT, { line: BLACK, stroke: { ...DEFAULT_STROKE, midMarker: createMarker(2) } })],
  ['overhanging letters', label('\\textit{ff}')],
])('crops without clipping %s', async (_, object) => {
  const inkWith = async (margin: number) => inkIn(await pixelsOf(await pngOf([object], { margin, dpi: 288 })));
  expect((await inkWith(0)) / (await inkWith(4))).toBeCloseTo(1, 2);
});

test('refuses an image that is too large, and names a resolution that works', async () => {
  const long = [box(0, 0, 72_000, 1, BLACK)];
  await expect(pngOf(long, { dpi: 300 })).rejects.toThrow(ExportError);
  await expect(pngOf(long, { dpi: 33 })).rejects.toThrow('The largest resolution that works is 32 dpi.');
  expect((await pixelsOf(await pngOf(long, { dpi: 32 }))).width).toBe(32_000);
});
