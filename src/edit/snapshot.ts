import { unionOf, type Box } from '../geometry/box';
import type { DrawingObject, Group, ObjectId } from '../model/objects';
import type { Picture } from '../model/picture';
import { mapShared } from '../model/tree';
import type { SceneContext } from '../scene/context';
import { nodeOf } from '../scene/scene';
import { frameOf } from '../scene/silhouette';

/** A picture and what is selected in it: what an edit takes and gives, and what undo brings back. */
export interface Snapshot {
  readonly picture: Picture;
  /** The groups that have been entered, outermost first. */
  readonly scope: readonly ObjectId[];
  /** Members of the innermost of them, or of the picture. */
  readonly selection: readonly ObjectId[];
}

export type Edit = (snapshot: Snapshot, context: SceneContext) => Snapshot;

const isGroupCalled =
  (id: ObjectId) =>
  (object: DrawingObject): object is Group =>
    object.id === id && object.kind === 'group';

/** The objects that can be selected now, back to front. */
export function membersOf({ picture, scope }: Pick<Snapshot, 'picture' | 'scope'>): readonly DrawingObject[] {
  return scope.reduce((members, id) => members.find(isGroupCalled(id))?.children ?? [], picture.root.children);
}

const NO_OBJECTS: readonly DrawingObject[] = [];

/** Weak in both keys: a selection that undo remembers must not keep alive all the members that it was made among. */
const selections = new WeakMap<readonly DrawingObject[], WeakMap<readonly ObjectId[], readonly DrawingObject[]>>();

/** Back to front. The same array comes back until the picture or the selection changes. */
export function selectedObjects(snapshot: Snapshot): readonly DrawingObject[] {
  const { selection } = snapshot;
  if (selection.length === 0) return NO_OBJECTS;
  const members = membersOf(snapshot);
  const among = selections.get(members) ?? new WeakMap<readonly ObjectId[], readonly DrawingObject[]>();
  const known = among.get(selection);
  if (known) return known;
  const ids = new Set(selection);
  const objects = members.filter(({ id }) => ids.has(id));
  selections.set(members, among.set(selection, objects));
  return objects;
}

/** The selected object, if there is exactly one. */
export const soleSelected = (snapshot: Snapshot): DrawingObject | undefined =>
  snapshot.selection.length === 1 ? selectedObjects(snapshot)[0] : undefined;

const selectionFrames = new WeakMap<readonly DrawingObject[], { context: SceneContext; frame: Box | null }>();

export function frameAround(objects: readonly DrawingObject[], context: SceneContext): Box | null {
  const known = selectionFrames.get(objects);
  if (known?.context === context) return known.frame;
  const nodes = objects.map((object) => nodeOf(object, context));
  const frame = unionOf(nodes.map(frameOf));
  if (!nodes.some((node) => node.pending)) selectionFrames.set(objects, { context, frame });
  return frame;
}

export const withSelection = ({ picture, scope }: Snapshot, objects: readonly DrawingObject[]): Snapshot => ({
  picture,
  scope,
  selection: objects.map(({ id }) => id),
});

export function withPicture({ picture, scope, selection }: Snapshot, change: Partial<Picture>): Snapshot {
  const isSame = Object.entries(change).every(([key, value]) => picture[key as keyof Picture] === value);
  return { picture: isSame ? picture : { ...picture, ...change }, scope, selection };
}

/** Puts new members in the current group. A group that is left empty goes, and the scope steps out of it. */
export function withMembers(snapshot: Snapshot, members: readonly DrawingObject[]): Snapshot {
  if (members === membersOf(snapshot)) return snapshot;
  const inner = snapshot.scope.at(-1);
  if (inner === undefined) return withPicture(snapshot, { root: { ...snapshot.picture.root, children: members } });

  const outside = { picture: snapshot.picture, scope: snapshot.scope.slice(0, -1), selection: [] };
  const siblings = membersOf(outside);
  if (members.length === 0)
    return withMembers(
      outside,
      siblings.filter(({ id }) => id !== inner),
    );
  const updated = siblings.map((object) => (isGroupCalled(inner)(object) ? { ...object, children: members } : object));
  return withPicture(snapshot, withMembers(outside, updated).picture);
}

export function mapSelected(snapshot: Snapshot, change: (object: DrawingObject) => DrawingObject): Snapshot {
  const ids = new Set(snapshot.selection);
  return withMembers(
    snapshot,
    mapShared(membersOf(snapshot), (object) => (ids.has(object.id) ? change(object) : object)),
  );
}

/** Puts any number of objects in the place of each selected one, and selects them. */
export function replaceSelected(
  snapshot: Snapshot,
  replace: (object: DrawingObject) => readonly DrawingObject[],
): Snapshot {
  const replacements = new Map(selectedObjects(snapshot).map((object) => [object.id, replace(object)]));
  const members = membersOf(snapshot).flatMap((object) => replacements.get(object.id) ?? [object]);
  return withMembers(withSelection(snapshot, [...replacements.values()].flat()), members);
}

/** Adds objects on top of the current group, and selects them. */
export function insert(snapshot: Snapshot, objects: readonly DrawingObject[]): Snapshot {
  return objects.length === 0
    ? snapshot
    : withMembers(withSelection(snapshot, objects), [...membersOf(snapshot), ...objects]);
}

/** Changes objects by id, wherever they lie. Null removes one, and with it any group that it leaves empty. */
export function replaceAnywhere(root: Group, replacements: ReadonlyMap<ObjectId, DrawingObject | null>): Group {
  if (replacements.size === 0) return root;
  const visit = (object: DrawingObject | null): DrawingObject | null => {
    if (object && replacements.has(object.id)) return replacements.get(object.id) ?? null;
    if (object?.kind !== 'group') return object;
    const group = replaceAnywhere(object, replacements);
    return group !== object && group.children.length === 0 ? null : group;
  };
  const children = mapShared<DrawingObject | null>(root.children, visit);
  if (children === root.children) return root;
  const kept = children.includes(null) ? children.filter((child) => child !== null) : children;
  return { ...root, children: kept as readonly DrawingObject[] };
}

export const withObjects = (snapshot: Snapshot, objects: readonly DrawingObject[]): Snapshot =>
  withPicture(snapshot, {
    root: replaceAnywhere(snapshot.picture.root, new Map(objects.map((object) => [object.id, object]))),
  });

interface Located {
  readonly object: DrawingObject;
  readonly scope: readonly ObjectId[];
}

function search(group: Group, id: ObjectId): Located | undefined {
  for (const child of group.children) {
    if (child.id === id) return { object: child, scope: [] };
    const found = child.kind === 'group' && search(child, id);
    if (found) return { object: found.object, scope: [child.id, ...found.scope] };
  }
  return undefined;
}

const located = new WeakMap<Group, Map<ObjectId, Located | undefined>>();

/** An object, and the groups that lead to it. It is remembered, since each frame asks for the hovered one. */
export function locate(root: Group, id: ObjectId): Located | undefined {
  const known = located.get(root) ?? new Map<ObjectId, Located | undefined>();
  located.set(root, known);
  if (!known.has(id)) known.set(id, search(root, id));
  return known.get(id);
}
