import { createCanvas, loadImage } from '@napi-rs/canvas';
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { exportPicture } from '../../../src/export/exportPicture';
import type { ExportOptions } from '../../../src/export/types';
import type { Picture } from '../../../src/model/picture';

export const run = promisify(execFile);

export const DIALECTS = ['tikz', 'pgf'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ajar-tex-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function exportTex(
  picture: Picture,
  dialect: Dialect,
  options: Partial<ExportOptions> = {},
  host = createNodeHost(),
) {
  const exported = await exportPicture(picture, dialect, { source: false, ...options }, host);
  return { ...exported, code: new TextDecoder().decode(exported.bytes) };
}

/** Compiles `main.tex` in the folder, and gives the log. Any error fails the test. */
export async function compile(folder: string, document: string, engine = 'pdflatex') {
  writeFileSync(join(folder, 'main.tex'), document);
  await run(engine, ['-interaction=batchmode', '-no-shell-escape', 'main.tex'], { cwd: folder }).catch(() => null);
  const log = readFileSync(join(folder, 'main.log'), 'utf8');
  expect(log.match(/^(!|Missing character).*\n(.*\n){0,8}/gm) ?? []).toEqual([]);
  return log;
}

export const DPI = 144;

/** The pages of `main.pdf`, as PNG files. */
export async function pagesIn(folder: string) {
  await run('mutool', ['draw', '-N', '-r', String(DPI), '-o', 'page-%03d.png', 'main.pdf'], { cwd: folder });
  const names = readdirSync(folder).filter((name) => name.startsWith('page-'));
  return names.sort().map((name) => readFileSync(join(folder, name)));
}

/** The width and height of each page of `main.pdf`, in bp. */
export async function pageSizesIn(folder: string) {
  const { stdout } = await run('mutool', ['pages', 'main.pdf'], { cwd: folder });
  return [...stdout.matchAll(/MediaBox.* r="([\d.]+)" t="([\d.]+)"/g)].map(([, width, height]) => [
    Number(width),
    Number(height),
  ]);
}

async function pixelsOf(png: Uint8Array) {
  const image = await loadImage(Buffer.from(png));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.filter = 'blur(1px)';
  context.drawImage(image, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
  return { data, width, height };
}

const [MARGIN, TILE, COLOUR_SLACK, STRAYS_A_TILE] = [3, 20, 30, 8];

type Pixels = Awaited<ReturnType<typeof pixelsOf>>;

/** Whether a channel's value is beyond all those round the byte `at` of an image. */
function isStray(value: number, { data, width }: Pixels, at: number) {
  let [low, high] = [255, 0];
  for (let row = at - 4 * width; row <= at + 4 * width; row += 4 * width) {
    low = Math.min(low, data[row - 4]!, data[row]!, data[row + 4]!);
    high = Math.max(high, data[row - 4]!, data[row]!, data[row + 4]!);
  }
  return value < low - COLOUR_SLACK || value > high + COLOUR_SLACK;
}

/** The first few places, in bp, where one image has colours that the other lacks within a pixel. */
export async function mismatches(one: Uint8Array, other: Uint8Array) {
  const [a, b] = await Promise.all([pixelsOf(one), pixelsOf(other)]);
  const [width, height] = [Math.min(a.width, b.width), Math.min(a.height, b.height)];
  const differs = (inA: number, inB: number) =>
    Math.abs(a.data[inA]! - b.data[inB]!) > COLOUR_SLACK &&
    (isStray(a.data[inA]!, b, inB) || isStray(b.data[inB]!, a, inA));

  const strays = new Map<string, number>();
  const tileAt = (pixel: number) => TILE * Math.floor((pixel * 72) / DPI / TILE);
  for (let y = MARGIN; y < height - MARGIN; y++) {
    for (let x = MARGIN; x < width - MARGIN; x++) {
      const inA = 4 * (y * a.width + x);
      const inB = 4 * (y * b.width + x);
      if (!differs(inA, inB) && !differs(inA + 1, inB + 1) && !differs(inA + 2, inB + 2)) continue;
      const tile = `${tileAt(x)},${tileAt(y)}`;
      strays.set(tile, (strays.get(tile) ?? 0) + 1);
    }
  }
  return [...strays].flatMap(([tile, count]) => (count > STRAYS_A_TILE ? [tile] : [])).slice(0, 10);
}

export async function canvasOf(picture: Picture, bounds: ExportOptions['bounds'], host = createNodeHost()) {
  return (await exportPicture(picture, 'png', { bounds, dpi: DPI, source: false }, host)).bytes;
}
