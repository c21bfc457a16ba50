import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { readDrawing } from '../../../src/codec/read';
import { downgrade } from '../../../src/export/downgrade/downgrade';
import { exportPng } from '../../../src/export/png';
import { DEFAULT_EXPORT_OPTIONS } from '../../../src/export/types';
import { boxAt, grow, type Box } from '../../../src/geometry/box';
import { bp, toBp } from '../../../src/geometry/units';
import type { DrawingObject } from '../../../src/model/objects';
import { isGradient, rgb, type Paint } from '../../../src/model/paint';
import { createPicture, type Picture } from '../../../src/model/picture';
import { mapDeep } from '../../../src/model/tree';
import { VERSIONS, type Version } from '../../../src/model/version';
import { loadScene } from '../../../src/scene/scene';
import { anyLabel, anyShape } from '../../support/arbitraries';
import { reopen, writeAjr } from '../../support/drawings';
import { corpusPath, lacks } from '../../support/needs';

const host = createNodeHost();

async function paint(picture: Picture, bounds: Box) {
  const { bytes } = await exportPng(picture, { ...DEFAULT_EXPORT_OPTIONS, bounds, dpi: 96 }, host);
  const image = await loadImage(Buffer.from(bytes));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** Antialiasing differs between a glyph, a stroke and a filled outline, but by less than this. */
const NOTICEABLE = 96;

function countDifferentPixels(a: Uint8ClampedArray, b: Uint8ClampedArray) {
  const differs = (i: number) => Math.abs(a[i]! - b[i]!) > NOTICEABLE;
  let count = 0;
  for (let i = 0; i < a.length; i += 4) if (differs(i) || differs(i + 1) || differs(i + 2)) count++;
  return count;
}

const savedAs = async (picture: Picture, version: Version) =>
  reopen((await downgrade(picture, version, host)).picture, { encoding: 'ajr', version });

/** Without what an old version can only come close to: gradients, and screen fonts of a fractional size. */
function keepable(object: DrawingObject) {
  const flat = (paint: Paint) => (isGradient(paint) ? rgb(0.2, 0.4, 0.8) : paint);
  return mapDeep(object, (part) => {
    if (part.kind === 'path') return { ...part, line: flat(part.line), fill: flat(part.fill) };
    if (part.kind !== 'text' && part.kind !== 'text-path') return part;
    const font = { ...part.font, size: bp(Math.floor(toBp(part.font.size))) };
    return { ...part, font, paint: flat(part.paint), outline: part.outline && { fill: flat(part.outline.fill) } };
  });
}

const hasNoCorpus = lacks('the feature sheets look the same in every version', 'corpus');

describe.skipIf(hasNoCorpus)('the feature sheets look the same in every version', () => {
  it.each(hasNoCorpus ? [] : readdirSync(corpusPath('made')))('%s', async (name) => {
    const read = readDrawing(readFileSync(corpusPath('made', name)), { name }).picture;
    const picture = { ...read, root: { ...read.root, children: read.root.children.map(keepable) } };
    const area = grow((await loadScene(picture, host)).box!, 5);
    const before = await paint(picture, area);
    const seen = new Set([writeAjr(picture)]);
    for (const version of VERSIONS) {
      const saved = await savedAs(picture, version);
      const objects = writeAjr({ ...picture, root: saved.root });
      if (seen.has(objects)) continue;
      seen.add(objects);
      expect.soft(countDifferentPixels(before, await paint(saved, area)), version).toBeLessThan(10);
    }
  });
});

it('any shape or label looks the same in any version', async () => {
  const area = boxAt(-100, -100, 600, 600);
  await fc.assert(
    fc.asyncProperty(fc.oneof(anyShape, anyShape, anyLabel), fc.constantFrom(...VERSIONS), async (object, version) => {
      const picture = createPicture([keepable(object)]);
      const [before, after] = [await paint(picture, area), await paint(await savedAs(picture, version), area)];
      expect(countDifferentPixels(before, after)).toBeLessThan(10);
    }),
    { seed: 1, numRuns: 60, endOnFailure: true },
  );
});
