import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { licences, noteModules } from './scripts/licences.ts';
import { plainFonts } from './scripts/plain-fonts.ts';
import { staticSite } from './scripts/static-site.ts';

/** `vite build` makes the editor, and `vite build --ssr` the `ajar` command that serves it, and the library. */
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react(), plainFonts(), !isSsrBuild && [licences(), staticSite()]],
  worker: { format: 'es', plugins: () => [noteModules()] },
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        target: 'node20',
        copyPublicDir: false,
        rolldownOptions: { input: { ajar: 'src/cli/main.ts', library: 'src/cli/library.ts' } },
      }
    : { outDir: 'dist/editor' },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
}));
