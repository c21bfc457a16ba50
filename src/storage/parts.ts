import { readDrawing } from '../codec/read';
import { writeDrawing } from '../codec/write';
import { type DrawingObject, type Group } from '../model/objects';
import { createPicture, type Picture } from '../model/picture';
import { storedWeight } from './jobs/weight';
import type { PartKey, Piece, StoredPicture } from './records';
import { createPacer } from './slices';

// A picture is stored in parts, each a small JDR file. An edit then encodes and writes only the parts that it touched,
// no step takes long, and what is stored is in a format that every release reads.

const PART_FORMAT = { encoding: 'jdr', version: '2.2' } as const;

/** The weight of a full run. */
const RUN_WEIGHT = 2000;

export interface Contents {
  readonly picture: Picture;
  /** By link. */
  readonly images: ReadonlyMap<string, Uint8Array>;
}

interface Run {
  readonly key: PartKey;
  readonly objects: readonly DrawingObject[];
  readonly weight: number;
  readonly objectCount: number;
  readonly links: readonly string[];
}

/** Which values in memory the stored parts stand for. Values are immutable, so identity tells what has changed. */
export interface PartIndex {
  /** By first object. */
  readonly runs: Map<DrawingObject, Run>;
  readonly images: Map<Uint8Array, PartKey>;
}

export const emptyIndex = (): PartIndex => ({ runs: new Map(), images: new Map() });

const weightOf = (object: DrawingObject): number => storedWeight(object, RUN_WEIGHT);

const isLargeGroup = (object: DrawingObject): object is Group =>
  object.kind === 'group' && weightOf(object) >= RUN_WEIGHT;

const leavesIn = (object: DrawingObject): readonly DrawingObject[] =>
  object.kind === 'group' ? object.children.flatMap(leavesIn) : [object];

function runOf(key: PartKey, objects: readonly DrawingObject[]): Run {
  const leaves = objects.flatMap(leavesIn);
  return {
    key,
    objects,
    weight: objects.reduce((sum, object) => sum + weightOf(object), 0),
    objectCount: leaves.length,
    links: leaves.flatMap((leaf) => (leaf.kind === 'bitmap' ? [leaf.filename] : [])),
  };
}

const encodeObjects = (objects: readonly DrawingObject[]): Uint8Array =>
  writeDrawing({ ...createPicture(objects), settingsMode: 'none' }, PART_FORMAT);

export interface Split {
  readonly stored: StoredPicture;
  /** The parts that were not stored before. */
  readonly added: ReadonlyMap<PartKey, Uint8Array>;
  readonly index: PartIndex;
}

/** Encodes what `known` does not have, in slices of time. New parts get keys from `firstKey` up. */
export async function split({ picture, images }: Contents, known: PartIndex, firstKey: PartKey): Promise<Split> {
  const [added, index, pace] = [new Map<PartKey, Uint8Array>(), emptyIndex(), createPacer()];

  function add(bytes: Uint8Array): PartKey {
    const key = firstKey + added.size;
    added.set(key, bytes);
    return key;
  }

  function storedRunAt(objects: readonly DrawingObject[], at: number): Run | undefined {
    const run = known.runs.get(objects[at]!);
    return run?.objects.every((object, i) => object === objects[at + i]) ? run : undefined;
  }

  const endsRun = (objects: readonly DrawingObject[], at: number): boolean =>
    at === objects.length || storedRunAt(objects, at) !== undefined || isLargeGroup(objects[at]!);

  function runAt(objects: readonly DrawingObject[], at: number): Run {
    const stored = storedRunAt(objects, at);
    // A short run takes in new objects that follow it, or each object that is drawn would become a part.
    if (stored && (stored.weight >= RUN_WEIGHT / 2 || endsRun(objects, at + stored.objects.length))) return stored;
    let [end, weight] = [at, 0];
    do weight += weightOf(objects[end++]!);
    while (weight < RUN_WEIGHT && !endsRun(objects, end));
    const taken = objects.slice(at, end);
    return runOf(add(encodeObjects(taken)), taken);
  }

  const runs: Run[] = [];
  async function piecesOf(objects: readonly DrawingObject[]): Promise<Piece[]> {
    const pieces: Piece[] = [];
    for (let at = 0; at < objects.length; await pace()) {
      const object = objects[at]!;
      if (isLargeGroup(object)) {
        const group = add(encodeObjects([{ ...object, children: [] }]));
        pieces.push({ group, members: await piecesOf(object.children) });
        at++;
      } else {
        const run = runAt(objects, at);
        index.runs.set(object, run);
        runs.push(run);
        pieces.push(run.key);
        at += run.objects.length;
      }
    }
    return pieces;
  }

  function imageKey(bytes: Uint8Array): PartKey {
    const key = index.images.get(bytes) ?? known.images.get(bytes) ?? add(bytes);
    index.images.set(bytes, key);
    return key;
  }

  const members = await piecesOf(picture.root.children);
  const links = new Set(runs.flatMap((run) => run.links));
  const shell: Picture = { ...picture, settingsMode: 'all', root: { ...picture.root, children: [] } };
  const stored: StoredPicture = {
    shell: add(writeDrawing(shell, PART_FORMAT)),
    settingsMode: picture.settingsMode,
    members,
    images: [...images].filter(([link]) => links.has(link)).map(([link, bytes]) => [link, imageKey(bytes)]),
    objectCount: runs.reduce((sum, run) => sum + run.objectCount, 0),
  };
  return { stored, added, index };
}

/** The reverse of `split`, also in slices of time. */
export async function join(
  stored: StoredPicture,
  bytesAt: (key: PartKey) => Promise<Uint8Array>,
): Promise<Contents & { readonly index: PartIndex }> {
  const [index, pace] = [emptyIndex(), createPacer()];
  const pictureAt = async (key: PartKey): Promise<Picture> =>
    readDrawing(await bytesAt(key), { name: 'The stored drawing' }).picture;

  async function objectsOf(pieces: readonly Piece[]): Promise<DrawingObject[]> {
    const objects: DrawingObject[] = [];
    for (const piece of pieces) {
      const { children } = (await pictureAt(typeof piece === 'number' ? piece : piece.group)).root;
      if (typeof piece === 'number') {
        index.runs.set(children[0]!, runOf(piece, children));
        objects.push(...children);
      } else objects.push({ ...(children[0] as Group), children: await objectsOf(piece.members) });
      await pace();
    }
    return objects;
  }

  const shell = await pictureAt(stored.shell);
  const root = { ...shell.root, children: await objectsOf(stored.members) };
  const images = new Map<string, Uint8Array>();
  for (const [link, key] of stored.images) {
    const bytes = await bytesAt(key);
    images.set(link, bytes);
    index.images.set(bytes, key);
  }
  return { picture: { ...shell, settingsMode: stored.settingsMode, root }, images, index };
}
