import { intactPreset } from '../../edit/diagram/details';
import { ellipseOf } from '../../export/tex/recognise';
import { edgesOf } from '../../geometry/outline';
import { coincide, distance, magnitude, midpoint, type Point } from '../../geometry/point';
import { isConnector } from '../../model/diagram';
import { KIND_NAMES } from '../../model/names';
import type { DrawingObject, Path } from '../../model/objects';
import { toOutline } from '../../model/pathGeometry';
import type { Picture } from '../../model/picture';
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
  parallelogram: 'Parallelogram',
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
  const preset = intactPreset(path);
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
  const corners = edgesOf(subpath).flatMap(({ from, piece }) => (coincide(from, piece.to, TOLERANCE) ? [] : [from]));
  if (corners.length === 4) return formOfQuadrilateral(corners);
  return corners.length === 3 ? 'triangle' : 'polygon';
}

/** It goes by the diagonals, so that a rectangle is still one when it has been turned. */
function formOfQuadrilateral(corners: readonly Point[]): Form {
  const [a, b, c, d] = corners as [Point, Point, Point, Point];
  const isSquareOn = (from: Point, to: Point): boolean =>
    Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) < TOLERANCE;
  if (!coincide(midpoint(a, c), midpoint(b, d), TOLERANCE)) return 'polygon';
  if (isSquareOn(a, c) && isSquareOn(b, d)) return 'diamond';
  return Math.abs(distance(a, c) - distance(b, d)) < TOLERANCE ? 'rectangle' : 'parallelogram';
}

const pathForms = new WeakMap<Path, Form>();

export function formOf(object: DrawingObject, { clipTag }: Picture): Form {
  if (isClip(object, clipTag)) return 'clip';
  if (object.kind !== 'path') return object.kind;
  const form = pathForms.get(object) ?? formOfPath(object);
  pathForms.set(object, form);
  return form;
}

export const formName = (object: DrawingObject, picture: Picture): string => FORM_NAMES[formOf(object, picture)];
