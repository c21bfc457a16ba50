import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { beforeEach, expect, test } from 'vitest';
import { createBitmap, type DrawingObject } from '../../src/model/objects';
import { createPicture } from '../../src/model/picture';
import { DEFAULT_FORMAT } from '../../src/model/version';
import { deleteRecord, listRecords } from '../../src/storage/database';
import { KeptDrawing, type Work } from '../../src/storage/keptDrawing';
import { keysOf, type StoredFile } from '../../src/storage/records';
import { MOST_SAVED_DRAWINGS, MOST_STATES, surplusOf } from '../../src/storage/retention';
import { square } from '../support/objects';

const MINUTE = 60_000;
const FILE: StoredFile = {
  name: 'a.ajr',
  format: DEFAULT_FORMAT,
  handle: null,
  lastModified: null,
  imagesBeside: [],
  standing: 'none',
};
const PHOTO = createBitmap('photo.png');
const IMAGES = new Map([
  ['photo.png', Uint8Array.of(1, 2, 3)],
  ['unused.png', Uint8Array.of(4)],
]);

const squares = (count: number) => Array.from({ length: count }, (_, i) => square(i, i, 5));
const workOf = (objects: DrawingObject[], file: Partial<StoredFile> = {}): Work => ({
  picture: createPicture(objects),
  images: IMAGES,
  file: { ...FILE, ...file },
});
const countIn = async (id: string, state?: number) =>
  (await KeptDrawing.open(id, { state })).work.picture.root.children.length;

beforeEach(async () => {
  for (const { id } of await listRecords()) await deleteRecord(id);
});

test('a record of version 1 opens', async () => {
  const { record, parts } = JSON.parse(readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8'));
  const database = await openDB('ajar');
  await database.put('drawings', record);
  for (const [key, bytes] of Object.entries<string>(parts))
    await database.put('parts', new Uint8Array(Buffer.from(bytes, 'base64')), [record.id, Number(key)]);

  const { work } = await KeptDrawing.open(record.id);
  expect(work.file).toMatchObject({
    name: 'plan.jdr',
    format: { encoding: 'jdr', version: '1.9' },
    standing: 'behind',
  });
  expect(work.picture).toMatchObject({
    storageUnit: 'cm',
    settingsMode: 'paper',
    tex: { preamble: '\\usepackage{bm}' },
  });
  expect(work.picture.root.children).toMatchObject([
    { kind: 'bitmap', filename: 'photo.png' },
    { kind: 'group', description: 'Large', children: [{ kind: 'path', start: { x: 10, y: 20 } }] },
  ]);
  expect(work.images).toEqual(new Map([['photo.png', Uint8Array.of(1, 2, 3)]]));
});

test('a record of a later release is neither listed nor opened', async () => {
  const record = await new KeptDrawing().store(workOf(squares(1)));
  await (await openDB('ajar')).put('drawings', { ...record, version: 2 });
  expect(await listRecords()).toEqual([]);
  await expect(KeptDrawing.open(record.id)).rejects.toThrow('later release');
  await deleteRecord(record.id);
});

test('only the images that are linked are kept', async () => {
  const { id } = await new KeptDrawing().store(workOf([PHOTO]));
  expect([...(await KeptDrawing.open(id)).work.images.keys()]).toEqual(['photo.png']);
});

test('with no locks, a tab that has fallen behind goes on in a record of its own', async () => {
  const first = new KeptDrawing();
  const { id } = await first.store(workOf(squares(1)));
  const { kept: second, work } = await KeptDrawing.open(id);
  await first.store(workOf(squares(2)));
  const fork = await second.store(workOf([...work.picture.root.children, ...squares(4)]));
  expect(fork.id).not.toBe(id);
  expect([await countIn(id), await countIn(fork.id)]).toEqual([2, 5]);
});

test('a write that fails leaves the record whole, and the next one makes up for it', async () => {
  const kept = new KeptDrawing();
  const { id } = await kept.store(workOf(squares(1)));
  const objects = squares(3);
  const uncloneable = { getFile() {} } as unknown as FileSystemFileHandle;
  await expect(kept.store(workOf(objects, { handle: uncloneable }))).rejects.toThrow();
  expect(await countIn(id)).toBe(1);
  await kept.store(workOf(objects));
  expect(await countIn(id)).toBe(3);
});

test('the state before a large deletion is kept, and so is the one that going back replaces', async () => {
  const kept = new KeptDrawing();
  for (const [time, count] of [1, 5, 9, 0].entries()) await kept.store(workOf(squares(count)), time);
  const { id, states } = kept.record!;
  expect(states.map(({ objectCount }) => objectCount)).toEqual([1, 9, 0]);

  const earlier = await KeptDrawing.open(id, { state: states[1]!.thumbnail });
  const record = await earlier.kept.store(earlier.work, 5);
  expect(record.states.map(({ objectCount }) => objectCount)).toEqual([1, 9, 0, 9]);
  expect(await countIn(id)).toBe(9);
});

test('states thin out with age, and leave no parts behind', async () => {
  const kept = new KeptDrawing();
  for (let minute = 0; minute <= 120; minute++) await kept.store(workOf([PHOTO, ...squares(minute)]), minute * MINUTE);
  const record = kept.record!;
  const minutes = record.states.map(({ time }) => time / MINUTE);
  expect(minutes).toHaveLength(MOST_STATES);
  expect([minutes[0], ...minutes.slice(-3)]).toEqual([0, 118, 119, 120]);
  expect(minutes.some((minute) => minute > 30 && minute < 90)).toBe(true);
  for (const { thumbnail, objectCount } of record.states) expect(await countIn(record.id, thumbnail)).toBe(objectCount);
  // No thumbnail was made.
  expect(await (await openDB('ajar')).count('parts')).toBe(keysOf(record).size - MOST_STATES);
});

test('only drawings that files hold, images and all, are ever surplus', async () => {
  const store = (work: Work, time: number) => new KeptDrawing().store(work, time);
  await store(workOf(squares(1)), 0);
  await store(workOf(squares(1), { standing: 'behind' }), 1);
  await store(workOf([PHOTO], { standing: 'current' }), 2);
  for (let i = 0; i <= MOST_SAVED_DRAWINGS; i++) await store(workOf(squares(1), { standing: 'current' }), 10 + i);
  expect(surplusOf(await listRecords()).map(({ used }) => used)).toEqual([10]);
});
