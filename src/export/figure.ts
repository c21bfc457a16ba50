import { boxAt, grow, heightOf, widthOf, type Box } from '../geometry/box';
import { isShape } from '../model/objects';
import { paperBox, typeblockBox, type Picture } from '../model/picture';
import { labelSource } from '../model/text';
import { visibleBox } from '../scene/bounds';
import { leavesOf, primitivesOf } from '../scene/leaves';
import { isAbridged } from '../scene/limits';
import { loadScene } from '../scene/scene';
import type { Primitive, SceneNode, SceneSources } from '../scene/types';
import type { ExportOptions } from './types';

/** What every picture export starts from. */
export interface Figure {
  readonly root: SceneNode;
  /** The part of the page that the output shows. It has a width and a height. */
  readonly area: Box;
  readonly warnings: readonly string[];
}

const ABRIDGED = 'A shape has too many replicas or markers to draw, so the later ones are left out.';

type Cropping = Pick<ExportOptions, 'bounds' | 'margin'>;

/** `setByTex` leaves out the warnings about Ajar's own typesetting of labels, which TeX does not depend on. */
export async function loadFigure(
  picture: Picture,
  options: Cropping & Pick<ExportOptions, 'labels'>,
  sources: SceneSources,
  setByTex = false,
): Promise<Figure> {
  const root = await loadScene(picture, sources, setByTex ? 'typeset' : options.labels);
  const warnings = primitivesOf(root).flatMap((primitive) => shortfalls(primitive, setByTex));
  if (leavesOf(root).some(({ node }) => isShape(node.object) && isAbridged(node.object))) warnings.push(ABRIDGED);
  const area = areaOf(picture, root, options, warnings);
  return { root, area, warnings: [...new Set(warnings)] };
}

function areaOf(picture: Picture, root: SceneNode, { bounds, margin }: Cropping, warnings: string[]): Box {
  if (typeof bounds === 'object') return bounds;
  const fixed = { image: null, paper: paperBox(picture), typeblock: typeblockBox(picture) }[bounds];
  if (bounds === 'typeblock' && !fixed) warnings.push('The drawing has no typeblock, so it is cropped to its objects.');
  const box = fixed ?? visibleBox(root);
  if (!box) warnings.push('The drawing has nothing to show.');
  const area = grow(box ?? boxAt(0, 0, 0, 0), margin);
  return boxAt(area.minX, area.minY, widthOf(area) > 0 ? widthOf(area) : 1, heightOf(area) > 0 ? heightOf(area) : 1);
}

const LONGEST_QUOTE = 40;

/** A user's text, short enough and on one line, for a warning. */
export function quoted(text: string): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, ' ')];
  return `“${characters.slice(0, LONGEST_QUOTE).join('')}${characters.length > LONGEST_QUOTE ? '…' : ''}”`;
}

export function shortfalls(primitive: Primitive, setByTex: boolean): string[] {
  if (primitive.kind === 'image' && !primitive.image) {
    return [`The bitmap “${primitive.bitmap.filename}” is missing or is not a PNG, JPEG or GIF, so it is left out.`];
  }
  if (primitive.kind !== 'text' || (setByTex && primitive.pin)) return [];
  const label = quoted(labelSource(primitive.lettering));
  return [
    primitive.problem && `The label ${label} is shown as plain text: ${primitive.problem}`,
    primitive.missing && `No font has ${quoted(primitive.missing)}, in the label ${label}.`,
    primitive.overflow > 0 && `The text ${label} is longer than its path, so its end is left out.`,
  ].filter((warning): warning is string => Boolean(warning));
}
