import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Compiles a document, or an article that inputs a fragment, and gives the PDF's path. An error fails the test. */
export function pdflatex(file: string) {
  const folder = dirname(file);
  const isDocument = /^\\documentclass/m.test(readFileSync(file, 'utf8'));
  const host = `\\documentclass{article}\\usepackage{tikz,amsmath,amssymb}\\usetikzlibrary{arrows.meta,shapes.geometric}\\begin{document}\\input{${basename(file)}}\\end{document}`;
  if (!isDocument) writeFileSync(join(folder, 'host.tex'), host);
  const options = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', '-jobname=compiled'];
  execFileSync('pdflatex', [...options, isDocument ? basename(file) : 'host.tex'], { cwd: folder });
  return join(folder, 'compiled.pdf');
}

export const textIn = (pdf: string) => execFileSync('pdftotext', [pdf, '-'], { encoding: 'utf8' });

export const pictureOf = (pdf: string, dpi: number) =>
  execFileSync('mutool', ['draw', '-q', '-N', '-F', 'png', '-r', String(dpi), '-o', '-', pdf, '1'], {
    stdio: 'pipe',
    maxBuffer: 1e8,
  });
