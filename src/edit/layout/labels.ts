import { framedObjects, isFramed, labelKey, tidyLabel, type TextFrame } from '../../model/layout';
import type { DrawingObject, Group } from '../../model/objects';
import { descendants, mapShared } from '../../model/tree';

/** The keys of the labels in use, apart from that of one object. */
export const labelsIn = (root: Group, apartFrom?: DrawingObject): Set<string> =>
  new Set(framedObjects(root).flatMap(({ id, frame }) => (id === apartFrom?.id ? [] : labelKey(frame))));

/** The frame with its own label if that is free, or else with the next number on it. The label joins `taken`. */
export function withFreeLabel(frame: TextFrame, taken: Set<string>): TextFrame {
  const [, stem, digits] = /^(.*?)(\d{0,9})$/s.exec(tidyLabel(frame.label))!;
  let labelled = frame;
  let number = Number(digits || 1);
  while (taken.has(labelKey(labelled))) labelled = { ...frame, label: `${stem}${++number}` };
  taken.add(labelKey(labelled));
  return labelled;
}

/** Objects that can join `root` without repeating the label of a frame. */
export function withFreeLabels(root: Group, objects: readonly DrawingObject[]): readonly DrawingObject[] {
  if (!objects.some((object) => [...descendants(object)].some(isFramed))) return objects;
  const taken = labelsIn(root);
  const relabel = (object: DrawingObject): DrawingObject => {
    if (isFramed(object)) return { ...object, frame: withFreeLabel(object.frame, taken) };
    return object.kind === 'group' ? { ...object, children: mapShared(object.children, relabel) } : object;
  };
  return objects.map(relabel);
}
