import {
  apply,
  compose,
  determinant,
  isSimilarity,
  isTranslation,
  linearPart,
  meanScale,
  type Matrix,
} from '../../geometry/matrix';
import { transformOutline } from '../../geometry/outline';
import { angleOf, point, polar } from '../../geometry/point';
import { strokeOutline } from '../../geometry/stroke';
import { radians, toRadians } from '../../geometry/units';
import { newIdentity, type Path, type TextArea, type TextPath } from '../../model/objects';
import { COMPASS, isGradient, NO_PAINT, type Compass, type Paint } from '../../model/paint';
import { toOutline, transformGeometry } from '../../model/pathGeometry';
import { penOf, type Marker, type Stroke } from '../../model/stroke';
import { basePath } from '../../model/tree';
import { filledWith, hasGradient, pathsFor } from './pieces';
import type { Fitting } from './rule';

/** What a construction is taken apart into. A text path among these wraps a bare path. */
export type Part = Path | TextArea | TextPath;

/** Only under such a matrix do markers and text on a path come out as a true copy. */
export const isRigid = (m: Matrix): boolean => isSimilarity(m) && Math.abs(determinant(m) - 1) < 1e-9;

const turned = (m: Matrix, angle: number): number => angleOf(apply(linearPart(m), polar(1, angle)));

function turnedCompass(m: Matrix, compass: Compass): Compass {
  const [step, north] = [(2 * Math.PI) / COMPASS.length, angleOf(point(0, -1))];
  const steps = Math.round((turned(m, north + COMPASS.indexOf(compass) * step) - north) / step);
  return COMPASS[(steps + COMPASS.length) % COMPASS.length]!;
}

/** A gradient can face only eight ways, so it takes the nearest. */
function turnedPaint(m: Matrix, paint: Paint): Paint {
  if (!isGradient(paint)) return paint;
  if (paint.kind === 'linear') return { ...paint, towards: turnedCompass(m, paint.towards) };
  return paint.from === 'centre' ? paint : { ...paint, from: turnedCompass(m, paint.from) };
}

function turnedMarker(m: Matrix, marker: Marker | null): Marker | null {
  if (!marker) return null;
  const angle = marker.angle && radians(turned(m, toRadians(marker.angle)));
  return { ...marker, angle, paint: turnedPaint(m, marker.paint), composite: turnedMarker(m, marker.composite) };
}

function copyStroke(m: Matrix, stroke: Stroke): Stroke {
  const scale = Number(meanScale(m).toPrecision(12));
  const { width, dash } = stroke;
  return {
    ...stroke,
    width: { ...width, value: width.value * scale },
    dash: dash && { lengths: dash.lengths.map((length) => length * scale), offset: dash.offset * scale },
    startMarker: turnedMarker(m, stroke.startMarker),
    midMarker: turnedMarker(m, stroke.midMarker),
    endMarker: turnedMarker(m, stroke.endMarker),
  };
}

function copyPath(m: Matrix, path: Path, fitting: Fitting): Path[] {
  const [line, fill] = [turnedPaint(m, path.line), turnedPaint(m, path.fill)];
  if (hasGradient(path) && !isTranslation(m)) fitting.note('movedGradients');
  const copy = {
    ...path,
    ...newIdentity(),
    ...transformGeometry(m, path),
    line,
    fill,
    stroke: copyStroke(m, path.stroke),
  };
  if (isSimilarity(m) || line.kind === 'none') return [copy];

  // No pen is wider in one direction than in another.
  fitting.note('lines');
  const inked = transformOutline(m, strokeOutline(toOutline(path), penOf(path.stroke)));
  const inside = fill.kind === 'none' ? [] : [{ ...copy, line: NO_PAINT }];
  return [...inside, ...pathsFor(inked, filledWith(line, 'nonzero'), fitting)];
}

/** The part as it looks under a matrix. Unless that is rigid, the part must have no markers and be no text path. */
export function copyPart(m: Matrix, part: Part, fitting: Fitting): Part[] {
  if (part.kind === 'path') return copyPath(m, part, fitting);
  const outline = part.outline && { fill: turnedPaint(m, part.outline.fill) };
  const copy = { ...part, ...newIdentity(), paint: turnedPaint(m, part.paint), outline };
  if (isGradient(part.paint) && !isTranslation(m)) fitting.note('movedGradients');
  if (copy.kind === 'text') return [{ ...copy, transform: compose(m, copy.transform) }];
  const path = basePath(copy);
  return [{ ...copy, shape: { ...path, ...newIdentity(), ...transformGeometry(m, path) } }];
}
