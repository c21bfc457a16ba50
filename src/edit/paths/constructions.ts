import { boxBetween, centreOf, heightOf, pointIn, widthOf, type Box } from '../../geometry/box';
import { apply, compose, linearPart, meanScale, scaling, translation } from '../../geometry/matrix';
import { flatten, outlineBox } from '../../geometry/outline';
import { add, coincide, cross, distance, lerp, point, projection, subtract, type Point } from '../../geometry/point';
import { degrees } from '../../geometry/units';
import {
  identityOf,
  isPattern,
  isShape,
  newIdentity,
  type Construction,
  type DrawingObject,
  type Path,
  type Pattern,
  type Shape,
  type Symmetric,
  type TextArea,
} from '../../model/objects';
import { isDrawn, lastPoint, toOutline } from '../../model/pathGeometry';
import { hasMarkers } from '../../model/stroke';
import type { Lettering } from '../../model/text';
import { basePath, chainOf, letteringOf, mapBasePath } from '../../model/tree';
import { geometryOf } from '../../scene/constructions';
import { moveVertices } from './points';
import { runsOf, withRuns } from './runs';
import { vertexCount } from './vertices';

export { expand } from './expansion';

/** In bp. It keeps the first handles of a construction apart when the shape is a mere speck. */
const LEAST_SIZE = 10;

/** The identity passes to the construction, and the shape inside it gets a blank one. */
const wrapping = (shape: Shape): Pick<Construction, 'id' | 'frame' | 'description' | 'tag' | 'shape'> => ({
  ...identityOf(shape),
  shape: { ...shape, ...newIdentity() },
});

function boxOf(shape: Shape): Box {
  const geometry = geometryOf(shape);
  return outlineBox(toOutline(geometry)) ?? boxBetween(geometry.start, lastPoint(geometry));
}

const sizeOf = (box: Box): number => Math.max(widthOf(box), heightOf(box), LEAST_SIZE);

const symmetryIn = (shape: Shape): Symmetric | undefined => chainOf(shape).find((link) => link.kind === 'symmetric');

export const canAddSymmetry = (object: DrawingObject): boolean => isShape(object) && !symmetryIn(object);

/** Whether the path bulges to one side of the line between its ends, so that it and its mirror image enclose an area. */
function isHalf(path: Path): boolean {
  const chord = subtract(lastPoint(path), path.start);
  if (coincide(path.start, lastPoint(path), 1) || !path.segments.every(isDrawn)) return false;
  const sides = flatten(toOutline(path)[0]!, 0.1).map((p) => cross(chord, subtract(p, path.start)));
  const bulges = [1, -1].map((way) => sides.reduce((most, side) => Math.max(most, way * side), 0));
  const isFlat = Math.max(...bulges) < 0.01 * distance(path.start, lastPoint(path)) ** 2;
  return !isFlat && Math.min(...bulges) < 0.05 * Math.max(...bulges);
}

/** The half of a symmetric shape has to be open, so a closed path keeps its last join by means of a closing move. */
function asHalf(path: Path): Path {
  if (!path.closed) return path;
  const isClosedByLine = isDrawn(path.segments.at(-1)!);
  const segments = isClosedByLine
    ? [...path.segments, { kind: 'closing-move', to: path.start } as const]
    : path.segments;
  return { ...path, segments, closed: false, anchors: path.anchors.filter((anchor) => anchor > 0) };
}

/** Undoes `asHalf`. */
function asWhole(path: Path): Path {
  const last = path.segments.at(-1)!;
  if (path.closed || last.kind !== 'closing-move' || !coincide(last.to, path.start)) return path;
  return withRuns(path, runsOf(path).slice(0, -1));
}

/** The axis goes through the ends of a path that is half of something, such as a petal, and beside any other shape. */
export function addSymmetry(shape: Shape): Shape {
  if (!canAddSymmetry(shape)) return shape;
  if (shape.kind === 'path' && isHalf(shape)) {
    // The axis sticks out, so that its handles do not hide the ends.
    const onAxis = (t: number): Point => lerp(shape.start, lastPoint(shape), t);
    return {
      kind: 'symmetric',
      ...wrapping(shape),
      axisStart: onAxis(-0.2),
      axisEnd: onAxis(1.2),
      join: { kind: 'anchored' },
      close: { kind: 'anchored' },
      single: true,
    };
  }
  const box = boxOf(shape);
  const margin = 0.2 * sizeOf(box);
  return {
    kind: 'symmetric',
    ...wrapping(mapBasePath(shape, asHalf)),
    axisStart: point(box.maxX + margin, box.minY - margin),
    axisEnd: point(box.maxX + margin, box.maxY + margin),
    join: { kind: 'gap' },
    close: null,
    single: false,
  };
}

