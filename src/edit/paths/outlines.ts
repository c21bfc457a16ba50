import type { Matrix } from '../../geometry/matrix';
import { transformOutline, type Outline } from '../../geometry/outline';
import { strokeOutline } from '../../geometry/stroke';
import { identityOf, isPattern, type DrawingObject, type Path, type PathStyle, type Shape } from '../../model/objects';
import { NO_PAINT } from '../../model/paint';
import { toOutline } from '../../model/pathGeometry';
import { basePath, letteringOf } from '../../model/tree';
import { geometryOf, mirrorOf, patternMatrices, symmetryLinks } from '../../scene/constructions';
import type { SceneContext } from '../../scene/context';
import { filledWith, pathsFor, pathUnder, tipAsPaths } from '../../scene/plainPaths';
import { loadNode } from '../../scene/scene';
import type { ShapePrimitive, Tip } from '../../scene/types';
import { expand, inPlaceOf, placedPrimitives, textAsPaths, withoutMarkers } from './expansion';
import { withSmoothAnchors } from './freehand';
import { combineRegions, type Operation, type Region } from './regions';

/** The outlines that are filled one by one when a shape is drawn. */
function filledOutlines(shape: Shape): Outline[] {
  if (shape.kind === 'text-path') return filledOutlines(shape.shape);
  if (shape.kind === 'path' || shape.single) return [toOutline(geometryOf(shape))];
  const parts = filledOutlines(shape.shape);
  const copyAt = (m: Matrix): Outline[] => parts.map((part) => transformOutline(m, part));
  if (isPattern(shape)) return patternMatrices(shape).flatMap(copyAt);
  const links = Object.values(symmetryLinks(shape)).flatMap((link) => (link ? [toOutline(link)] : []));
  return [...parts, ...links, ...copyAt(mirrorOf(shape))];
}

const regionsOf = (shape: Shape): Region[] =>
  filledOutlines(shape).map((outline) => ({ outline, rule: basePath(shape).stroke.fillRule }));

/**
 * Combines the insides of shapes, listed from the bottom up. The result has the identity and style of the bottom one,
 * from which `subtract` takes all the others. Null if nothing is left.
 */
export async function combine(shapes: readonly Shape[], operation: Operation): Promise<Path | null> {
  const [bottom] = shapes;
  if (!bottom) return null;
  const [path] = pathsFor(await combineRegions(shapes.map(regionsOf), operation), basePath(bottom));
  return path ? withSmoothAnchors({ ...path, ...identityOf(bottom) }) : null;
}

const hasLinePaint = ({ marker }: Tip): boolean => marker.paint.kind === 'none';

/** The fill, then the line with the tips that share its paint, then the other tips. */
async function inkAsPaths({ outline, fill, line, pen, tips }: ShapePrimitive, style: PathStyle): Promise<Path[]> {
  // A tip that is painted over one of another colour has to stay on top of it.
  const firstColoured = tips.findIndex((tip) => !hasLinePaint(tip));
  const merged = firstColoured < 0 ? tips : tips.slice(0, firstColoured);
  const strokes = line ? outline.map((subpath) => strokeOutline([subpath], pen)) : [];
  const regions: Region[] = [
    ...strokes.map((stroke): Region => ({ outline: stroke, rule: 'nonzero' })),
    ...merged.map((tip) => ({ outline: tip.outline, rule: tip.shape.rule })),
  ];
  return [
    ...(fill ? pathsFor(outline, { ...withoutMarkers(style), line: NO_PAINT }) : []),
    ...pathsFor(await combineRegions([regions], 'union'), filledWith(style.line, 'nonzero')),
    ...tips.slice(merged.length).flatMap(tipAsPaths),
  ];
}

/** The line, with its dashes and tips, as a filled outline. Any fill stays beneath it. Null if there is no line. */
export async function strokeToPath(shape: Shape, context: SceneContext): Promise<DrawingObject | null> {
  const placed = placedPrimitives((await loadNode(shape, context)).primitives);
  const isInked = placed.some(({ primitive }) => primitive.kind === 'shape' && (primitive.line || primitive.tips[0]));
  if (!isInked) return null;

  const inked = new Map<ShapePrimitive, Path[]>();
  const parts: Path[][] = [];
  for (const { primitive, matrix } of placed) {
    if (primitive.kind === 'text') parts.push(textAsPaths(primitive, matrix));
    if (primitive.kind !== 'shape') continue;
    if (!inked.has(primitive)) inked.set(primitive, await inkAsPaths(primitive, basePath(shape)));
    parts.push(inked.get(primitive)!.flatMap((path) => pathUnder(matrix, path)));
  }
  return inPlaceOf(shape, parts.flat());
}

/** A label or a text path as the outlines of the glyphs that show. Null if there are none. */
export async function textToPath(object: DrawingObject, context: SceneContext): Promise<DrawingObject | null> {
  if (!letteringOf(object)) return null;
  const glyphs = placedPrimitives((await loadNode(object, context)).primitives).flatMap(({ primitive, matrix }) =>
    primitive.kind === 'text' ? textAsPaths(primitive, matrix) : [],
  );
  return glyphs.length > 0 && 'shape' in object ? expand(object, context) : inPlaceOf(object, glyphs);
}
