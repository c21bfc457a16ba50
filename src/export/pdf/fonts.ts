import { checksumOf } from '../../codec/bytes';
import { primitivesOf } from '../../scene/leaves';
import type { SceneNode } from '../../scene/types';
import type { GlyphShape, Typesetter } from '../../typeset/types';
import type { PdfFile } from './file';

/** How a page shows a shape as text. */
export interface FontGlyph {
  /** The resource's name. */
  readonly font: string;
  /** Its number in the subset. */
  readonly code: number;
  /** In em, as the viewer will take it. */
  readonly advance: number;
}

/** A shape that is not here has to be drawn as a path. */
export type FontGlyphs = ReadonlyMap<GlyphShape, FontGlyph>;

/** PDF measures glyphs in thousandths of an em. */
export const UNITS_PER_EM = 1000;

/** A shape without text, such as a part of a tall bracket, is left out: as a glyph it would be copied as nonsense. */
function shapesByFile(root: SceneNode): Map<string, Set<GlyphShape>> {
  const files = new Map<string, Set<GlyphShape>>();
  for (const primitive of primitivesOf(root)) {
    for (const { shape } of primitive.kind === 'text' ? primitive.glyphs : []) {
      if (shape.font && shape.text) files.set(shape.font.file, (files.get(shape.font.file) ?? new Set()).add(shape));
    }
  }
  return files;
}

/** Embeds just the glyphs that the scene uses. */
export async function addFonts(file: PdfFile, root: SceneNode, typesetter: Typesetter): Promise<FontGlyphs> {
  const glyphs = new Map<GlyphShape, FontGlyph>();
  for (const [fontFile, shapes] of shapesByFile(root)) {
    const subsetKey = checksumOf([fontFile, ...[...shapes].map(({ font }) => font!.glyphId)].join());
    const embedded = file.embedFont(await typesetter.fontBytes(fontFile), subsetKey);
    const font = file.resource('Font', fontFile, () => embedded.ref());
    for (const shape of shapes) {
      const code = embedded.subset.includeGlyph(shape.font!.glyphId);
      const width = (embedded.widths[code] ??= Math.round(shape.advance * UNITS_PER_EM));
      embedded.unicode[code] ??= [...shape.text].map((character) => character.codePointAt(0)!);
      glyphs.set(shape, { font, code, advance: width / UNITS_PER_EM });
    }
  }
  return glyphs;
}
