import { isSingleByDefault } from '../../codec/grammar/constructions';
import { HIDDEN_PATH_STYLE } from '../../codec/grammar/readObjects';
import { IDENTITY, type Matrix } from '../../geometry/matrix';
import {
  createPath,
  isPattern,
  type Path,
  type PathGeometry,
  type Pattern,
  type Shape,
  type Symmetric,
  type TextArea,
  type TextPath,
} from '../../model/objects';
import { NO_PAINT } from '../../model/paint';
import { hasMarkers, MARKER_SLOTS } from '../../model/stroke';
import { basePath, chainOf, mapBasePath } from '../../model/tree';
import { drawnLinks, geometryOf, mirrorOf, patternMatrices } from '../../scene/constructions';
import { isAbridged } from '../../scene/limits';
import { copyPart, isRigid, type Part } from './copies';
import { unfitSlots, withMarkersDrawn } from './markers';
import { hasClosedSubpaths, withOpenSubpaths } from './pieces';
import type { Fitting } from './rule';
import { withPathHidden } from './styles';
import { asCharacters, asPaths } from './text';

const NO_MARKERS = { startMarker: null, midMarker: null, endMarker: null };

const textPathIn = (shape: Shape): TextPath | undefined => chainOf(shape).find((link) => link.kind === 'text-path');

/** Whether the shape is drawn as separate, finished copies of the one that it wraps. */
const isCopied = (shape: Shape): shape is (Pattern | Symmetric) & { single: false } =>
  'single' in shape && !shape.single;

function withoutText(shape: Shape): Shape {
  if (shape.kind === 'path') return shape;
  return shape.kind === 'text-path' ? shape.shape : { ...shape, shape: withoutText(shape.shape) };
}

/** Whether every symmetric shape whose mode affects the look has the mode that a file without modes means. */
function hasDefaultModes(shape: Shape): boolean {
  if (shape.kind === 'symmetric' && shape.single !== isSingleByDefault(shape.shape)) return false;
  return !isCopied(shape) || hasDefaultModes(shape.shape);
}

/** Whether the version has all the constructions and segments that a shape is made of. */
function canKeepGeometry(shape: Shape, { has }: Fitting): boolean {
  if (!has.closingMoves && hasClosedSubpaths(basePath(shape))) return false;
  if (!has.symmetryModes && !hasDefaultModes(shape)) return false;
  return has.constructions || withoutText(shape).kind === 'path';
}

function canKeep(shape: Shape, fitting: Fitting): boolean {
  const { has } = fitting;
  if (!canKeepGeometry(shape, fitting)) return false;
  const text = shape.kind === 'path' ? undefined : textPathIn(shape);
  if (text && (!has.textPaths || (text.outline && !has.outlineText))) return false;
  if (text && text.showPath && !has.shownTextPaths) return false;
  // A path that is neither shown nor stored needs no markers.
  return (text && !has.shownTextPaths) || unfitSlots(shape, fitting).length === 0;
}

function noteExpanded(shape: Shape, fitting: Fitting): void {
  if (shape.kind === 'symmetric') fitting.note('symmetry');
  if (isPattern(shape)) fitting.note('patterns');
}

/** The whole shape as one path. */
function flatPath(shape: Shape, fitting: Fitting): Path {
  chainOf(shape).forEach((link) => noteExpanded(link, fitting));
  const path = shape.kind === 'path' ? shape : createPath(geometryOf(shape), basePath(shape));
  if (fitting.has.closingMoves || !hasClosedSubpaths(path)) return path;
  if (hasClosedSubpaths(basePath(shape))) fitting.note('subpaths');
  return withOpenSubpaths(path);
}

/** Whether a shape's markers would move if it were made one path, with no closing moves if the version has none. */
function wouldMoveMarkers(shape: Shape, { has }: Fitting): boolean {
  if (isPattern(shape) && (!shape.showOriginal || geometryOf(shape.shape).closed)) return true;
  return !has.closingMoves && geometryOf(shape).segments.some(({ kind }) => kind === 'closing-move');
}

