import type { Font, PathCommand } from 'fontkit';
import type { Outline } from '../../geometry/outline';
import { curveTo, lineTo, quadraticTo, type Piece } from '../../geometry/piece';
import { point, type Point } from '../../geometry/point';
import type { GlyphShape } from '../types';

/** Turns fontkit's path, which is in font units with y up, into an outline in em with y down. */
export function outlineOfPath(commands: readonly PathCommand[], unitsPerEm: number): Outline {
  const subpaths: { start: Point; pieces: Piece[]; closed: true }[] = [];
  for (const { command, args } of commands) {
    const at = (index: number): Point => point(args[2 * index]! / unitsPerEm, -args[2 * index + 1]! / unitsPerEm);
    const current = subpaths.at(-1);
    if (command === 'moveTo') subpaths.push({ start: at(0), pieces: [], closed: true });
    else if (command === 'lineTo') current?.pieces.push(lineTo(at(0)));
    else if (command === 'bezierCurveTo') current?.pieces.push(curveTo(at(0), at(1), at(2)));
    else if (command === 'quadraticCurveTo') {
      current?.pieces.push(quadraticTo(current.pieces.at(-1)?.to ?? current.start, at(0), at(1)));
    }
  }
  return subpaths.filter(({ pieces }) => pieces.length > 0);
}

/** One font file, which hands out each of its shapes as one and the same object. */
export class Face {
  private readonly shapes = new Map<string, GlyphShape>();
  private readonly characters = new Map<string, GlyphShape>();
  private names: readonly (string | null | undefined)[] | undefined;

  constructor(
    private readonly file: string,
    private readonly font: Font,
  ) {}

  shapeById(glyphId: number, text: string): GlyphShape {
    const key = `${glyphId} ${text}`;
    let shape = this.shapes.get(key);
    if (!shape) {
      const { unitsPerEm } = this.font;
      const glyph = this.font.getGlyph(glyphId);
      const outline = outlineOfPath(glyph.path.commands, unitsPerEm);
      shape = { outline, advance: glyph.advanceWidth / unitsPerEm, text, font: { file: this.file, glyphId } };
      this.shapes.set(key, shape);
    }
    return shape;
  }

  shapeNamed(name: string, text: string): GlyphShape | null {
    this.names ??= Array.from({ length: this.font.numGlyphs }, (_, id) => this.font.getGlyph(id).name);
    return this.names.includes(name) ? this.shapeById(this.names.indexOf(name), text) : null;
  }

  /** A ligature's text is its letters, so that a search for "fi" finds it. */
  shapeOf(character: string): GlyphShape | null {
    const known = this.characters.get(character);
    if (known) return known;
    const codePoint = character.codePointAt(0)!;
    if (!this.font.hasGlyphForCodePoint(codePoint)) return null;
    const text = /[ﬀ-ﬄ]/.test(character) ? character.normalize('NFKC') : character;
    const shape = this.shapeById(this.font.glyphForCodePoint(codePoint).id, text);
    this.characters.set(character, shape);
    return shape;
  }
}

export async function openFace(file: string, bytes: Promise<Uint8Array>): Promise<Face> {
  const [{ create }, data] = await Promise.all([import('fontkit'), bytes]);
  return new Face(file, create(data as Parameters<typeof create>[0]) as Font);
}
