import { IDENTITY, type Matrix } from '../geometry/matrix';
import type { Piece } from '../geometry/piece';
import type { Point } from '../geometry/point';
import type { Angle } from '../geometry/units';
import type { Frame } from './frame';
import type { Paint } from './paint';
import type { Stroke } from './stroke';
import type { Lettering } from './text';

/** Names an object while the program runs, through any edits. It is never stored. */
export type ObjectId = number;

/** What every object has. In a chain of wrapped shapes, only the outermost one's counts. */
export interface Identity {
  readonly id: ObjectId;
  readonly frame: Frame | null;
  readonly description: string;
  /** Words separated by spaces. */
  readonly tag: string;
}

/** A `gap` moves without drawing; a `closing-move` first closes the current subpath. */
export type Segment =
  Piece | { readonly kind: 'gap'; readonly to: Point } | { readonly kind: 'closing-move'; readonly to: Point };

export interface PathGeometry {
  readonly start: Point;
  /** At least one. A closed path includes the segment that leads back to its start. */
  readonly segments: readonly Segment[];
  readonly closed: boolean;
}

export interface PathStyle {
  readonly line: Paint;
  readonly fill: Paint;
  readonly stroke: Stroke;
}

export interface Path extends Identity, PathGeometry, PathStyle {
  readonly kind: 'path';
  /** The joins that editing keeps smooth, in rising order, counted over all points with the handles. */
  readonly anchors: readonly number[];
}

/** A label. Its transform places the left end of the plain text's baseline. */
export interface TextArea extends Identity, Lettering {
  readonly kind: 'text';
}

/** A linked image. Before the transform, its top left corner is the origin and a pixel is 1 bp. */
export interface Bitmap extends Identity {
  readonly kind: 'bitmap';
  readonly filename: string;
  /** Empty means "derive it from `filename`". */
  readonly latexPath: string;
  readonly latexCommand: string;
  readonly transform: Matrix;
}

export interface Group extends Identity {
  readonly kind: 'group';
  /** Back to front. */
  readonly children: readonly DrawingObject[];
}

/**
 * Text along a shape. The transform's linear part acts on each glyph, `e` shifts the text along the path and `f`
 * raises it. The path at the bottom of the chain holds the style in which `showPath` draws it.
 */
export interface TextPath extends Identity, Lettering {
  readonly kind: 'text-path';
  readonly shape: Shape;
  readonly showPath: boolean;
  /** The characters that fence formatting commands in PGF's text decoration. */
  readonly delimiters: readonly [left: string, right: string];
}

/** How the two halves of a symmetric shape meet. An `anchored` end lies on the axis and needs no link. */
export type Link = { readonly kind: 'anchored' | 'gap' | 'line' } | { readonly kind: 'curve'; readonly control: Point };

export interface Symmetric extends Identity {
  readonly kind: 'symmetric';
  /** One half, open. */
  readonly shape: Shape;
  readonly axisStart: Point;
  readonly axisEnd: Point;
  /** From the last point to its mirror image. */
  readonly join: Link;
  /** From the first point's mirror image back to it. Null leaves the shape open. */
  readonly close: Link | null;
  /** Whether both halves are drawn as one path. */
  readonly single: boolean;
}

interface Replication extends Identity {
  readonly shape: Shape;
  readonly anchor: Point;
  /** Not counting the original. */
  readonly replicas: number;
  /** Whether all copies are drawn as one path. */
  readonly single: boolean;
  readonly showOriginal: boolean;
}

export interface RotationalPattern extends Replication {
  readonly kind: 'rotational';
  readonly angle: Angle;
}

export interface ScaledPattern extends Replication {
  readonly kind: 'scaled';
  readonly adjust: Point;
  readonly scaleX: number;
  readonly scaleY: number;
}

export interface SpiralPattern extends Replication {
  readonly kind: 'spiral';
  readonly adjust: Point;
  readonly angle: Angle;
  /** How far the spiral widens in one turn. */
  readonly distance: number;
}

export type Pattern = RotationalPattern | ScaledPattern | SpiralPattern;

/** A live construction round another shape. A chain has at most one text path, symmetry and pattern. */
export type Construction = TextPath | Symmetric | Pattern;
export type Shape = Path | Construction;
export type DrawingObject = Shape | TextArea | Bitmap | Group;

let lastId = 0;

export const newId = (): ObjectId => ++lastId;

/** For a thread that is given another's objects: its own ids then start above theirs. */
export function skipIdsTo(id: ObjectId): void {
  lastId = Math.max(lastId, id);
}

/** A fresh id, with no frame, description or tag. */
export const newIdentity = (): Identity => ({ id: newId(), frame: null, description: '', tag: '' });

export const identityOf = ({ id, frame, description, tag }: Identity): Identity => ({ id, frame, description, tag });

export const createGroup = (children: readonly DrawingObject[]): Group => ({
  kind: 'group',
  ...newIdentity(),
  children,
});

export function createPath({ start, segments, closed }: PathGeometry, { line, fill, stroke }: PathStyle): Path {
  return { kind: 'path', ...newIdentity(), start, segments, closed, line, fill, stroke, anchors: [] };
}

export const createBitmap = (filename: string, transform: Matrix = IDENTITY): Bitmap => ({
  kind: 'bitmap',
  ...newIdentity(),
  filename,
  latexPath: '',
  latexCommand: '\\includegraphics',
  transform,
});

export const isPattern = (object: DrawingObject): object is Pattern =>
  object.kind === 'rotational' || object.kind === 'scaled' || object.kind === 'spiral';

export const isConstruction = (object: DrawingObject): object is Construction => 'shape' in object;
export const isShape = (object: DrawingObject): object is Shape => object.kind === 'path' || isConstruction(object);

export const tagsOf = ({ tag }: Identity): string[] => tag.split(/\s+/).filter(Boolean);
