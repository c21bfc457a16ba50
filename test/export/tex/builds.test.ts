import { existsSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { createPicture } from '../../../src/model/picture';
import { writeAjr } from '../../support/drawings';
import { lacks } from '../../support/needs';
import { label } from './samples';
import { run, scratchFolder } from './support';

const PROJECT = resolve(import.meta.dirname, '../../..');
const PAGE = readFileSync(join(PROJECT, 'docs/builds.md'), 'utf8');

const exampleIn = (language: string) => new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(PAGE)![1]!;

const TOOLS = [
  { tool: 'latexmk', rules: 'latexmkrc', language: 'perl', words: ['-pdf', 'paper'] },
  { tool: 'make', rules: 'Makefile', language: 'make', words: [] },
];

for (const { tool, rules, language, words } of TOOLS) {
  const name = `the documented ${tool} rule makes a figure, and follows its drawing`;
  test.skipIf(lacks(name, tool, 'pdflatex', 'mutool'))(name, async () => {
    const folder = scratchFolder();
    const command = join(PROJECT, 'dist/cli/ajar.js');
    expect(existsSync(command), 'npm run build makes the command').toBe(true);
    mkdirSync(join(folder, 'bin'));
    writeFileSync(join(folder, 'bin/ajar'), `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"\n`, {
      mode: 0o755,
    });
    writeFileSync(join(folder, 'paper.tex'), exampleIn('latex'));
    writeFileSync(join(folder, rules), exampleIn(language));
    const env = { ...process.env, PATH: `${join(folder, 'bin')}${delimiter}${process.env.PATH}` };

    for (const [i, text] of ['Cottage', 'Castle'].entries()) {
      const drawing = join(folder, 'house.ajr');
      writeFileSync(drawing, writeAjr(createPicture([label(text, 10, 10)])));
      // The tools tell times apart by whole seconds.
      if (i > 0) utimesSync(drawing, new Date(), new Date(Date.now() + 2000));
      await run(tool, words, { cwd: folder, env });
      expect((await run('mutool', ['draw', '-F', 'txt', 'paper.pdf'], { cwd: folder })).stdout).toContain(text);
    }
  });
}
