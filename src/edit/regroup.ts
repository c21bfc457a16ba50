import type { DrawingObject, Group, ObjectId } from '../model/objects';
import { bringToFront, restackBeside } from './arrange';
import { withFollowers } from './diagram/followers';
import { locate, selectedObjects, type Edit } from './snapshot';

/** A place in the stacking order: directly above or below an object, or on top inside a group. */
export interface Place {
  readonly target: ObjectId;
  readonly side: 'above' | 'below' | 'inside';
}

/**
 * Moves the selection to a place in any group, and selects it there. A group that is left empty goes. A place inside
 * the selection itself is no place.
 */
export const moveToPlace =
  ({ target, side }: Place): Edit =>
  (snapshot, context) => {
    const found = locate(snapshot.picture.root, target);
    if (!found || (side === 'inside' && found.object.kind !== 'group')) return snapshot;
    const scope = side === 'inside' ? [...found.scope, target] : found.scope;
    const moving = selectedObjects(withFollowers(snapshot));
    const ids = new Set(moving.map(({ id }) => id));
    if (ids.size === 0 || scope.some((id) => ids.has(id))) return snapshot;
    if (scope.at(-1) === snapshot.scope.at(-1))
      return (side === 'inside' ? bringToFront : restackBeside(target, side))(snapshot, context);

    const touched = new Set([...snapshot.scope, ...scope]);
    const remainsOf = (object: DrawingObject): DrawingObject[] => {
      if (object.kind !== 'group' || !touched.has(object.id)) return ids.has(object.id) ? [] : [object];
      const group = rebuilt(object);
      return group.children.length > 0 ? [group] : [];
    };
    const rebuilt = (group: Group): Group => {
      const children = group.children.flatMap((child) => {
        if (child.id !== target || side === 'inside') return remainsOf(child);
        return side === 'above' ? [...remainsOf(child), ...moving] : [...moving, ...remainsOf(child)];
      });
      return { ...group, children: group.id === target && side === 'inside' ? [...children, ...moving] : children };
    };
    const picture = { ...snapshot.picture, root: rebuilt(snapshot.picture.root) };
    return { picture, scope, selection: snapshot.selection };
  };
