import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { afterAll } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { exportPicture } from '../../../src/export/exportPicture';
import type { ExportFormatName } from '../../../src/export/formats';
import type { ExportOptions } from '../../../src/export/types';
import { boxAt } from '../../../src/geometry/box';
import { translation } from '../../../src/geometry/matrix';
import { lineTo } from '../../../src/geometry/piece';
import { point } from '../../../src/geometry/point';
import { bp } from '../../../src/geometry/units';
import { createPath, newIdentity, type PathStyle, type TextArea } from '../../../src/model/objects';
import { BLACK, NO_PAINT, type Paint } from '../../../src/model/paint';
import type { Picture } from '../../../src/model/picture';
import { DEFAULT_STROKE } from '../../../src/model/stroke';
import { DEFAULT_LATEX } from '../../../src/model/text';

export const folder = mkdtempSync(join(tmpdir(), 'ajar-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const exported = (picture: Picture, format: ExportFormatName, options: Partial<ExportOptions> = {}) =>
  exportPicture(picture, format, options, createNodeHost(folder));

export const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

export function saved(name: string, bytes: Uint8Array) {
  writeFileSync(join(folder, name), bytes);
  return name;
}

/** What the program prints. It must not complain, apart from mutool's note on how it was built. */
export function run(program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
  const complaint = stderr.replace('warning: ICC support is not available', '').trim();
  if (status !== 0 || complaint) throw new Error(`${program}: ${complaint}`);
  return stdout;
}

export function box(x: number, y: number, width: number, height: number, fill: Paint, style: Partial<PathStyle> = {}) {
  const corners = [point(x + width, y), point(x + width, y + height), point(x, y + height), point(x, y)];
  const geometry = { start: point(x, y), segments: corners.map(lineTo), closed: true };
  return createPath(geometry, { fill, line: NO_PAINT, stroke: DEFAULT_STROKE, ...style });
}

export const label = (text: string, x = 10, y = 30): TextArea => ({
  kind: 'text',
  ...newIdentity(),
  text,
  font: { family: 'Serif', shape: 'upright', weight: 'medium', size: bp(14) },
  latex: { ...DEFAULT_LATEX, size: '\\Large' },
  transform: translation(point(x, y)),
  paint: BLACK,
  outline: null,
});

export interface Pixels {
  readonly width: number;
  readonly height: number;
  at(x: number, y: number): number[];
}

export async function pixelsOf(png: Uint8Array, background = 'white'): Promise<Pixels> {
  const image = await loadImage(Buffer.from(png));
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return { width, height, at: (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))] };
}

const SIDE = 160;
const DPI = 144;
const TOLERANCE = 24;

export const VIEWERS = { pdf: 'mutool', svg: 'rsvg-convert' } as const;
export type VectorFormat = keyof typeof VIEWERS;

/** The top left corner of the page, as another program shows the export. */
async function viewed(picture: Picture, format: VectorFormat | 'png') {
  const { bytes } = await exported(picture, format, { bounds: boxAt(-5, -5, SIDE, SIDE), dpi: DPI, source: false });
  if (format === 'png') return pixelsOf(bytes);
  const file = saved(`viewed.${format}`, bytes);
  if (format === 'pdf') run('mutool', 'draw', '-q', '-N', '-r', `${DPI}`, '-o', 'viewed.png', file);
  else run('rsvg-convert', '-d', `${DPI}`, '-p', `${DPI}`, '-o', 'viewed.png', file);
  return pixelsOf(readFileSync(join(folder, 'viewed.png')));
}

/** Whether a pixel of `a` has a colour that lies outside those round the same place in `b`. */
function isStray(a: Pixels, b: Pixels, x: number, y: number) {
  const own = a.at(x, y);
  if (b.at(x, y).every((value, i) => Math.abs(value - own[i]!) <= TOLERANCE)) return false;
  const near = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => b.at(x + dx, y + dy)));
  return own.some((value, i) => {
    const values = near.map((pixel) => pixel[i]!);
    return value < Math.min(...values) - TOLERANCE || value > Math.max(...values) + TOLERANCE;
  });
}

/** The pixels in which the export differs from the canvas, as a share of those that the canvas has painted. */
export async function shareUnlikeCanvas(picture: Picture, format: VectorFormat) {
  const [canvas, vector] = [await viewed(picture, 'png'), await viewed(picture, format)];
  let [painted, strays] = [0, 0];
  for (let y = 1; y < canvas.height - 1; y++) {
    for (let x = 1; x < canvas.width - 1; x++) {
      if (canvas.at(x, y).some((value) => value < 255)) painted++;
      if (isStray(canvas, vector, x, y) || isStray(vector, canvas, x, y)) strays++;
    }
  }
  return strays / painted;
}
