import type { Matrix } from '../geometry/matrix';
import type { FillRule, Outline, Subpath } from '../geometry/outline';
import { startDirection } from '../geometry/piece';
import { strokeOutline, type Pen } from '../geometry/stroke';
import type { Colour } from '../model/paint';
import type { Glyph } from '../typeset/types';
import type { LoadedImage } from './images';
import { isGradientInk } from './ink';
import { glyphsOutline, TEXT_OUTLINE_PEN } from './lettering';
import type { Ink, Primitive, SceneNode, TextPrimitive } from './types';

/** What an output has to be able to do. All decisions about the look have been made before it is called. */
export interface Painter {
  fill(outline: Outline, rule: FillRule, ink: Ink): void;
  stroke(outline: Outline, pen: Pen, ink: Ink): void;
  /** Solid text. A glyph's own colour, if it has one, wins. */
  glyphs(glyphs: readonly Glyph[], matrix: Matrix, colour: Colour): void;
  image(image: LoadedImage, matrix: Matrix): void;
  /** Holds to the end of the picture. It is never called inside `transformed`. */
  clip(outline: Outline, rule: FillRule): void;
  transformed(matrix: Matrix, paint: () => void): void;
  /** For outputs that keep the picture's structure: called round each object, groups included. */
  object?(node: SceneNode, paint: () => void): void;
}

export function paintNode(node: SceneNode, painter: Painter): void {
  const paint = (): void => {
    for (const primitive of node.primitives) paintPrimitive(primitive, painter);
    for (const child of node.children) paintNode(child, painter);
  };
  if (painter.object) painter.object(node, paint);
  else paint();
}

export function paintPrimitive(primitive: Primitive, painter: Painter): void {
  switch (primitive.kind) {
    case 'shape':
      if (primitive.fill) painter.fill(primitive.outline, primitive.fillRule, primitive.fill);
      if (primitive.line) paintLine(primitive.outline, primitive.pen, primitive.line, painter);
      for (const tip of primitive.tips) painter.fill(tip.outline, tip.shape.rule, tip.ink);
      return;
    case 'text':
      return paintText(primitive, painter);
    case 'image':
      if (primitive.image) painter.image(primitive.image, primitive.bitmap.transform);
      return;
    case 'clip':
      return painter.clip(primitive.outline, primitive.fillRule);
    case 'copies':
      for (const matrix of primitive.matrices) {
        painter.transformed(matrix, () => primitive.primitives.forEach((part) => paintPrimitive(part, painter)));
      }
  }
}

const isDot = ({ start, pieces }: Subpath): boolean =>
  pieces.length > 0 && pieces.every((piece) => startDirection(start, piece) === null);

/** A subpath of no length shows its caps. Canvases and viewers disagree about that, so they are given the shape. */
export function linesAndDots(outline: Outline, pen: Pen): { lines: Outline; dots: Outline } {
  if (!outline.some(isDot)) return { lines: outline, dots: [] };
  const dots = strokeOutline(outline.filter(isDot), { ...pen, dash: null });
  return { lines: outline.filter((subpath) => !isDot(subpath)), dots };
}

function paintLine(outline: Outline, pen: Pen, ink: Ink, painter: Painter): void {
  const { lines, dots } = linesAndDots(outline, pen);
  if (lines.length > 0) painter.stroke(lines, pen, ink);
  if (dots.length > 0) painter.fill(dots, 'nonzero', ink);
}

const textOutlines = new WeakMap<TextPrimitive, Outline>();

function paintText(text: TextPrimitive, painter: Painter): void {
  const { glyphs, matrix, fill, line } = text;
  if (!line && !(fill && isGradientInk(fill))) {
    if (fill) painter.glyphs(glyphs, matrix, fill as Colour);
    return;
  }
  const outline = textOutlines.get(text) ?? glyphsOutline(glyphs, matrix);
  textOutlines.set(text, outline);
  if (fill) painter.fill(outline, 'nonzero', fill);
  if (line) painter.stroke(outline, TEXT_OUTLINE_PEN, line);
}
