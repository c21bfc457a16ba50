import { compose, IDENTITY, invert } from '../../geometry/matrix';
import { toOutline } from '../../model/pathGeometry';
import { newIdentity, type Path, type TextArea, type TextPath } from '../../model/objects';
import { isGradient } from '../../model/paint';
import { labelSource } from '../../model/text';
import { geometryOf } from '../../scene/constructions';
import { drawLabel } from '../../scene/labels';
import { shownText } from '../../scene/lettering';
import { glyphsAsPaths } from '../../scene/plainPaths';
import { textAlong } from '../../scene/textPaths';
import type { TextPrimitive } from '../../scene/types';
import type { Glyph } from '../../typeset/types';
import { fitSubpaths } from './pieces';
import type { Fitting } from './rule';

function draw(text: TextArea | TextPath, fitting: Fitting): TextPrimitive | undefined {
  const drawn =
    text.kind === 'text' ? drawLabel(text, fitting.scene) : textAlong(toOutline(geometryOf(text)), text, fitting.scene);
  if (!drawn) fitting.waitForFonts();
  return drawn;
}

/** The glyphs as they are typeset. */
export function asPaths(text: TextArea | TextPath, fitting: Fitting): Path[] {
  const drawn = draw(text, fitting);
  fitting.note('textAsPaths');
  return drawn ? fitSubpaths(glyphsAsPaths(drawn.glyphs, drawn), fitting) : [];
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
      return label ? [label] : fitSubpaths(glyphsAsPaths([glyph], drawn), fitting);
    });
  fitting.note(parts.every(({ kind }) => kind === 'text') ? 'textPaths' : 'textAsPaths');
  return parts;
}
