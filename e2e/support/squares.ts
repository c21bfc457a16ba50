import { writeFileSync } from 'node:fs';
import { writeDrawing } from '../../src/codec/write';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { createPicture, type Picture } from '../../src/model/picture';
import { DEFAULT_FORMAT } from '../../src/model/version';
import { square as squareAt } from '../../test/support/objects';
import { test } from './ajar';

/** Writes a drawing for a test to open, and gives its path. */
export function drawingWith(name: string, objects: readonly DrawingObject[], rest: Partial<Picture> = {}) {
  const path = test.info().outputPath(`${name}.ajr`);
  writeFileSync(path, writeDrawing({ ...createPicture(), root: createGroup(objects), ...rest }, DEFAULT_FORMAT));
  return path;
}

/** The `n`th square of a grid that is a hundred wide. */
export const square = (n: number, description = `Square ${n}`) => ({
  ...squareAt(50 + (n % 100) * 30, 50 + Math.floor(n / 100) * 30, 20),
  description,
});

export const group = (description: string, ...members: DrawingObject[]) => ({ ...createGroup(members), description });
