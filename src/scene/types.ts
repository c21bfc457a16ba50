import type { Box } from '../geometry/box';
import type { Matrix } from '../geometry/matrix';
import type { FillRule, Outline } from '../geometry/outline';
import type { Point } from '../geometry/point';
import type { Pen } from '../geometry/stroke';
import type { Bitmap, DrawingObject, Pattern, Symmetric } from '../model/objects';
import type { Colour } from '../model/paint';
import type { Marker, MarkerSlot } from '../model/stroke';
import type { Lettering } from '../model/text';
import type { Glyph, TextLayout, Typesetter } from '../typeset/types';
import type { ImageLibrary, LoadedImage } from './images';
import type { MarkerShape } from './markers/types';

/** What the host lends the scene. */
export interface SceneSources {
  readonly typesetter: Typesetter;
  readonly images: ImageLibrary;
}

/** `typeset` shows what LaTeX will print, and `plain` the screen text in the screen font. */
export type LabelView = 'typeset' | 'plain';

export interface InkStop {
  readonly offset: number;
  readonly colour: Colour;
}

/** A gradient placed on the page. Colour and alpha are interpolated separately, in sRGB, and the ends are padded. */
export type GradientInk =
  | { readonly kind: 'linear'; readonly from: Point; readonly to: Point; readonly stops: readonly InkStop[] }
  | { readonly kind: 'radial'; readonly centre: Point; readonly radius: number; readonly stops: readonly InkStop[] };

export type Ink = Colour | GradientInk;

/** A point of a path that can carry markers. All of its tips share the one object. */
export interface Vertex {
  readonly slot: MarkerSlot;
  readonly at: Point;
  /** The way an arrow points here. */
  readonly along: Point;
}

/** One copy of a marker on one vertex. */
export interface Tip {
  readonly vertex: Vertex;
  readonly slot: MarkerSlot;
  /** The marker that this is a copy of: the slot's own, or a composite of it. */
  readonly marker: Marker;
  readonly shape: MarkerShape;
  /** From the marker's frame to the page. It keeps lengths. */
  readonly matrix: Matrix;
  /** `shape.outline` on the page. */
  readonly outline: Outline;
  readonly ink: Ink;
}

/** Filled, then stroked, then tipped. */
export interface ShapePrimitive {
  readonly kind: 'shape';
  readonly outline: Outline;
  readonly fillRule: FillRule;
  readonly fill: Ink | null;
  readonly line: Ink | null;
  readonly pen: Pen;
  readonly tips: readonly Tip[];
}

/** How LaTeX is to set a straight label: pinned at `anchor` by its alignment, under its transform's linear part. */
export interface LabelPin {
  readonly anchor: Point;
  readonly layout: TextLayout;
}

export interface TextPrimitive {
  readonly kind: 'text';
  readonly lettering: Lettering;
  readonly glyphs: readonly Glyph[];
  /** From the glyphs' frame to the page. */
  readonly matrix: Matrix;
  readonly fill: Ink | null;
  /** The stroke of outline text, drawn with `TEXT_OUTLINE_PEN`. */
  readonly line: Ink | null;
  /** Null for text on a path, whose glyphs are placed one by one. */
  readonly pin: LabelPin | null;
  /** Why the screen text stands in for the typeset label, if it does. */
  readonly problem: string | null;
  /** Characters that no font has. */
  readonly missing: string;
  /** How many glyphs fell past the end of the path. */
  readonly overflow: number;
}

export interface ImagePrimitive {
  readonly kind: 'image';
  readonly bitmap: Bitmap;
  /** Null if the file is missing. */
  readonly image: LoadedImage | null;
}

/** Clips all that is painted later, to the end of the picture. */
export interface ClipPrimitive {
  readonly kind: 'clip';
  readonly outline: Outline;
  readonly fillRule: FillRule;
}

/** The same finished drawing under each matrix, so that pens, tips and gradients are transformed with it. */
export interface CopiesPrimitive {
  readonly kind: 'copies';
  readonly construction: Pattern | Symmetric;
  readonly matrices: readonly Matrix[];
  readonly primitives: readonly Primitive[];
}

export type Primitive = ShapePrimitive | TextPrimitive | ImagePrimitive | ClipPrimitive | CopiesPrimitive;

/** What one object looks like. A group has children, and any other object has primitives. */
export interface SceneNode {
  readonly object: DrawingObject;
  readonly primitives: readonly Primitive[];
  readonly children: readonly SceneNode[];
  /** Round all of it: strokes and tips, a path with no paint, a missing bitmap's placeholder. Clips are ignored. */
  readonly box: Box | null;
  /** How many objects other than groups it is or holds. */
  readonly leafCount: number;
  /** Whether a font, formula or image is still on its way. */
  readonly pending: boolean;
  /** The first object in it that could not be drawn, and so shows nothing. */
  readonly failure?: { readonly object: DrawingObject; readonly error: unknown };
}
