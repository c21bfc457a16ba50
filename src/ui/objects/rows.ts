import type { Place } from '../../edit/regroup';
import type { DrawingObject, Group, ObjectId } from '../../model/objects';

export const ROW_HEIGHT = 28;

const NONE: readonly never[] = [];

/** One line of the list of objects. */
export interface Row {
  readonly object: DrawingObject;
  /** The groups round it, outermost first. The rows of one group share the array. */
  readonly scope: readonly ObjectId[];
  /** Counted from 1, among the rows of its group, and how many those are. */
  readonly position: number;
  readonly siblings: number;
  readonly isOpen: boolean;
}

export interface Listing {
  readonly root: Group;
  readonly isOpen: (id: ObjectId, holdsMatch: boolean) => boolean;
  /** Keeps only the objects that it accepts, and the groups that lead to them. */
  readonly matches?: (object: DrawingObject) => boolean;
}

function leadingToMatches(group: Group, matches: (object: DrawingObject) => boolean, found: Set<ObjectId>): boolean {
  let holdsOne = false;
  for (const child of group.children) {
    const leads = child.kind === 'group' && leadingToMatches(child, matches, found);
    if (!leads && !matches(child)) continue;
    found.add(child.id);
    holdsOne = true;
  }
  return holdsOne;
}

/** Front to back, with the members of each open group after it. */
export function listRows({ root, isOpen, matches }: Listing): Row[] {
  const found = new Set<ObjectId>();
  if (matches) leadingToMatches(root, matches, found);
  const rows: Row[] = [];

  function add(members: readonly DrawingObject[], scope: readonly ObjectId[]): void {
    const siblings = members.length;
    for (let position = 1; position <= siblings; position++) {
      const object = members[siblings - position]!;
      const shown = object.kind === 'group' ? shownIn(object) : NONE;
      rows.push({ object, scope, position, siblings, isOpen: shown.length > 0 });
      if (shown.length > 0) add(shown, [...scope, object.id]);
    }
  }
  function shownIn(group: Group): readonly DrawingObject[] {
    const matching = matches ? group.children.filter(({ id }) => found.has(id)) : NONE;
    if (!isOpen(group.id, matching.length > 0)) return NONE;
    return matching.length > 0 ? matching : group.children;
  }

  add(matches ? root.children.filter(({ id }) => found.has(id)) : root.children, []);
  return rows;
}

export const indexOf = (rows: readonly Row[], id: ObjectId | undefined): number =>
  id === undefined ? -1 : rows.findIndex(({ object }) => object.id === id);

/** What Shift selects: the rows from one to another that are in the same group as the first. */
export function rangeOf(rows: readonly Row[], from: number, to: number): ObjectId[] {
  const { scope } = rows[from]!;
  return rows
    .slice(Math.min(from, to), Math.max(from, to) + 1)
    .filter((row) => row.scope === scope)
    .map(({ object }) => object.id);
}

/** The share of a group's row, at its top and its bottom, that means beside the group and not inside it. */
const GROUP_EDGE = 0.25;

/** Where a drop at `y` pixels from the top of the list goes. Below all rows is behind everything. */
export function placeAt(rows: readonly Row[], y: number): Place | null {
  const index = Math.max(0, y / ROW_HEIGHT);
  const row = rows[Math.floor(index)];
  if (!row) {
    const last = rows.at(-1);
    return last ? { target: last.scope[0] ?? last.object.id, side: 'below' } : null;
  }
  const [target, share] = [row.object.id, index % 1];
  if (row.object.kind !== 'group') return { target, side: share < 0.5 ? 'above' : 'below' };
  if (share < GROUP_EDGE) return { target, side: 'above' };
  return { target, side: row.isOpen || share < 1 - GROUP_EDGE ? 'inside' : 'below' };
}
