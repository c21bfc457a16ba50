import { describe, expect, test } from 'vitest';
import { boxAt } from '../../../src/geometry/box';
import { compose, IDENTITY, rotation, scaling, translation } from '../../../src/geometry/matrix';
import { point } from '../../../src/geometry/point';
import { bp } from '../../../src/geometry/units';
import { createBitmap, createGroup, newIdentity, type DrawingObject, type Shape } from '../../../src/model/objects';
import { BLACK, NO_PAINT, rgb, type Colour, type Paint } from '../../../src/model/paint';
import { createPicture } from '../../../src/model/picture';
import { createMarker, DEFAULT_STROKE, type Stroke } from '../../../src/model/stroke';
import { lacks } from '../../support/needs';
import { gifFile, jpegFile, PNG_KINDS, pngFile } from './imageFiles';
import { box, exported, label, saved, shareUnlikeCanvas, textOf, VIEWERS } from './support';

const [RED, GREEN, BLUE] = [rgb(1, 0, 0), rgb(0, 0.6, 0), rgb(0, 0, 1)];
const CYAN: Colour = { kind: 'cmyk', cyan: 1, magenta: 0, yellow: 0, black: 0, alpha: 1 };
const FADING: Paint = { kind: 'linear', towards: 'se', start: RED, mid: { ...GREEN, alpha: 0.2 }, end: BLUE };
const GLOW: Paint = { kind: 'radial', from: 'nw', start: BLUE, mid: null, end: NO_PAINT };
const VEIL: Paint = { kind: 'linear', towards: 'n', start: rgb(1, 0, 0, 0.5), mid: null, end: rgb(0, 0, 1, 0.5) };

const pen = (width: number, rest: Partial<Stroke> = {}): Stroke => ({ ...DEFAULT_STROKE, width: bp(width), ...rest });
const clip = (x: number, y: number) => ({ ...box(x, y, 90, 90, BLACK), tag: 'clip' });

const grown = (shape: Shape, scaleX: number, scaleY: number): Shape => ({
  kind: 'scaled',
  ...newIdentity(),
  shape,
  anchor: point(0, 0),
  adjust: point(0, 0),
  replicas: 2,
  single: false,
  showOriginal: true,
  scaleX,
  scaleY,
});

const DRAWINGS: Record<string, DrawingObject[]> = {
  'gradients with alpha, on fills and strokes': [
    box(0, 30, 150, 90, rgb(1, 1, 0, 0.5)),
    box(10, 10, 50, 50, FADING, { line: GLOW, stroke: pen(10) }),
    box(80, 10, 50, 50, GLOW, { line: FADING, stroke: pen(10) }),
    box(10, 80, 120, 50, VEIL, { line: VEIL, stroke: pen(10) }),
  ],
  'gradients and pens under copies': [grown(box(14, 20, 12, 14, GLOW, { line: FADING, stroke: pen(4) }), 2.5, 2)],
  'copies that are flattened to nothing': [grown(box(20, 20, 20, 20, RED), 0, 2), box(60, 60, 20, 20, BLUE)],
  'a translucent stroke over its fill, and then an opaque one': [
    box(10, 10, 50, 50, RED, { line: rgb(0, 0, 1, 0.5), stroke: pen(14) }),
    box(80, 80, 50, 50, RED, { line: BLUE, stroke: pen(14, { join: 'round' }) }),
  ],
  'dashes, caps and tips': [[9], [0, 9], [12, 6, 3], [0, 0]].map((lengths, i) =>
    box(10 + 36 * i, 20, 20, 110, NO_PAINT, {
      line: BLACK,
      stroke: pen(3, { dash: { lengths, offset: -4 }, cap: i === 1 ? 'round' : 'butt', midMarker: createMarker(1) }),
    }),
  ),
  'paths of no length': (['butt', 'round', 'square'] as const).map((cap, i) =>
    box(20 + 40 * i, 20, 0, 0, NO_PAINT, { line: BLACK, stroke: pen(20, { cap }) }),
  ),
  'a dash through the start of a closed path': [
    box(20, 20, 50, 50, NO_PAINT, {
      line: BLACK,
      stroke: pen(16, { cap: 'butt', dash: { lengths: [40, 10], offset: 20 } }),
    }),
  ],
  'odd dashes with an offset on a thin line': [
    box(20, 20, 90, 90, NO_PAINT, { line: BLACK, stroke: pen(1.5, { dash: { lengths: [12, 6, 3], offset: -4 } }) }),
  ],
  'clips that outlast their groups': [
    createGroup([box(0, 0, 150, 20, RED), createGroup([clip(10, 30), box(0, 0, 150, 50, BLUE)])]),
    box(0, 60, 150, 20, FADING),
    createGroup([clip(50, 50)]),
    box(0, 90, 150, 60, GREEN),
  ],
  'text that is solid, shaded, outlined and turned': [
    label('Office $\\frac{x^2}{y}$ \\textcolor{red}{red}'),
    { ...label('Shade'), paint: FADING, transform: compose(translation(point(5, 70)), scaling(3)) },
    { ...label('Edge'), outline: { fill: RED }, transform: compose(translation(point(5, 110)), scaling(3)) },
    { ...label('Turned'), transform: compose(translation(point(110, 140)), rotation(-1), scaling(1, -2)) },
  ],
  'a gradient from an ink to black': [
    box(0, 0, 30, 30, CYAN),
    box(40, 0, 100, 30, {
      kind: 'linear',
      towards: 'e',
      start: { ...CYAN, cyan: 0, black: 1 },
      mid: null,
      end: { ...CYAN, cyan: 0 },
    }),
  ],
};

