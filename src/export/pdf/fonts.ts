import { checksumOf } from '../../codec/bytes';
import { boxAt, unionOf } from '../../geometry/box';
import { outlineBox } from '../../geometry/outline';
import { primitivesOf } from '../../scene/leaves';
import type { SceneNode } from '../../scene/types';
import type { GlyphShape, Typesetter } from '../../typeset/types';
import { cffFont, UNITS_PER_EM } from './cff';
import { pdfText, type EmbeddedFont, type PdfFile, type Reference } from './file';

/** How a page shows a shape as text. */
export interface FontGlyph {
  /** The resource's name. */
  readonly font: string;
  /** Four hexadecimal digits. */
  readonly code: string;
  /** In em, as the viewer will take it. */
  readonly advance: number;
}

/** A shape that is not here has to be drawn as a path. */
export type FontGlyphs = ReadonlyMap<GlyphShape, FontGlyph>;

const MOST_MAPPINGS_IN_A_BLOCK = 100;

const hex = (unit: number): string => unit.toString(16).padStart(4, '0');
export const utf16Hex = (text: string): string => text.replace(/[^]/g, (unit) => hex(unit.charCodeAt(0)));

/** The shape's number in the subset, or null if its glyph is there already and stands for other characters. */
function include(font: EmbeddedFont, glyphId: number, { text, advance }: GlyphShape): number | null {
  const code = font.subset.includeGlyph(glyphId);
  const known = font.unicode[code];
  if (known && String.fromCodePoint(...known) !== text) return null;
  font.unicode[code] = [...text].map((character) => character.codePointAt(0)!);
  font.widths[code] = Math.round(advance * UNITS_PER_EM);
  return code;
}

function unicodeMap(shapes: readonly GlyphShape[]): string {
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
  ];
  const mappings = shapes.map(({ text }, i) => `<${hex(i + 1)}> <${utf16Hex(text)}>`);
  for (let at = 0; at < mappings.length; at += MOST_MAPPINGS_IN_A_BLOCK) {
    const block = mappings.slice(at, at + MOST_MAPPINGS_IN_A_BLOCK);
    lines.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  return [...lines, 'endcmap CMapName currentdict /CMap defineresource pop end end'].join('\n');
}

/** Six capitals that differ between subsets, so that a document with several figures does not mix their fonts up. */
function subsetTag(shapes: readonly GlyphShape[]): string {
  const digits = checksumOf(JSON.stringify(shapes)).slice(0, 6);
  return digits.replace(/./g, (digit) => String.fromCharCode(65 + parseInt(digit, 16)));
}

/** A font made of bare outlines, such as those of maths. It is not Type 3, which publishers' checks refuse. */
function addOutlineFont(file: PdfFile, shapes: readonly GlyphShape[]): Reference {
  const name = `${subsetTag(shapes)}+AjarOutlines`;
  const box = unionOf(shapes.map(({ outline }) => outlineBox(outline))) ?? boxAt(0, -1, 1, 1);
  const FontBBox = [box.minX, -box.maxY, box.maxX, -box.minY].map((length) => Math.round(length * UNITS_PER_EM));
  const descriptor = file.add({
    Type: 'FontDescriptor',
    FontName: name,
    FontFile3: file.add({ Subtype: 'CIDFontType0C' }, cffFont(name, shapes, FontBBox)),
    FontBBox,
    ...{ Flags: 4, ItalicAngle: 0, Ascent: 750, Descent: -250, CapHeight: 683, StemV: 0 },
  });
  const glyphs = file.add({
    Type: 'Font',
    Subtype: 'CIDFontType0',
    BaseFont: name,
    CIDSystemInfo: { Registry: pdfText('Adobe'), Ordering: pdfText('Identity'), Supplement: 0 },
    FontDescriptor: descriptor,
    W: [1, shapes.map(({ advance }) => Math.round(advance * UNITS_PER_EM))],
  });
  return file.add({
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: name,
    Encoding: 'Identity-H',
    DescendantFonts: [glyphs],
    ToUnicode: file.add({}, unicodeMap(shapes)),
  });
}

function shapesWithText(root: SceneNode): Set<GlyphShape> {
  const shapes = new Set<GlyphShape>();
  for (const primitive of primitivesOf(root)) {
    if (primitive.kind === 'text') for (const { shape } of primitive.glyphs) if (shape.text) shapes.add(shape);
  }
  return shapes;
}

/** Embeds every glyph of the scene that stands for some text. */
export async function addFonts(file: PdfFile, root: SceneNode, typesetter: Typesetter): Promise<FontGlyphs> {
  const glyphs = new Map<GlyphShape, FontGlyph>();
  const record = (shape: GlyphShape, font: string, code: number): void => {
    glyphs.set(shape, { font, code: hex(code), advance: Math.round(shape.advance * UNITS_PER_EM) / UNITS_PER_EM });
  };

  const fonts = new Map<string, EmbeddedFont>();
  const shapes = shapesWithText(root);
  for (const shape of shapes) {
    if (!shape.font) continue;
    const font = fonts.get(shape.font.file) ?? file.embedFont(await typesetter.fontBytes(shape.font.file));
    fonts.set(shape.font.file, font);
    const code = include(font, shape.font.glyphId, shape);
    if (code !== null)
      record(
        shape,
        file.resource('Font', `file ${shape.font.file}`, () => font.ref()),
        code,
      );
  }

  const rest = [...shapes].filter((shape) => !glyphs.has(shape));
  rest.forEach((shape, i) =>
    record(
      shape,
      file.resource('Font', 'outlines', () => addOutlineFont(file, rest)),
      i + 1,
    ),
  );
  return glyphs;
}
