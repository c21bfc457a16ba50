import { toBp } from '../geometry/units';
import type { ScreenFont } from '../model/text';
import { EMPTY_FRAME, type FontLibrary } from './fonts/library';
import { faceStyleOf, PLAIN_FAMILIES } from './fonts/plainFaces';
import { inkOf } from './ink';
import { mapLoading } from './loading';
import type { Glyph, TextLayout } from './types';

/** Keeps a size that is a whole number of bp, but was stored in another unit, from being rounded down. */
const ROUNDING_NOISE = 1e-6;

/** The em of the plain view, in bp. */
export const plainSize = (font: ScreenFont): number => Math.max(1, Math.floor(toBp(font.size) + ROUNDING_NOISE));

export function layOutPlain(text: string, font: ScreenFont, fonts: FontLibrary): TextLayout {
  const size = plainSize(font);
  const style = faceStyleOf(font);
  const characters = [...text.replace(/[\t\n\r]/g, ' ')];
  const shapes = mapLoading(characters, (character) => fonts.anyShape(character, style));

  const glyphs: Glyph[] = [];
  let width = 0;
  for (const shape of shapes) {
    glyphs.push({ shape, matrix: [size, 0, 0, size, width, 0], colour: null });
    width += shape.advance * size;
  }
  const { ascent, descent } = PLAIN_FAMILIES[style.family];
  const missing = new Set(characters.filter((_, index) => shapes[index] === EMPTY_FRAME));
  return {
    glyphs,
    width,
    height: ascent * size,
    depth: descent * size,
    ink: inkOf(glyphs),
    missing: [...missing].join(''),
  };
}