function sheetOf(files: Uint8Array[], extension: string, columns: number) {
  const step = 150 / columns;
  const bitmaps = files.map((bytes, i) => {
    const place = translation(point(step * (i % columns), step * Math.floor(i / columns)));
    return createBitmap(saved(`${i}.${extension}`, bytes), compose(place, scaling(step / 37.5)));
  });
  return createPicture([box(0, 0, 150, 150, rgb(0.5, 1, 1, 0.5)), ...bitmaps]);
}

describe.each(['pdf', 'svg'] as const)('%s', (format) => {
  describe.skipIf(lacks(`${format} looks like the canvas`, VIEWERS[format]))('looks like the canvas', () => {
    test.each(Object.entries(DRAWINGS))('%s', async (_, objects) => {
      expect(await shareUnlikeCanvas({ ...createPicture(objects), clipTag: 'clip' }, format)).toBeLessThan(0.005);
    });

    test('PNG bitmaps of every colour type, depth and interlacing', async () => {
      expect(await shareUnlikeCanvas(sheetOf(PNG_KINDS.map(pngFile), 'png', 8), format)).toBeLessThan(0.001);
    });

    test('JPEG bitmaps in every orientation', async () => {
      const files = [1, 2, 3, 4, 5, 6, 7, 8].map(jpegFile);
      expect(await shareUnlikeCanvas(sheetOf(files, 'jpg', 3), format)).toBeLessThan(0.005);
    });

    test('a GIF', async () => {
      expect(await shareUnlikeCanvas(sheetOf([gifFile()], 'gif', 2), format)).toBeLessThan(0.005);
    });
  });

  test('holds a bitmap once, however often it is placed', async () => {
    const file = saved('photo.jpg', jpegFile(1));
    const { bytes } = await exported(
      createPicture([createBitmap(file), createBitmap(file, scaling(2)), createBitmap(file, IDENTITY)]),
      format,
    );
    expect(textOf(bytes).match(/DCTDecode|data:image\/jpeg/g)).toHaveLength(1);
  });

  test('leaves out what lies outside the area, apart from clips', async () => {
    const bytesOf = async (...objects: DrawingObject[]) => {
      const picture = { ...createPicture([...objects, box(0, 0, 9, 9, RED)]), clipTag: 'clip' };
      return (await exported(picture, format, { bounds: boxAt(0, 0, 20, 20), source: false })).bytes;
    };
    expect(await bytesOf(createGroup([label('Draft', 100, 100)]))).toEqual(await bytesOf());
    expect(await bytesOf(createGroup([clip(100, 100)]))).not.toEqual(await bytesOf());
  });

  test('reports a missing bitmap', async () => {
    const { warnings } = await exported(createPicture([box(0, 0, 9, 9, RED), createBitmap('gone.png')]), format);
    expect(warnings).toEqual([expect.stringContaining('gone.png')]);
  });

  test('gives the same bytes for the same drawing, with no date', async () => {
    const make = () => createPicture([label('$x$ and y'), createGroup([box(0, 0, 9, 9, FADING)])]);
    const [first, second] = [await exported(make(), format), await exported(make(), format)];
    expect(second.bytes).toEqual(first.bytes);
    expect(textOf(first.bytes)).not.toMatch(/CreationDate|CreateDate/);
  });
});
