import { diagramOf } from '../../model/diagram';
import { baseName } from '../../model/fileNames';
import { KIND_NAMES } from '../../model/names';
import type { DrawingObject } from '../../model/objects';
import type { Picture } from '../../model/picture';
import { labelSource } from '../../model/text';
import { ownTags } from '../../model/ties';
import { letteringOf } from '../../model/tree';
import { formName } from './forms';

export const onOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function textOf(object: DrawingObject): string {
  if (object.kind === 'bitmap') return baseName(object.filename);
  const lettering = letteringOf(object);
  return lettering ? onOneLine(lettering.text || labelSource(lettering)) : '';
}

/** What an object is called when it has no description: its text, or else what it is, with the label that it bears. */
export function givenName(object: DrawingObject, picture: Picture): string {
  const [tied] = diagramOf(picture.root).labelsOn.get(object.id) ?? [];
  const form = formName(object, picture);
  return textOf(object) || (tied ? `${form} “${textOf(tied.label)}”` : form);
}

export const nameOf = (object: DrawingObject, picture: Picture): string =>
  onOneLine(object.description) || givenName(object, picture);

/** Whether every word of the query is in an object's description, text, tags or kind. */
export function matcherFor(query: string, picture: Picture): (object: DrawingObject) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (object) => {
    const facts = [
      object.description,
      givenName(object, picture),
      letteringOf(object)?.latex.text,
      formName(object, picture),
      KIND_NAMES[object.kind],
      ...(object.tag ? ownTags(object) : []),
    ];
    const text = facts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
}
