import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const FAMILIES = ['arimo', 'tinos', 'cousine'];
const FACE = /^\w+-(latin|greek|cyrillic|vietnamese|hebrew)(-ext)?-[47]00-(normal|italic)\.woff$/;

/** Each file's name in the editor, and where it is installed. */
export function plainFontFiles(): Map<string, string> {
  const files = new Map<string, string>();
  for (const family of FAMILIES) {
    const folder = join(import.meta.dirname, '../node_modules/@fontsource', family);
    files.set(`fonts/LICENSE-${family}.txt`, join(folder, 'LICENSE'));
    for (const name of readdirSync(join(folder, 'files'))) {
      if (FACE.test(name)) files.set(`fonts/${name}`, join(folder, 'files', name));
    }
  }
  return files;
}

/** Puts the fonts of the plain view beside those of `public/fonts`, in the build and in the development server. */
export function plainFonts(): Plugin {
  return {
    name: 'plain-fonts',
    apply: (_, { isSsrBuild }) => !isSsrBuild,
    configureServer(server) {
      const files = plainFontFiles();
      server.middlewares.use((request, response, next) => {
        const path = files.get(request.url?.slice(1) ?? '');
        if (path) response.end(readFileSync(path));
        else next();
      });
    },
    generateBundle() {
      for (const [fileName, path] of plainFontFiles()) {
        this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
      }
    },
  };
}
