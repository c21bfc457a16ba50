import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { commandBuild } from './scripts/command-build.ts';
import { licences, noteModules } from './scripts/licences.ts';
import { plainFonts } from './scripts/plain-fonts.ts';
import { staticSite } from './scripts/static-site.ts';

const libraryBuild: ViteUserConfig = {
  build: {
    outDir: 'dist/library',
    target: 'node20',
    copyPublicDir: false,
    // Else the entry would also export whatever its lazy chunks share with it.
    rolldownOptions: { input: { library: 'src/cli/library.ts' }, preserveEntrySignatures: 'strict' },
  },
};

/** The first screen comes in two files, because its libraries seldom change and can stay cached across updates. */
const FIRST_SCREEN = [
  { name: 'libraries', test: /node_modules/, tags: ['$initial' as const], priority: 1 },
  { name: 'editor', tags: ['$initial' as const] },
];

const editorBuild = (): ViteUserConfig => ({
  base: './',
  plugins: [react(), plainFonts(), licences(), staticSite()],
  worker: { format: 'es', plugins: () => [noteModules()] },
  build: { outDir: 'dist/editor', rolldownOptions: { output: { codeSplitting: { groups: FIRST_SCREEN } } } },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});

/** `vite build` makes the editor, `--ssr` the `ajar` command that serves it, and `--ssr --mode library` the library. */
export default defineConfig(({ isSsrBuild, mode }) => {
  if (!isSsrBuild) return editorBuild();
  return mode === 'library' ? libraryBuild : commandBuild;
});
