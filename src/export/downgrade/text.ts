import { compose, IDENTITY, invert } from '../../geometry/matrix';
import { toOutline } from '../../model/pathGeometry';
import { bp } from '../../geometry/units';
import { newIdentity, type Path, type TextArea, type TextPath } from '../../model/objects';
import { isGradient, NO_PAINT } from '../../model/paint';
import { DEFAULT_STROKE } from '../../model/stroke';
import { labelSource } from '../../model/text';
import { geometryOf } from '../../scene/constructions';
import { drawLabel } from '../../scene/labels';
import { glyphsOutline, shownText, TEXT_OUTLINE_PEN } from '../../scene/lettering';
import { textAlong } from '../../scene/textPaths';
import type { TextPrimitive } from '../../scene/types';
import type { Glyph } from '../../typeset/types';
import { filledWith, pathsFor } from './pieces';
import type { Fitting } from './rule';

function draw(text: TextArea | TextPath, fitting: Fitting): TextPrimitive | undefined {
  const drawn =
    text.kind === 'text' ? drawLabel(text, fitting.scene) : textAlong(toOutline(geometryOf(text)), text, fitting.scene);
  if (!drawn) fitting.waitForFonts();
  return drawn;
}

function glyphsAsPaths(glyphs: readonly Glyph[], { lettering, matrix }: TextPrimitive, fitting: Fitting): Path[] {
  const { paint, outline } = lettering;
  if (outline) {
    const stroke = {
      ...DEFAULT_STROKE,
      ...TEXT_OUTLINE_PEN,
      width: bp(TEXT_OUTLINE_PEN.width),
      fillRule: 'nonzero',
    } as const;
    return pathsFor(glyphsOutline(glyphs, matrix), { line: paint, fill: outline.fill, stroke }, fitting);
  }
  // A gradient has to span all the glyphs, and it overrules the colours that the source gives them.
  if (isGradient(paint)) return pathsFor(glyphsOutline(glyphs, matrix), filledWith(paint, 'nonzero'), fitting);
  return glyphs.flatMap((glyph) => {
    const fill = paint.kind === 'none' ? NO_PAINT : (glyph.colour ?? paint);
    return pathsFor(glyphsOutline([glyph], matrix), filledWith(fill, 'nonzero'), fitting);
  });
}

/** The glyphs as they are typeset. */
export function asPaths(text: TextArea | TextPath, fitting: Fitting): Path[] {
  const drawn = draw(text, fitting);
  fitting.note('textAsPaths');
  return drawn ? glyphsAsPaths(drawn.glyphs, drawn, fitting) : [];
}

/** A label that shows just this glyph, or null if its character alone would look different, as in a formula. */
function asLabel(glyph: Glyph, { font, latex, paint }: TextPath, fitting: Fitting): TextArea | null {
  const { text } = glyph.shape;
  if (!text || glyph.colour) return null;
  // FlowframTk gives a label's text to LaTeX as it is.
  const escaped = text.replace(/[#$%&_{}]/g, '\\$&');
  const label: TextArea = {
    kind: 'text',
    ...newIdentity(),
    text,
    font,
    latex: { ...latex, hAlign: 'left', vAlign: 'baseline', text: escaped === text ? '' : escaped },
    transform: IDENTITY,
    paint,
    outline: null,
  };
  const shown = shownText(label, labelSource(label), fitting.scene);
  if (!shown) fitting.waitForFonts();
  const [alone, ...others] = shown?.layout.glyphs ?? [];
  const toEmSquare = alone?.shape === glyph.shape && others.length === 0 ? invert(alone.matrix) : null;
  return toEmSquare && { ...label, transform: compose(glyph.matrix, toEmSquare) };
}

/** The text of a text path as one label for each character, and as paths where that would not keep the look. */
export function asCharacters(textPath: TextPath, fitting: Fitting): (TextArea | Path)[] {
  if (textPath.outline || isGradient(textPath.paint)) return asPaths(textPath, fitting);
  const drawn = draw(textPath, fitting);
  if (!drawn) return [];
  const parts = drawn.glyphs
    .filter(({ shape }) => shape.outline.length > 0)
    .flatMap((glyph): (TextArea | Path)[] => {
      const label = asLabel(glyph, textPath, fitting);
      return label ? [label] : glyphsAsPaths([glyph], drawn, fitting);
    });
  fitting.note(parts.every(({ kind }) => kind === 'text') ? 'textPaths' : 'textAsPaths');
  return parts;
}
