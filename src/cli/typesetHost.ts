import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Typesetter } from '../typeset/types';
import { createTypesetter } from '../typeset/typesetter';
import { packageRoot } from './packageRoot';

/** A checkout has the fonts where the build takes them from. An installed package has only the built editor's. */
async function readFont(file: string): Promise<Uint8Array> {
  const folders = ['public/fonts', `node_modules/@fontsource/${file.split('-')[0]}/files`, 'dist/editor/fonts'];
  const root = packageRoot();
  const path = folders.map((folder) => join(root, folder, file)).find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`The font ${file} is not installed with Ajar`);
  return readFileSync(path);
}

export function createNodeTypesetter(): Typesetter {
  return createTypesetter({
    readFont,
    systemGlyph: async (character, style) => (await import('./systemFonts')).systemGlyph(character, style),
  });
}
