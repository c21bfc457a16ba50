import { compose, scaling, translation } from '../../geometry/matrix';
import { transformOutline, type Outline } from '../../geometry/outline';
import { point } from '../../geometry/point';
import type { Context } from './context';
import { familiesOf } from './lettering';
import { outlineOfData } from './outlines';
import { fontSizeOf } from './style';
import type { SvgDocument, SvgElement } from './xml';

// dvisvgm defines TeX's fonts in the file, with symbols at private code points, so only their shapes mean anything.

const facesByDocument = new WeakMap<SvgDocument, Map<string | undefined, SvgElement>>();

function facesIn(document: SvgDocument): Map<string | undefined, SvgElement> {
  if (!facesByDocument.has(document)) {
    const faces = document.elements.filter(({ name, parent }) => name === 'font-face' && parent?.name === 'font');
    facesByDocument.set(document, new Map(faces.map((face) => [face.attributes['font-family'], face])));
  }
  return facesByDocument.get(document)!;
}

/** The text in the file's own font, in user units. Null unless the file defines that font with all its characters. */
export function glyphsOf(text: string, { style, reading }: Context): { outline: Outline; width: number } | null {
  const face = facesIn(reading.document).get(familiesOf(style)[0]);
  const font = face?.parent;
  if (!font) return null;
  const scale = fontSizeOf(style) / (Number(face.attributes['units-per-em']) || 1000);
  const outlines: Outline[] = [];
  let width = 0;
  for (const character of text) {
    const glyph = font.children.find(({ attributes }) => attributes.unicode === character);
    if (!glyph && character !== ' ') return null;
    const placing = compose(translation(point(width, 0)), scaling(scale, -scale));
    outlines.push(transformOutline(placing, outlineOfData(glyph?.attributes.d ?? '', reading.losses)));
    width += scale * (Number(glyph?.attributes['horiz-adv-x'] ?? font.attributes['horiz-adv-x']) || 0);
  }
  return { outline: outlines.flat(), width };
}
