import { tagsOf, type Identity } from '../model/objects';
import { ownTags } from '../model/ties';

/** Why the words of `tag` cannot be an object's own tags, if they cannot. Those that it has already may stay. */
export function problemWithTags(object: Identity, tag: string): string | undefined {
  const retagged = { ...object, tag };
  const added = tagsOf(retagged).filter((word) => !ownTags(object).includes(word));
  const stray = /[^\p{L}\p{Nd}+\-|.]/u.exec(added.join(''))?.[0];
  if (stray) return `A tag cannot hold “${stray}”. Use letters, digits and + - | .`;
  const reserved = added.find((word) => !ownTags(retagged).includes(word));
  return reserved && `Ajar keeps “${reserved}” for its own use.`;
}
