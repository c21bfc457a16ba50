import type { DrawingObject, Group, ObjectId } from './objects';

/** How many items the two lists have in common at their start, and how many more at their end. */
export function sharedEnds<T>(before: readonly T[], after: readonly T[]): { head: number; tail: number } {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { head, tail };
}

/** The items of each list that differ from the other's. It may name more than differ, but never fewer. */
export function differences<T>(before: readonly T[], after: readonly T[]): { removed: T[]; added: T[] } {
  if (before === after) return { removed: [], added: [] };
  if (before.length === after.length) {
    const [removed, added]: [T[], T[]] = [[], []];
    for (let i = 0; i < before.length; i++) {
      if (before[i] === after[i]) continue;
      removed.push(before[i]!);
      added.push(after[i]!);
    }
    return { removed, added };
  }
  const { head, tail } = sharedEnds(before, after);
  return { removed: before.slice(head, before.length - tail), added: after.slice(head, after.length - tail) };
}

export interface Change {
  /** Undefined for a new object. */
  readonly was: DrawingObject | undefined;
  readonly now: DrawingObject;
}

/** The objects, other than groups, that are new in `after` or differ from what they were in `before`. */
export function changesBetween(before: Group, after: Group): Map<ObjectId, Change> {
  const earlier = new Map<ObjectId, DrawingObject>();
  const later: DrawingObject[] = [];

  const compare = (old: readonly DrawingObject[], current: readonly DrawingObject[]): void => {
    const { removed, added } = differences(old, current);
    const groups = new Map<ObjectId, Group>();
    for (const object of removed) {
      if (object.kind === 'group') groups.set(object.id, object);
      else earlier.set(object.id, object);
    }
    for (const object of added) {
      if (object.kind !== 'group') later.push(object);
      else compare(groups.get(object.id)?.children ?? [], object.children);
      groups.delete(object.id);
    }
    for (const gone of groups.values()) compare(gone.children, []);
  };
  compare(before.children, after.children);

  const changes = new Map<ObjectId, Change>();
  for (const now of later) if (earlier.get(now.id) !== now) changes.set(now.id, { was: earlier.get(now.id), now });
  return changes;
}
