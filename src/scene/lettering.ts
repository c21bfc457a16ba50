import { transformBox, unionOf, type Box } from '../geometry/box';
import { compose, type Matrix } from '../geometry/matrix';
import { outlineBox, transformOutline, type Outline } from '../geometry/outline';
import type { Pen } from '../geometry/stroke';
import type { TextArea, TextPath } from '../model/objects';
import type { Lettering } from '../model/text';
import type { Glyph, GlyphShape, TextLayout } from '../typeset/types';
import type { SceneContext } from './context';
import { inkOf } from './ink';
import type { TextPrimitive } from './types';

/** Outline text is stroked with this pen, which the text's own transform does not scale. */
export const TEXT_OUTLINE_PEN: Pen = { width: 1, cap: 'butt', join: 'bevel', mitreLimit: 10, dash: null };

export interface ShownText {
  readonly layout: TextLayout;
  readonly isTypeset: boolean;
  readonly problem: string | null;
}

/** The text as the context's view shows it, or undefined while it loads. What can't be typeset is shown plain. */
export function shownText(lettering: Lettering, source: string, context: SceneContext): ShownText | undefined {
  const { typesetter } = context.sources;
  const typeset = context.view === 'typeset' ? typesetter.latex(source, lettering.latex, context.tex) : null;
  if (typeset === undefined) return undefined;
  if (typeset && 'layout' in typeset) return { layout: typeset.layout, isTypeset: true, problem: null };
  const layout = typesetter.plain(lettering.text, lettering.font);
  return layout && { layout, isTypeset: false, problem: typeset?.problem ?? null };
}

export const glyphsOutline = (glyphs: readonly Glyph[], matrix: Matrix): Outline =>
  glyphs.flatMap((glyph) => transformOutline(compose(matrix, glyph.matrix), glyph.shape.outline));

const shapeBoxes = new WeakMap<GlyphShape, Box | null>();

function glyphBox(shape: GlyphShape, matrix: Matrix): Box | null {
  if (matrix[1] !== 0 || matrix[2] !== 0) return outlineBox(transformOutline(matrix, shape.outline));
  if (!shapeBoxes.has(shape)) shapeBoxes.set(shape, outlineBox(shape.outline));
  const box = shapeBoxes.get(shape);
  return box ? transformBox(matrix, box) : null;
}

export const glyphsBox = (glyphs: readonly Glyph[], matrix: Matrix): Box | null =>
  unionOf(glyphs.map((glyph) => glyphBox(glyph.shape, compose(matrix, glyph.matrix))));

const roundedOutwards = (box: Box | null): Box | null =>
  box && {
    minX: Math.floor(box.minX),
    minY: Math.floor(box.minY),
    maxX: Math.ceil(box.maxX),
    maxY: Math.ceil(box.maxY),
  };

/** Gives placed glyphs their inks. A gradient spans their box, which for a straight label is rounded out to whole bp. */
export function paintedText(
  lettering: TextArea | TextPath,
  shown: ShownText,
  glyphs: readonly Glyph[],
  matrix: Matrix,
): TextPrimitive {
  const referenceBox = (): Box | null => {
    const box = glyphsBox(glyphs, matrix);
    return lettering.kind === 'text' ? roundedOutwards(box) : box;
  };
  const ink = inkOf(lettering.paint, referenceBox);
  return {
    kind: 'text',
    lettering,
    glyphs,
    matrix,
    fill: lettering.outline ? inkOf(lettering.outline.fill, referenceBox) : ink,
    line: lettering.outline ? ink : null,
    pin: null,
    problem: shown.problem,
    missing: shown.layout.missing,
    overflow: 0,
  };
}
