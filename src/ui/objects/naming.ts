import { ellipseOf, rectangleCorners } from '../../export/tex/recognise';
import { edgesOf } from '../../geometry/outline';
import { coincide, magnitude, midpoint, type Point } from '../../geometry/point';
import { diagramOf, isConnector } from '../../model/diagram';
import { baseName } from '../../model/fileNames';
import { KIND_NAMES } from '../../model/names';
import type { DrawingObject, Path } from '../../model/objects';
import { toOutline } from '../../model/pathGeometry';
import type { Picture } from '../../model/picture';
import { labelSource } from '../../model/text';
import { ownTags, tiesOf } from '../../model/ties';
import { letteringOf } from '../../model/tree';
import { isClip } from '../../scene/scene';

export const FORM_NAMES = {
  ...KIND_NAMES,
  clip: 'Clip',
  connector: 'Connector',
  rounded: 'Rounded rectangle',
  cylinder: 'Cylinder',
  brace: 'Brace',
  rectangle: 'Rectangle',
  circle: 'Circle',
  ellipse: 'Ellipse',
  diamond: 'Diamond',
  triangle: 'Triangle',
  polygon: 'Polygon',
  line: 'Line',
  curve: 'Curve',
  'closed-curve': 'Closed curve',
} as const;

/** What an object is to the eye. A file knows rectangles and circles only as paths. */
export type Form = keyof typeof FORM_NAMES;

/** In bp. */
const TOLERANCE = 0.05;

function formOfPath(path: Path): Form {
  if (isConnector(path)) return 'connector';
  const { preset } = tiesOf(path);
  if (preset) return preset.kind;
  const [subpath, ...others] = toOutline(path);
  if (!subpath || others.length > 0) return 'path';
  const isCurved = subpath.pieces.some(({ kind }) => kind === 'curve');
  if (!subpath.closed) return isCurved ? 'curve' : 'line';
  if (isCurved) {
    const ellipse = ellipseOf(subpath, TOLERANCE);
    if (!ellipse) return 'closed-curve';
    return Math.abs(magnitude(ellipse.first) - magnitude(ellipse.second)) < TOLERANCE ? 'circle' : 'ellipse';
  }
  if (rectangleCorners(subpath, TOLERANCE)) return 'rectangle';
  const corners = edgesOf(subpath).flatMap(({ from, piece }) => (coincide(from, piece.to, TOLERANCE) ? [] : [from]));
  if (corners.length === 4 && isDiamond(corners)) return 'diamond';
  return corners.length === 3 ? 'triangle' : 'polygon';
}

/** Whether the diagonals are upright and level, and halve each other. */
function isDiamond(corners: readonly Point[]): boolean {
  const [a, b, c, d] = corners as [Point, Point, Point, Point];
  const isSquareOn = (from: Point, to: Point): boolean =>
    Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) < TOLERANCE;
  return isSquareOn(a, c) && isSquareOn(b, d) && coincide(midpoint(a, c), midpoint(b, d), TOLERANCE);
}

const pathForms = new WeakMap<Path, Form>();

export function formOf(object: DrawingObject, { clipTag }: Picture): Form {
  if (isClip(object, clipTag)) return 'clip';
  if (object.kind !== 'path') return object.kind;
  const form = pathForms.get(object) ?? formOfPath(object);
  pathForms.set(object, form);
  return form;
}

export const onOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function textOf(object: DrawingObject): string {
  if (object.kind === 'bitmap') return baseName(object.filename);
  const lettering = letteringOf(object);
  return lettering ? onOneLine(lettering.text || labelSource(lettering)) : '';
}

/** What an object is called when it has no description: its text, or else what it is, with the label that it bears. */
export function givenName(object: DrawingObject, picture: Picture): string {
  const [tied] = diagramOf(picture.root).labelsOn.get(object.id) ?? [];
  const form = FORM_NAMES[formOf(object, picture)];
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
      FORM_NAMES[formOf(object, picture)],
      KIND_NAMES[object.kind],
      ...(object.tag ? ownTags(object) : []),
    ];
    const text = facts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
}
