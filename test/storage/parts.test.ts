import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDrawing } from '../../src/codec/read';
import { writeDrawing } from '../../src/codec/write';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { createPicture, type Picture } from '../../src/model/picture';
import { DEFAULT_FORMAT } from '../../src/model/version';
import { emptyIndex, join, split } from '../../src/storage/parts';
import { anyPicture } from '../support/arbitraries';
import { differences } from '../support/drawings';
import { square } from '../support/objects';

function createShelf() {
  const parts = new Map<number, Uint8Array>();
  let index = emptyIndex();
  return async (picture: Picture) => {
    const result = await split({ picture, images: new Map() }, index, parts.size);
    for (const [key, bytes] of result.added) parts.set(key, bytes);
    index = result.index;
    return { ...result, read: () => join(result.stored, async (key) => parts.get(key)!) };
  };
}

const squares = (count: number) => Array.from({ length: count }, (_, i) => square(i, i, 5));

test('any picture comes back as it would from a file', async () => {
  await fc.assert(
    fc.asyncProperty(anyPicture, async (picture) => {
      const { read } = await createShelf()(picture);
      const whole = writeDrawing({ ...picture, settingsMode: 'all' }, DEFAULT_FORMAT);
      const expected = { ...readDrawing(whole, { name: 'whole' }).picture, settingsMode: picture.settingsMode };
      expect(differences((await read()).picture, expected)).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.each([
  ['the picture', (objects: DrawingObject[]) => createPicture(objects)],
  ['a group', (objects: DrawingObject[]) => createPicture([square(0, 0, 1), createGroup([createGroup(objects)])])],
])('an edit among the many objects of %s writes little', async (_, pictureOf) => {
  const [store, objects] = [createShelf(), squares(5000)];
  const sizeOf = ({ added }: { added: ReadonlyMap<number, Uint8Array> }) =>
    [...added.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  const whole = sizeOf(await store(pictureOf(objects)));
  for (const edited of [
    objects.toSpliced(0, 1),
    objects.toSpliced(2500, 0, square(1, 2, 3)),
    objects.with(70, square(3, 2, 1)),
  ]) {
    const result = await store(pictureOf(edited));
    expect(sizeOf(result)).toBeLessThan(whole / 5);
    expect(differences((await result.read()).picture, pictureOf(edited))).toEqual([]);
  }
});

test('objects that are drawn one by one share parts', async () => {
  const [store, objects] = [createShelf(), squares(150)];
  for (let count = 1; count < objects.length; count++) await store(createPicture(objects.slice(0, count)));
  const { stored } = await store(createPicture(objects));
  expect(stored.objectCount).toBe(150);
  expect(stored.members).toHaveLength(2);
});
