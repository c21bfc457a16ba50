import { sizeScale } from '../../model/fontSizes';
import type { TexSettings } from '../../model/picture';
import { quoted } from '../figure';
import { ExportError } from '../types';

interface BaseClass {
  readonly name: string;
  readonly options: readonly string[];
}

/** The standard classes stop at 12 pt. Each has a twin in extsizes that goes from 8 to 20. */
const STANDARD_CLASSES = ['article', 'report', 'book', 'letter', 'proc'];
const STANDARD_SIZES = [10, 11, 12];
const LARGEST_EXTENDED_SIZE = 20;

const TWO_SIDED_CLASSES = ['book', 'extbook', 'scrbook', 'memoir', 'amsbook', 'amsart'];

export const isTwoSided = ({ name }: BaseClass): boolean => TWO_SIDED_CLASSES.includes(name);

/** A name that TeX takes as it stands. */
export const isPlainName = (name: string): boolean => /^[a-zA-Z\d][\w.+-]*$/.test(name);

/** The stored class, or the nearest one that really has the drawing's normal size. */
export function baseClassOf({ documentClass, normalSize }: TexSettings, warnings: Set<string>): BaseClass {
  const size = sizeScale(normalSize).option;
  const name = documentClass.trim() || 'article';
  if (!isPlainName(name)) {
    throw new ExportError(`The document class ${quoted(name)} is not a name. Give only a name, such as article.`);
  }
  if (size !== normalSize) warnings.add(`LaTeX has no normal size of ${normalSize} pt, so ${size} pt is used.`);
  if (name === 'a0poster' || (name === 'article' && size > LARGEST_EXTENDED_SIZE)) {
    if (size <= LARGEST_EXTENDED_SIZE) warnings.add(`The class a0poster sets text at 25 pt, not at ${size} pt.`);
    return { name: 'a0poster', options: [] };
  }
  if (name.startsWith('scr')) return { name, options: [`fontsize=${size}pt`] };
  if (STANDARD_SIZES.includes(size)) return { name, options: [`${size}pt`] };

  const isExtensible = STANDARD_CLASSES.includes(name.replace(/^ext/, '')) && size <= LARGEST_EXTENDED_SIZE;
  if (isExtensible) return { name: name.replace(/^(ext)?/, 'ext'), options: [`${size}pt`] };
  warnings.add(`The class ${name} may have no option for ${size} pt text, and then keeps its own size.`);
  return { name, options: [`${size}pt`] };
}
