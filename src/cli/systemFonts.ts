import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create, type Font } from 'fontkit';
import { outlineOfPath } from '../typeset/fonts/face';
import { familyNamed } from '../typeset/fonts/plainFaces';
import type { FaceStyle, SystemGlyph } from '../typeset/host';

const FOLDERS = [
  '/usr/share/fonts',
  '/usr/local/share/fonts',
  '/System/Library/Fonts',
  '/Library/Fonts',
  ...['.fonts', '.local/share/fonts', 'Library/Fonts'].map((folder) => join(homedir(), folder)),
  ...(process.env.WINDIR ? [join(process.env.WINDIR, 'Fonts')] : []),
];

function fontFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => /\.(ttf|otf|ttc)$/i.test(name) && !/LastResort/i.test(name))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** How badly a file's name suits a style. */
function mismatch(path: string, { family, bold, italic }: FaceStyle): number {
  const name = basename(path);
  return (
    4 * Number(/bold/i.test(name) !== bold) +
    2 * Number(/italic|oblique/i.test(name) !== italic) +
    2 * Number(/thin|light|black|condensed|narrow/i.test(name)) +
    Number(familyNamed(name) !== family)
  );
}

function glyphIn(font: Font, character: string): SystemGlyph | null {
  const codePoint = character.codePointAt(0)!;
  if (!font.hasGlyphForCodePoint(codePoint)) return null;
  const glyph = font.glyphForCodePoint(codePoint);
  const outline = outlineOfPath(glyph.path.commands, font.unitsPerEm);
  // A font of coloured bitmaps has the character, but no outline for it.
  return outline.length > 0 || /\s/.test(character) ? { outline, advance: glyph.advanceWidth / font.unitsPerEm } : null;
}

let installed: string[] | undefined;
/** Only fonts that have served stay in memory. Of the others, it is enough to know which characters they have. */
const inUse = new Map<string, Font>();
const characterSets = new Map<string, ReadonlySet<number>>();

function glyphInFile(path: string, character: string): SystemGlyph | null {
  if (characterSets.get(path)?.has(character.codePointAt(0)!) === false) return null;
  try {
    const opened = inUse.get(path) ?? create(readFileSync(path));
    const font = 'fonts' in opened ? opened.fonts[0]! : opened;
    const glyph = glyphIn(font, character);
    if (glyph) inUse.set(path, font);
    else if (!characterSets.has(path)) characterSets.set(path, new Set(font.characterSet));
    return glyph;
  } catch {
    // One unreadable font among those installed is no reason to stop looking.
    characterSets.set(path, new Set());
    return null;
  }
}

/** The character from the installed font that suits the style best among those that have it. */
export function systemGlyph(character: string, style: FaceStyle): SystemGlyph | null {
  installed ??= FOLDERS.flatMap(fontFilesIn).sort();
  const ranked = installed.map((path) => ({ path, rank: mismatch(path, style) })).sort((a, b) => a.rank - b.rank);
  for (const { path } of ranked) {
    const glyph = glyphInFile(path, character);
    if (glyph) return glyph;
  }
  return null;
}
