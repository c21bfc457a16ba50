import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ExportError, type ExportOptions } from '../../../src/export/types';
import { IDENTITY } from '../../../src/geometry/matrix';
import { curveTo } from '../../../src/geometry/piece';
import { point } from '../../../src/geometry/point';
import type { DrawingObject, TextPath } from '../../../src/model/objects';
import { BLACK, NO_PAINT, WHITE, type Colour, type Paint } from '../../../src/model/paint';
import { createPicture } from '../../../src/model/picture';
import { writeAjr } from '../../support/drawings';
import { lacks } from '../../support/needs';
import { box, exported, folder, label, run, saved, textOf } from './support';

const pdfOf = async (objects: DrawingObject[], options: Partial<ExportOptions> = {}) =>
  saved('figure.pdf', (await exported(createPicture(objects), 'pdf', { margin: 5, ...options })).bytes);

const copied = async (object: DrawingObject, options: Partial<ExportOptions> = {}) =>
  run('pdftotext', await pdfOf([object], options), '-').trim();

describe.skipIf(lacks('PDF text', 'pdftotext', 'pdffonts'))('text', () => {
  test.each(['typeset', 'plain'] as const)('copies with its ligatures and spaces when %s', async (labels) => {
    expect(await copied(label('The office of Émile'), { labels })).toBe('The office of Émile');
  });

  test('copies maths', async () => {
    expect((await copied(label('$\\alpha+x\\leq\\infty$'))).replaceAll(' ', '')).toBe('α+x≤∞');
  });

  test('copies when it is outlined or shaded', async () => {
    const paint: Paint = { kind: 'linear', towards: 'e', start: BLACK, mid: null, end: WHITE };
    expect(await copied({ ...label('In outline'), outline: { fill: WHITE } })).toBe('In outline');
    expect(await copied({ ...label('In shade'), paint })).toBe('In shade');
  });

  test.each(['typeset', 'plain'] as const)('copies as words along a path when %s', async (labels) => {
    const segments = [curveTo(point(0, -60), point(90, -60), point(90, 0))];
    const text: TextPath = {
      ...label('Over the fine hill'),
      kind: 'text-path',
      transform: IDENTITY,
      shape: { ...box(0, 0, 1, 1, NO_PAINT), segments, closed: false },
      showPath: false,
      delimiters: ['|', '|'],
    };
    expect(await copied(text, { labels })).toBe('Over the fine hill');
  });

  test('is in embedded subsets, which differ in name when they differ in glyphs', async () => {
    const fontsOf = async (text: string) =>
      run('pdffonts', await pdfOf([label(text)]))
        .trim()
        .split('\n')
        .slice(2);
    const [one, other] = [await fontsOf('one'), await fontsOf('other')];
    expect(one).toEqual([expect.stringMatching(/^[A-Z]{6}\+LMRoman.* yes yes yes/)]);
    expect(other[0]!.slice(0, 6)).not.toBe(one[0]!.slice(0, 6));
  });
});

test.skipIf(lacks('PDF colour models', 'mutool'))('keeps CMYK and grey, in gradients too', async () => {
  const cmyk: Colour = { kind: 'cmyk', cyan: 0.1, magenta: 0.2, yellow: 0.3, black: 0.4, alpha: 1 };
  const grey: Colour = { kind: 'grey', grey: 0.25, alpha: 1 };
  const blend: Paint = { kind: 'linear', towards: 'e', start: cmyk, mid: null, end: grey };
  const file = await pdfOf([box(0, 0, 9, 9, cmyk, { line: grey }), box(0, 0, 9, 9, blend)]);
  const trace = run('mutool', 'trace', file);
  expect(trace).toMatch(/fill_path .*colorspace="DeviceCMYK" color="0?\.1 0?\.2 0?\.3 0?\.4"/);
  expect(trace).toMatch(/stroke_path .*colorspace="DeviceGray" color="0?\.25"/);
  expect(readFileSync(join(folder, file), 'latin1')).toMatch(
    /DeviceCMYK[^]*\[0\.1 0\.2 0\.3 0\.4\][^]*\[0 0 0 0\.75\]/,
  );
});

test.skipIf(lacks('the PDF attachment', 'pdfdetach'))('attaches the drawing as an ordinary AJR file', async () => {
  const objects = [label('Attached')];
  run('pdfdetach', '-saveall', await pdfOf(objects));
  expect(readFileSync(join(folder, 'drawing.ajr'), 'utf8')).toBe(writeAjr(createPicture(objects)));
});

describe('the page', () => {
  const pageOf = (width: number) => exported(createPicture([box(7, -3, width, 20.25, BLACK)]), 'pdf');

  test('is the size of the figure', async () => {
    const { bytes, warnings } = await pageOf(14_400);
    expect(textOf(bytes)).toContain('/MediaBox [0 0 14400 20.25]');
    expect(textOf(bytes)).not.toContain('UserUnit');
    expect(warnings).toEqual([]);
  });

  test('has a larger unit beyond 200 inches, which is reported', async () => {
    const { bytes, warnings } = await pageOf(30_000);
    expect(textOf(bytes)).toMatch(/^%PDF-1\.6[^]*\/MediaBox \[0 0 10000 6\.75\][^>]*\/UserUnit 3\n/);
    expect(warnings).toEqual([expect.stringContaining('units of 3 bp')]);
  });

  test('is refused beyond the largest unit', async () => {
    await expect(pageOf(2e9)).rejects.toThrow(ExportError);
  });
});
