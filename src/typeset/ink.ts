import { transformBox, unionOf, type Box } from '../geometry/box';
import { outlineBox, transformOutline } from '../geometry/outline';
import type { Glyph, GlyphShape } from './types';

const shapeBoxes = new WeakMap<GlyphShape, Box | null>();

/** The tight box of a shape, in em. */
export function shapeBox(shape: GlyphShape): Box | null {
  if (!shapeBoxes.has(shape)) shapeBoxes.set(shape, outlineBox(shape.outline));
  return shapeBoxes.get(shape) ?? null;
}

function glyphBox({ shape, matrix }: Glyph): Box | null {
  if (matrix[1] !== 0 || matrix[2] !== 0) return outlineBox(transformOutline(matrix, shape.outline));
  const box = shapeBox(shape);
  return box && transformBox(matrix, box);
}

export const inkOf = (glyphs: readonly Glyph[]): Box | null => unionOf(glyphs.map(glyphBox));
