import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import type { BrowserContext } from '@playwright/test';
import { writeDrawing } from '../../src/codec/write';
import type { DrawingObject } from '../../src/model/objects';
import { createPicture } from '../../src/model/picture';
import { DEFAULT_FORMAT } from '../../src/model/version';
import { Ajar, expect, test } from './ajar';

export function fileAt(name: string, content: string | Uint8Array) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export const drawingOf = (objects: DrawingObject[], format = DEFAULT_FORMAT) =>
  writeDrawing(createPicture(objects), format);

export function pngOf(colour: string) {
  const canvas = createCanvas(40, 40);
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, 40, 40);
  return canvas.toBuffer('image/png');
}

/** Which of pure red and pure blue the canvas shows, from left to right. */
export const coloursShown = ({ canvas }: Ajar) =>
  canvas
    .locator('canvas')
    .nth(1)
    .evaluate((layer: HTMLCanvasElement) => {
      const { data } = layer.getContext('2d')!.getImageData(0, layer.height / 2, layer.width, 1);
      const names: Record<number, string> = { 0xff0000ff: 'red', 0xffff0000: 'blue' };
      return [...new Set([...new Uint32Array(data.buffer)].flatMap((pixel) => names[pixel] ?? []))];
    });

export const expectStanding = ({ page }: Ajar, text: string) => expect(page.getByRole('banner')).toContainText(text);

export const button = ({ page }: Ajar, name: string) => page.getByRole('button', { name, exact: true });

export async function drawBox(ajar: Ajar, x = 100) {
  await ajar.press('r');
  await ajar.drag([x, 80], [x + 60, 130]);
}

export async function drawKeptBox(ajar: Ajar, x?: number) {
  await drawBox(ajar, x);
  await expectStanding(ajar, 'Kept in browser only');
}

export async function newTab(context: BrowserContext, address: string) {
  const ajar = new Ajar(await context.newPage());
  await ajar.page.goto(address);
  await expect(ajar.canvas).toBeVisible();
  return ajar;
}

export const expectBlank = ({ page }: Ajar) =>
  expect(page.getByRole('region', { name: 'Getting started' })).toBeVisible();
