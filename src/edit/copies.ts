import { translation } from '../geometry/matrix';
import type { Point } from '../geometry/point';
import { diagramOf, freshNames } from '../model/diagram';
import { createGroup, newId, type DrawingObject, type Group } from '../model/objects';
import type { Picture } from '../model/picture';
import { mayHaveTies, tiesOf, withTies, type End } from '../model/ties';
import { mapDeep } from '../model/tree';
import { withFollowers } from './diagram/followers';
import { withFreeLabels } from './layout/labels';
import { insert, selectedObjects, withSelection, type Edit, type Snapshot } from './snapshot';
import { transformObject } from './transform';

/**
 * Copies that can join `picture`. Ties among them lead to the copies, and ties to anything else are cut.
 * A frame whose label is in use gets another.
 */
export function copiesFor(picture: Picture, objects: readonly DrawingObject[]): readonly DrawingObject[] {
  const originals = createGroup(objects);
  const unused = freshNames(diagramOf(picture.root));
  const names = new Map([...diagramOf(originals).named.keys()].map((name) => [name, unused.next().value]));
  const renamed = (end: End | null): End | null =>
    end && names.has(end.name) ? { ...end, name: names.get(end.name)! } : null;

  const copies = mapDeep(originals, (original) => {
    const copy = { ...original, id: newId() };
    if (!mayHaveTies(copy)) return copy;
    const { name, label, from, to } = tiesOf(copy);
    const host = label && names.get(label.host);
    return withTies(copy, {
      name: names.get(name ?? '') ?? null,
      label: host ? { ...label, host } : null,
      from: renamed(from),
      to: renamed(to),
    });
  });
  return withFreeLabels(picture.root, (copies as Group).children);
}

/** Adds copies of `objects`, moved by `by`, and selects them. A shape stands for its label, as it does when clicked. */
export const insertCopies =
  (objects: readonly DrawingObject[], by: Point): Edit =>
  (snapshot) => {
    const copies = copiesFor(snapshot.picture, objects).map((copy) => transformObject(translation(by), copy));
    const { labels } = diagramOf(createGroup(copies));
    return withSelection(
      insert(snapshot, copies),
      copies.filter(({ id }) => !labels.has(id)),
    );
  };

/** What Copy takes: the selection, with the labels of its shapes. */
const objectsToCopy = (snapshot: Snapshot): readonly DrawingObject[] => selectedObjects(withFollowers(snapshot));

export const duplicate =
  (by: Point): Edit =>
  (snapshot, context) =>
    insertCopies(objectsToCopy(snapshot), by)(snapshot, context);

/** The selection as a picture of its own, with the same paper, unit and preamble. */
export const selectionAsPicture = (snapshot: Snapshot): Picture => ({
  ...snapshot.picture,
  root: createGroup(objectsToCopy(snapshot)),
});
