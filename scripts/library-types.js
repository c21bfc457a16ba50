// Writes the library's declarations: those of its entry, and of only the files that these refer to.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const ENTRY = 'src/cli/library.ts';
const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]*/g;

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
// `npm run typecheck` does the checking, which would take far longer than this.
const overrides = { noCheck: true, noEmit: false, incremental: false, declaration: true, emitDeclarationOnly: true };
const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, ...overrides, types: [] }, '.');
const program = ts.createProgram([ENTRY], options);

const files = new Set([join(ENTRY)]);
for (const file of files) {
  const output = join('dist/types', relative('src', file)).replace(/\.ts$/, '.d.ts');
  const { emitSkipped } = program.emit(program.getSourceFile(file), (_, text) => {
    for (const [path] of text.matchAll(RELATIVE_IMPORT)) files.add(join(dirname(file), `${path}.ts`));
    mkdirSync(dirname(output), { recursive: true });
    // Node's way of resolving modules needs the extension.
    writeFileSync(output, text.replace(RELATIVE_IMPORT, '$&.js'));
  });
  if (emitSkipped) throw new Error(`The declarations of ${file} could not be written.`);
}
