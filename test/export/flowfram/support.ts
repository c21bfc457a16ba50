import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { exportPicture } from '../../../src/export/exportPicture';
import { boxAt, containsBox, grow, type Box } from '../../../src/geometry/box';
import { ORIGIN } from '../../../src/geometry/point';
import { rectangle } from '../../../src/geometry/shapes';
import type { DynamicFrame, FlowFrame, Margins } from '../../../src/model/frame';
import type { TextFrame } from '../../../src/model/layout';
import { createPath, type DrawingObject } from '../../../src/model/objects';
import { NO_PAINT } from '../../../src/model/paint';
import { fromOutline } from '../../../src/model/pathGeometry';
import { createPicture, DEFAULT_TEX, type Picture, type TexSettings } from '../../../src/model/picture';
import { DEFAULT_STROKE } from '../../../src/model/stroke';
import { compile, run, scratchFolder } from '../tex/support';

export const margins = (all: number): Margins => ({ top: all, bottom: all, left: all, right: all });

/** A rectangle with no paint. */
export const area = (x: number, y: number, width: number, height: number) =>
  createPath(fromOutline([rectangle(boxAt(x, y, width, height))])!, {
    line: NO_PAINT,
    fill: NO_PAINT,
    stroke: DEFAULT_STROKE,
  });

export type Settings = Partial<Omit<DynamicFrame, 'kind'> & Omit<FlowFrame, 'kind'>>;

export function framed(object: DrawingObject, kind: TextFrame['kind'], label: string, settings: Settings = {}) {
  const region = { margins: margins(0), border: false, label, pages: 'all', evenShift: ORIGIN, textColour: null };
  const filled = { shape: 'rectangle', vAlign: 'top', contents: '', clear: false } as const;
  const own = { flow: { marginPosition: 'outer' }, static: filled, dynamic: { ...filled, style: '' } }[kind];
  return { ...object, frame: { kind, ...region, ...own, ...settings } as TextFrame };
}

export function layoutOf(objects: DrawingObject[], tex: Partial<TexSettings> = {}, evenXShift = 0): Picture {
  const picture = createPicture(objects);
  const typeblock = { kind: 'typeblock', margins: { top: 70, bottom: 90, left: 50, right: 80 }, evenXShift } as const;
  return { ...picture, tex: { ...DEFAULT_TEX, ...tex }, root: { ...picture.root, frame: typeblock } };
}

export async function exportLayout(picture: Picture, format: 'sty' | 'cls' | 'flow', name = 'mine', folder = '.') {
  const exported = await exportPicture(
    picture,
    format,
    { name, source: false },
    createNodeHost(folder, join(tmpdir(), 'layout')),
  );
  return { ...exported, code: new TextDecoder().decode(exported.bytes) };
}

export interface Word extends Box {
  readonly text: string;
  readonly page: number;
}

/** Compiles `main.tex` among the other files, and finds where its words are. Any error fails the test. */
export async function typeset(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  const log = await compile(cwd, files['main.tex']!);

  const { stdout } = await run('pdftotext', ['-bbox', 'main.pdf', '-'], { cwd });
  const pages = stdout.split('<page ').slice(1);
  const words = pages.flatMap((page, i) =>
    [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map((found): Word => {
      const [minX, minY, maxX, maxY] = found.slice(1, 5).map(Number) as [number, number, number, number];
      return { minX, minY, maxX, maxY, text: found[5]!, page: i + 1 };
    }),
  );
  const sheet = /width="(.*?)" height="(.*?)"/.exec(stdout)!.slice(1).map(Number);
  return { words, log, sheet, pageCount: pages.length, folder: cwd };
}

export async function typesetDocument(picture: Picture) {
  const { code, warnings } = await exportLayout(picture, 'flow');
  return { ...(await typeset({ 'main.tex': code })), code, warnings };
}

export const documentOf = (preamble: string, body: string) =>
  `${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

export const outside = (words: readonly Word[], box: Box) => words.filter((word) => !containsBox(grow(box, 1), word));

/** Short words, so that any line can be justified, each with an ascender and a descender. */
export const filler = (word: string, count: number) => `${word} `.repeat(count).replace(/(.{80,}?) /g, '$1\n');
