import { compose, determinant, isSimilarity, isTranslation, type Matrix } from '../../geometry/matrix';
import { newIdentity, type Path, type TextArea, type TextPath } from '../../model/objects';
import { isGradient } from '../../model/paint';
import { transformGeometry } from '../../model/pathGeometry';
import { basePath } from '../../model/tree';
import { pathUnder, turnedPaint } from '../../scene/plainPaths';
import { fitSubpaths, hasGradient } from './pieces';
import type { Fitting } from './rule';

/** What a construction is taken apart into. A text path among these wraps a bare path. */
export type Part = Path | TextArea | TextPath;

/** Only under such a matrix do markers and text on a path come out as a true copy. */
export const isRigid = (m: Matrix): boolean => isSimilarity(m) && Math.abs(determinant(m) - 1) < 1e-9;

function copyPath(m: Matrix, path: Path, fitting: Fitting): Path[] {
  if (hasGradient(path) && !isTranslation(m)) fitting.note('movedGradients');
  if (!isSimilarity(m) && path.line.kind !== 'none') fitting.note('lines');
  return fitSubpaths(pathUnder(m, path), fitting);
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
