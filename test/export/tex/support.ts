import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { exportPicture } from '../../../src/export/exportPicture';
import type { ExportOptions } from '../../../src/export/types';
import type { Picture } from '../../../src/model/picture';

export const run = promisify(execFile);

export const DIALECTS = ['tikz', 'pgf'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ajar-tex-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function exportTex(
  picture: Picture,
  dialect: Dialect,
  options: Partial<ExportOptions> = {},
  host = createNodeHost(),
) {
  const exported = await exportPicture(picture, dialect, { source: false, ...options }, host);
  return { ...exported, code: new TextDecoder().decode(exported.bytes) };
}

/** Compiles `main.tex` in the folder, and gives the log. Any error fails the test. */
export async function compile(folder: string, document: string, engine = 'pdflatex') {
  writeFileSync(join(folder, 'main.tex'), document);
  await run(engine, ['-interaction=batchmode', '-no-shell-escape', 'main.tex'], { cwd: folder }).catch(() => null);
  const log = readFileSync(join(folder, 'main.log'), 'utf8');
  expect(log.match(/^(!|Missing character).*\n(.*\n){0,8}/gm) ?? []).toEqual([]);
  return log;
}

/** A page for each fragment. */
export const pagesDocument = (fragments: readonly string[], preamble = '') =>
  `\\documentclass[multi=sheet]{standalone}\\usepackage{tikz}${preamble}\\newenvironment{sheet}{}{}\\begin{document}\n${fragments.map((code) => `\\begin{sheet}%\n${code}\\end{sheet}`).join('\n')}\\end{document}`;

export const DPI = 144;

/** The pages of `main.pdf`, as PNG files. */
export async function pagesIn(folder: string) {
  await run('mutool', ['draw', '-N', '-r', String(DPI), '-o', 'page-%03d.png', 'main.pdf'], { cwd: folder });
  const names = readdirSync(folder).filter((name) => name.startsWith('page-'));
  return names.sort().map((name) => readFileSync(join(folder, name)));
}

/** The width and height of each page of `main.pdf`, in bp. */
export async function pageSizesIn(folder: string) {
  const { stdout } = await run('mutool', ['pages', 'main.pdf'], { cwd: folder });
  return [...stdout.matchAll(/MediaBox.* r="([\d.]+)" t="([\d.]+)"/g)].map(([, width, height]) => [
    Number(width),
    Number(height),
  ]);
}

export async function canvasOf(picture: Picture, bounds: ExportOptions['bounds'], host = createNodeHost()) {
  return (await exportPicture(picture, 'png', { bounds, dpi: DPI, source: false }, host)).bytes;
}
