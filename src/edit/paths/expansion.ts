import { compose, IDENTITY, type Matrix } from '../../geometry/matrix';
import { edgesOf, transformOutline, type Outline, type Subpath } from '../../geometry/outline';
import { pointAt } from '../../geometry/piece';
import { coincide, type Point } from '../../geometry/point';
import {
  createGroup,
  createPath,
  identityOf,
  type Construction,
  type DrawingObject,
  type Identity,
  type Path,
  type PathStyle,
} from '../../model/objects';
import { NO_PAINT } from '../../model/paint';
import { toOutline } from '../../model/pathGeometry';
import { hasMarkers } from '../../model/stroke';
import { basePath } from '../../model/tree';
import { geometryOf } from '../../scene/constructions';
import type { SceneContext } from '../../scene/context';
import { glyphsAsPaths, pathsFor, pathUnder, tipAsPaths } from '../../scene/plainPaths';
import { isClip, loadNode } from '../../scene/scene';
import { placeTips } from '../../scene/tips';
import type { Primitive, ShapePrimitive, TextPrimitive } from '../../scene/types';
import { withSmoothAnchors } from './freehand';
import { SAME_PLACE } from './vertices';

/** A primitive that is no set of copies, and the matrix under which it shows. */
export interface Placed {
  readonly primitive: Primitive;
  readonly matrix: Matrix;
}

export function placedPrimitives(primitives: readonly Primitive[], matrix: Matrix = IDENTITY): Placed[] {
  return primitives.flatMap((primitive) =>
    primitive.kind === 'copies'
      ? primitive.matrices.flatMap((copy) => placedPrimitives(primitive.primitives, compose(matrix, copy)))
      : [{ primitive, matrix }],
  );
}

/** The one path, or a group of several, under the identity of the object that they replace. */
export function inPlaceOf(object: Identity, paths: readonly Path[]): DrawingObject | null {
  if (paths.length === 0) return null;
  const smoothed = paths.map(withSmoothAnchors);
  return { ...(smoothed.length === 1 ? smoothed[0]! : createGroup(smoothed)), ...identityOf(object) };
}

export const withoutMarkers = ({ line, fill, stroke }: PathStyle): PathStyle => ({
  line,
  fill,
  stroke: { ...stroke, startMarker: null, midMarker: null, endMarker: null },
});

/** Neighbouring glyphs of one colour make one path. */
export function textAsPaths(text: TextPrimitive, matrix: Matrix): Path[] {
  const stretches: Path[][] = [];
  for (const path of glyphsAsPaths(text.glyphs, text)) {
    const stretch = stretches.at(-1);
    if (stretch && JSON.stringify(stretch[0]!.fill) === JSON.stringify(path.fill)) stretch.push(path);
    else stretches.push([path]);
  }
  return stretches
    .flatMap((stretch) => pathsFor(stretch.flatMap(toOutline), stretch[0]!))
    .flatMap((path) => pathUnder(matrix, path));
}

/** An anchored end leaves a line of no length, which would be a second vertex on top of the first. */
function withoutEmptyLines(subpath: Subpath): Subpath {
  const edges = edgesOf(subpath).filter(({ from, piece }) => piece.kind === 'curve' || !coincide(from, piece.to, 1e-6));
  const pieces = edges.map(({ piece }, i) =>
    subpath.closed && i === edges.length - 1 ? { ...piece, to: subpath.start } : piece,
  );
  return pieces.length > 0 ? { ...subpath, pieces } : subpath;
}

const landmarks = (outline: Outline): Point[] =>
  outline.flatMap(edgesOf).flatMap(({ from, piece }) => [from, pointAt(from, piece, 0.5), piece.to]);

/** Whether two outlines are alike, wherever they start and whichever way they run. */
function areAlike(one: Outline, other: Outline): boolean {
  const others = landmarks(other);
  return landmarks(one).every((p) => others.some((q) => coincide(p, q, SAME_PLACE)));
}

/** Markers stay markers where that keeps their look, and become paths of their own elsewhere. */
function shapeAsPaths({ outline, tips }: ShapePrimitive, matrix: Matrix, style: PathStyle): Path[] {
  const place = (paths: readonly Path[]): Path[] => paths.flatMap((path) => pathUnder(matrix, path));
  const tidy = outline.map(withoutEmptyLines);
  const [marked, ...others] = hasMarkers(style.stroke) ? place(pathsFor(tidy, style)) : [];
  if (marked && others.length === 0 && marked.line.kind === style.line.kind) {
    const own = placeTips(marked, marked.stroke);
    const isInPlace = (tip: { outline: Outline }, i: number): boolean =>
      areAlike(tip.outline, transformOutline(matrix, tips[i]!.outline));
    if (own.length === tips.length && own.every(isInPlace)) return [marked];
  }
  return place([...pathsFor(tidy, withoutMarkers(style)), ...tips.flatMap(tipAsPaths)]);
}

/** Plain paths that look as the whole chain of constructions does. A gradient turns only in steps of 45°. */
export async function expand(construction: Construction, context: SceneContext): Promise<DrawingObject> {
  const style = basePath(construction);
  const { primitives } = await loadNode(construction, context);
  const paths = placedPrimitives(primitives).flatMap(({ primitive, matrix }) => {
    if (primitive.kind === 'text') return textAsPaths(primitive, matrix);
    return primitive.kind === 'shape' ? shapeAsPaths(primitive, matrix, style) : [];
  });
  const expanded = inPlaceOf(construction, paths);
  if (expanded) return expanded;
  // A clip has to stay one path, and a shape that shows nothing must not begin to.
  const blank = { ...withoutMarkers(style), line: NO_PAINT, fill: NO_PAINT };
  const whole = createPath(geometryOf(construction), isClip(construction, context.clipTag) ? style : blank);
  return { ...whole, ...identityOf(construction) };
}
