import type { Snapshot } from '../edit/snapshot';
import { deltaOf, groupFrom, type GroupDelta } from '../model/groupDelta';
import type { Picture } from '../model/picture';

// A stack of snapshots to go back or forward to. Only the top one is whole: a whole picture keeps alive a list of all
// its objects and a scene node, which for hundreds of steps would outweigh a large drawing several times.

/** A snapshot, told by how it differs from the one above it. */
interface Buried extends Omit<Snapshot, 'picture'> {
  readonly settings: Omit<Picture, 'root'>;
  readonly root: GroupDelta;
  /** If something else still holds the picture, as the saved file does, that very picture comes back. */
  readonly original: WeakRef<Picture>;
}

export type Steps = readonly [] | readonly [top: Snapshot, ...below: Buried[]];

const MOST_STEPS = 500;

function bury({ picture, scope, selection }: Snapshot, above: Snapshot): Buried {
  const { root, ...settings } = picture;
  return { scope, selection, settings, root: deltaOf(root, above.picture.root), original: new WeakRef(picture) };
}

function unearth({ scope, selection, settings, root, original }: Buried, above: Snapshot): Snapshot {
  return { scope, selection, picture: original.deref() ?? { ...settings, root: groupFrom(root, above.picture.root) } };
}

/** Puts a snapshot on top. A full stack forgets its oldest. */
export const pushed = ([top, ...below]: Steps, snapshot: Snapshot): Steps =>
  top ? [snapshot, bury(top, snapshot), ...below.slice(0, MOST_STEPS - 2)] : [snapshot];

export const popped = ([top, next, ...below]: Steps): Steps => (top && next ? [unearth(next, top), ...below] : []);
