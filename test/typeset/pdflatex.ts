import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LABEL_PACKAGES } from '../../src/typeset/labelPackages';
import { toLatex } from '../../src/typeset/source';

/** Runs an engine on a document, and gives its log and its errors. `inspect` sees the folder before it goes. */
export function compile(document: string, engine = 'pdflatex', inspect?: (folder: string) => void) {
  const folder = mkdtempSync(join(tmpdir(), 'ajar-labels-'));
  try {
    writeFileSync(join(folder, 'labels.tex'), document);
    spawnSync(engine, ['-interaction=batchmode', 'labels.tex'], { cwd: folder });
    const log = readFileSync(join(folder, 'labels.log'), 'utf8');
    inspect?.(folder);
    return { log, errors: log.match(/^!.*\n(.*\n){0,6}/gm) ?? [] };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A document with a page for each label, whose baseline starts 72 bp from the left and from the top. */
export function labelDocument(sources: readonly string[], preamble: string, documentClass = '{article}') {
  const pages = sources.map(
    (source) => String.raw`\sbox0{${toLatex(source).latex}}\typeout{BOX \the\wd0 \the\ht0 \the\dp0}
      \shipout\hbox{\smash{\box0}}`,
  );
  return String.raw`\documentclass${documentClass}${LABEL_PACKAGES.join('')}${preamble}
    \begin{document}${pages.join('\n')}\end{document}`;
}

/** The width, height and depth of each label, in pt. */
export function measureWithTex(...what: Parameters<typeof labelDocument>) {
  const { log, errors } = compile(labelDocument(...what));
  if (errors.length > 0) throw new Error(errors.join('\n'));
  return [...log.matchAll(/^BOX (.*)pt(.*)pt(.*)pt/gm)].map((found) => found.slice(1).map(Number));
}
