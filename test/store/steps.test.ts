import { afterEach, expect, test, vi } from 'vitest';
import type { Snapshot } from '../../src/edit/snapshot';
import { createPicture } from '../../src/model/picture';
import { popped, pushed, type Steps } from '../../src/store/steps';
import { square } from '../support/objects';

function growing(count: number): Snapshot[] {
  const [blank, squares] = [createPicture(), Array.from({ length: count }, (_, i) => square(i, 0, 1))];
  return squares.map(({ id }, i) => ({
    picture: { ...blank, clipTag: `clip${i}`, root: { ...blank.root, children: squares.slice(0, i + 1) } },
    scope: [],
    selection: [id],
  }));
}

function unstacked(snapshots: readonly Snapshot[]): Snapshot[] {
  const found: Snapshot[] = [];
  for (let steps = snapshots.reduce<Steps>(pushed, []); steps[0]; steps = popped(steps)) found.unshift(steps[0]);
  return found;
}

afterEach(() => vi.restoreAllMocks());

test('pictures that have been collected are made again', () => {
  vi.spyOn(WeakRef.prototype, 'deref').mockReturnValue(undefined);
  const snapshots = growing(5);
  expect(unstacked(snapshots)).toEqual(snapshots);
});

test('the last 500 are kept, and a picture that is still held comes back as itself', () => {
  const snapshots = growing(503);
  const found = unstacked(snapshots);
  expect(found).toHaveLength(500);
  expect(found[0]!.picture).toBe(snapshots[3]!.picture);
});
