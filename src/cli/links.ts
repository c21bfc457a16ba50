import { statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Group } from '../model/objects';
import type { Picture } from '../model/picture';
import { mapDeep } from '../model/tree';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The file that a bitmap's link leads to, or null. A relative link is tried from the drawing's folder, and then from
 * the working folder, which is what it meant before version 1.8. A link made on Windows has backslashes.
 */
export function locateLink(filename: string, folder: string): string | null {
  const spellings = [filename, filename.replaceAll('\\', '/')];
  return [folder, '.'].flatMap((base) => spellings.map((name) => resolve(base, name))).find(isFile) ?? null;
}

export const linkFrom = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');

/** Rewrites the relative links that work from the folder `from` so that they work from `to`, or from anywhere. */
export function moveLinks(picture: Picture, from: string, to: string | 'anywhere'): Picture {
  if (from === to) return picture;
  const root = mapDeep(picture.root, (object) => {
    if (object.kind !== 'bitmap' || isAbsolute(object.filename)) return object;
    const file = locateLink(object.filename, from);
    return file ? { ...object, filename: to === 'anywhere' ? file : linkFrom(to, file) } : object;
  });
  return { ...picture, root: root as Group };
}