/** Puts the anchored ends of a symmetric shape back on its axis, after they or the axis have moved. */
export function settleSymmetry(shape: Shape): Shape {
  const symmetric = symmetryIn(shape);
  // The ends of a pattern belong to its copies, and cannot be moved on their own.
  if (!symmetric || chainOf(symmetric).some(isPattern)) return shape;
  const { axisStart, axisEnd, join, close } = symmetric;
  const settle = (path: Path, index: number, end: Point): Path => {
    const foot = lerp(axisStart, axisEnd, projection(end, axisStart, axisEnd));
    return coincide(foot, end) || coincide(axisStart, axisEnd)
      ? path
      : moveVertices(path, [index], subtract(foot, end));
  };
  const half = basePath(shape);
  let settled = half;
  if (close?.kind === 'anchored') settled = settle(settled, 0, settled.start);
  if (join.kind === 'anchored' && !half.closed) settled = settle(settled, vertexCount(half) - 1, lastPoint(settled));
  return settled === half ? shape : mapBasePath(shape, () => settled);
}

export const canAddPattern = (object: DrawingObject): boolean => isShape(object) && !chainOf(object).some(isPattern);

const ROSETTE_COPIES = 6;

/** A petal turns about its lower end, and any other shape about a point far enough below it for the copies to fit. */
function rosette(shape: Shape, box: Box): Pattern {
  const symmetric = symmetryIn(shape);
  const isPetal = symmetric?.join.kind === 'anchored' && symmetric.close?.kind === 'anchored';
  const [first, last] = [basePath(shape).start, lastPoint(basePath(shape))];
  const clearance = Math.max(widthOf(box), sizeOf(box) / 4) / 2 / Math.tan(Math.PI / ROSETTE_COPIES);
  const below = add(pointIn(box, 0.5, 1), point(0, 1.1 * clearance));
  return {
    kind: 'rotational',
    ...wrapping(shape),
    anchor: isPetal ? (last.y > first.y ? last : first) : below,
    angle: degrees(360 / ROSETTE_COPIES),
    replicas: ROSETTE_COPIES - 1,
    single: false,
    showOriginal: true,
  };
}

/** Evenly spaced smaller copies: rings inside a closed shape, and ripples beside an open one. */
function ripples(shape: Shape, box: Box): Pattern {
  const { start, stroke } = basePath(shape);
  const aside = widthOf(box) >= heightOf(box) ? point(0, sizeOf(box) / 2) : point(sizeOf(box) / 2, 0);
  const isRing = toOutline(geometryOf(shape)).some(({ closed }) => closed);
  const anchor = isRing ? centreOf(box) : add(centreOf(box), aside);
  const scale = 1 / 4;
  return {
    kind: 'scaled',
    ...wrapping(shape),
    anchor,
    adjust: apply(scaling(scale, scale, anchor), start),
    scaleX: scale,
    scaleY: scale,
    replicas: 3,
    // As one path, the copies share one pen and a larger one does not hide a smaller.
    single: !letteringOf(shape) && !hasMarkers(stroke),
    showOriginal: true,
  };
}

function spiral(shape: Shape, box: Box): Pattern {
  const spacing = 1.4 * sizeOf(box);
  return {
    kind: 'spiral',
    ...wrapping(shape),
    anchor: centreOf(box),
    adjust: subtract(centreOf(box), point(spacing, 0)),
    angle: degrees(30),
    distance: spacing,
    replicas: 15,
    single: false,
    showOriginal: true,
  };
}

const FIRST_PATTERNS = { rotational: rosette, scaled: ripples, spiral };

export const addPattern = (shape: Shape, kind: Pattern['kind']): Shape =>
  canAddPattern(shape) ? FIRST_PATTERNS[kind](shape, boxOf(shape)) : shape;

const letteringIn = ({ text, font, latex, transform, paint, outline }: Lettering): Lettering => ({
  text,
  font,
  latex,
  transform,
  paint,
  outline,
});

/** The result has the shape's identity. A bare line becomes a hidden guide, whereas a filled shape stays in view. */
export function putTextOnPath(text: TextArea, shape: Shape): Shape {
  if (letteringOf(shape)) return shape;
  return {
    kind: 'text-path',
    ...wrapping(shape),
    ...letteringIn(text),
    latex: { ...text.latex, vAlign: 'baseline' },
    transform: scaling(meanScale(text.transform) || 1),
    showPath: basePath(shape).fill.kind !== 'none',
    delimiters: ['|', '|'],
  };
}

/** Takes the outermost construction off. A text path gives its shape, and a label at the start of that. */
export function release(construction: Construction): DrawingObject[] {
  const shape = { ...construction.shape, ...identityOf(construction) };
  if (construction.kind === 'symmetric') return [mapBasePath(shape, asWhole)];
  if (construction.kind !== 'text-path') return [shape];
  const transform = compose(translation(geometryOf(shape).start), linearPart(construction.transform));
  return [shape, { kind: 'text', ...newIdentity(), ...letteringIn(construction), transform }];
}
