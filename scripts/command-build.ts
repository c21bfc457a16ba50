import { readFileSync } from 'node:fs';
import type { Plugin, UserConfig } from 'vite';

/** Every conversion needs these, and Node would be slow to find and load their files. */
const BUNDLED = ['commander', 'fflate'];

/** Tells Node that the files are CommonJS, unlike the rest of the package, and gives the licences of what is in them. */
const companions: Plugin = {
  name: 'command-companions',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
    const licences = BUNDLED.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: licences.join('\n') });
  },
};

/** Commander loads this module for commands that are programs of their own. Ajar has none, and it costs 5 ms. */
const withoutChildProcesses: Plugin = {
  name: 'without-child-processes',
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", 'null'),
  },
};

/** Each file costs time to load, so what the commonest conversions need comes in one or two. */
const CHUNKS = [
  { name: 'convert', test: /src[\\/](cli[\\/]convert(Flags)?|export[\\/]drawingFile)\.ts$/, priority: 1 },
  { name: 'pgf', test: /src[\\/]export[\\/](pgf[\\/]pgf|source)\.ts$/ },
];

/** The `ajar` command. A small conversion is mostly start-up, and Node starts CommonJS much sooner than modules. */
export const commandBuild: UserConfig = {
  plugins: [companions, withoutChildProcesses],
  ssr: { noExternal: BUNDLED },
  // fflate's build for Node differs only in loading worker threads, which Ajar does not use.
  resolve: { alias: { fflate: 'fflate/browser' } },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    copyPublicDir: false,
    minify: true,
    rolldownOptions: {
      input: { ajar: 'src/cli/main.ts' },
      output: {
        format: 'cjs',
        entryFileNames: '[name].js',
        chunkFileNames: 'assets/[name]-[hash].js',
        codeSplitting: { groups: CHUNKS },
      },
    },
  },
};