/** Of a shape that is drawn as one path and has no text. */
function pathParts(shape: Shape, isRigidlyCopied: boolean, fitting: Fitting): Path[] {
  const losesAll = hasMarkers(basePath(shape).stroke) && (!isRigidlyCopied || wouldMoveMarkers(shape, fitting));
  const slots = losesAll ? MARKER_SLOTS : unfitSlots(shape, fitting);
  const [bare, ...tips] = slots.length > 0 ? withMarkersDrawn(shape, slots, fitting) : [shape];
  return [flatPath(bare, fitting), ...tips];
}

/** The text alone, on a path that is not shown. */
function textParts(text: TextPath, track: Shape, isRigidlyCopied: boolean, fitting: Fitting): Part[] {
  const { has } = fitting;
  const alone = { ...text, shape: track, showPath: false };
  if (text.outline && !has.outlineText) return asPaths(alone, fitting);
  if (!has.textPaths || !isRigidlyCopied) return asCharacters(alone, fitting);
  // With no line, the start of each subpath stays where it is, and the text with it.
  const bare = flatPath(
    mapBasePath(track, (path) => ({ ...path, line: NO_PAINT })),
    fitting,
  );
  return [{ ...alone, shape: { ...bare, ...HIDDEN_PATH_STYLE } }];
}

function copiedParts(shape: Pattern | Symmetric, isRigidlyCopied: boolean, fitting: Fitting): Part[] {
  noteExpanded(shape, fitting);
  const matrices = shape.kind === 'symmetric' ? [mirrorOf(shape)] : patternMatrices(shape);
  const parts = partsOf(shape.shape, isRigidlyCopied && matrices.every(isRigid), fitting);
  const copyAt = (m: Matrix): Part[] => parts.flatMap((part) => copyPart(m, part, fitting));
  if (shape.kind !== 'symmetric') return matrices.flatMap(copyAt);

  const { line, fill, stroke } = basePath(shape);
  const showsPath = textPathIn(shape)?.showPath ?? true;
  const drawLink = (link: PathGeometry | null): Path[] =>
    link && showsPath ? [createPath(link, { line, fill, stroke: { ...stroke, ...NO_MARKERS } })] : [];
  const { join, close } = drawnLinks(shape);
  return [...copyAt(IDENTITY), ...drawLink(join), ...matrices.flatMap(copyAt), ...drawLink(close)];
}

/**
 * A shape as paths, labels and plain text paths that look the same and that the version can hold.
 * `isRigidlyCopied` says whether they are at most going to be moved and turned.
 */
function partsOf(shape: Shape, isRigidlyCopied: boolean, fitting: Fitting): Part[] {
  if (isCopied(shape)) return copiedParts(shape, isRigidlyCopied, fitting);
  const text = textPathIn(shape);
  if (!text) return pathParts(shape, isRigidlyCopied, fitting);
  const track = withoutText(shape);
  if (!text.showPath) return textParts(text, track, isRigidlyCopied, fitting);
  fitting.note('shownPaths');
  return [...partsOf(track, isRigidlyCopied, fitting), ...textParts(text, track, isRigidlyCopied, fitting)];
}

/** Objects that look like this one and that the version can hold, or null if it can hold the object itself. */
export function redraw(object: Shape | TextArea, fitting: Fitting): (Shape | TextArea)[] | null {
  if (object.kind === 'text') return object.outline && !fitting.has.outlineText ? asPaths(object, fitting) : null;
  if (canKeep(object, fitting)) return null;
  if (isAbridged(object)) fitting.note('abridged');

  // Where it can, a construction stays live, and only what the version lacks is taken off it.
  const text = textPathIn(object);
  if (!text && !isCopied(object) && canKeepGeometry(object, fitting)) {
    return withMarkersDrawn(object, unfitSlots(object, fitting), fitting);
  }
  if (object === text && text.showPath) {
    fitting.note('shownPaths');
    const halves = [text.shape, withPathHidden({ ...text, showPath: false })];
    return halves.flatMap((half) => redraw(half, fitting) ?? [half]);
  }
  return partsOf(object, true, fitting);
}
