import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import { trace } from '../../src/geometry/outline';
import { BP_PER_UNIT } from '../../src/geometry/units';
import { toCss } from '../../src/model/colour';
import { SIZE_NAMES, SIZE_SCALES } from '../../src/model/fontSizes';
import { MATHS_SYMBOLS, TEXT_SYMBOLS } from '../../src/typeset/source/symbols';
import type { TextLayout } from '../../src/typeset/types';
import { lacks } from '../support/needs';
import { MATHS_LABELS, PREAMBLE, SIUNITX_LABELS, TEXT_LABELS } from './labels';
import { compile, labelDocument, measureWithTex } from './pdflatex';
import { randomLabels, randomParagraphs } from './randomLabels';
import { layoutOf } from './support';

/** In pt. */
const TOLERANCE = 0.01;

/** Holds each label's box against `\sbox`. With AJAR_FIGURES set, it prints the greatest difference. */
async function expectTexBoxes(
  sources: readonly string[],
  preamble: string,
  normalSize = 10,
  documentClass = '{article}',
) {
  const measured = measureWithTex(sources, preamble, documentClass);
  const errors = [];
  for (const [index, source] of sources.entries()) {
    const { width, height, depth } = await layoutOf(source, preamble, normalSize);
    const differences = [width, height, depth].map((length, i) => length / BP_PER_UNIT.pt - measured[index]![i]!);
    errors.push({ source, differences, worst: Math.max(...differences.map(Math.abs)) });
  }
  if (process.env.AJAR_FIGURES)
    console.log(`${sources.length} labels: ${Math.max(...errors.map(({ worst }) => worst))} pt`);
  expect(
    errors.filter(({ worst }) => !(worst < TOLERANCE)).map(({ source, differences }) => `${source}: ${differences}`),
  ).toEqual([]);
}

const EVERY_SYMBOL = [
  ...[...MATHS_SYMBOLS.keys()].map((name) => `$a\\${name} b$`),
  ...[...TEXT_SYMBOLS.keys()].map((name) => `a\\${name}{}b`),
];

describe.skipIf(lacks('label boxes', 'pdflatex'))("a label's box is pdflatex's", () => {
  it('in text', () => expectTexBoxes(TEXT_LABELS, PREAMBLE));
  it('in maths', () => expectTexBoxes(MATHS_LABELS, PREAMBLE));
  it('for every symbol', () => expectTexBoxes(EVERY_SYMBOL, '\\usepackage{upgreek}'));

  it('for labels put together at random', () =>
    expectTexBoxes(randomLabels(Number(process.env.AJAR_SEED ?? 1), 500), '\\usepackage{xcolor}'));

  it('for paragraphs put together at random', () =>
    expectTexBoxes(randomParagraphs(Number(process.env.AJAR_SEED ?? 1), 200), '\\usepackage{xcolor}'));

  it.skipIf(lacks('numbers and units', 'siunitx.sty'))('in numbers and units', () =>
    expectTexBoxes(SIUNITX_LABELS, '\\usepackage{siunitx}'),
  );

  it('with the makecell package', () => expectTexBoxes([String.raw`\makecell[l]{a\\bcd}`], '\\usepackage{makecell}'));

  it('without the bm package', () =>
    expectTexBoxes([String.raw`$\boldsymbol{x}_i\boldsymbol{+}\boldsymbol{\alpha A}^2$`], ''));

  it('in every font', () => {
    const sources = ['rm', 'sf', 'tt'].flatMap((family) =>
      ['md', 'bf'].flatMap((series) =>
        ['\\upshape', '\\itshape', '\\slshape', '\\scshape', '\\scshape\\slshape', '\\scshape\\itshape'].flatMap(
          (shape) =>
            [5, 6, 7, 8, 9, 10, 12, 17].map(
              (size) =>
                `\\${family}family\\${series}series${shape}\\fontsize{${size}}{20}\\selectfont Waffle (jay), 5°`,
            ),
        ),
      ),
    );
    return expectTexBoxes(sources, '');
  });

  it.each(SIZE_SCALES)('at each size of the $option pt class', ({ option, sizes }) => {
    const sources = sizes.map((_, index) => `\\${SIZE_NAMES[index]}\\strut Ag $x_{i_j}\\sum$`);
    return expectTexBoxes(sources, '', option, option === 25 ? '{a0poster}' : `[${option}pt]{extarticle}`);
  });
});

const [PIXELS_PER_BP, PAGE_WIDTH, PAGE_HEIGHT, MARGIN] = [3, 400, 120, 72];
const [WIDTH, HEIGHT] = [PAGE_WIDTH * PIXELS_PER_BP, PAGE_HEIGHT * PIXELS_PER_BP];

/** How light each pixel of the page is. */
type Page = (index: number) => number;

const context = createCanvas(WIDTH, HEIGHT).getContext('2d');

function paint({ glyphs }: TextLayout): Page {
  context.resetTransform();
  context.fillStyle = 'white';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  for (const { shape, matrix, colour } of glyphs) {
    context.setTransform(PIXELS_PER_BP, 0, 0, PIXELS_PER_BP, MARGIN * PIXELS_PER_BP, MARGIN * PIXELS_PER_BP);
    context.transform(...matrix);
    context.beginPath();
    trace(shape.outline, context);
    context.fillStyle = colour ? toCss(colour) : 'black';
    context.fill();
  }
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  return (index) => data[4 * index + 1]!;
}

/** The number of dark pixels on one page with no ink on the other, there or one pixel away. */
function strayPixels(page: Page, other: Page) {
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => dy * WIDTH + dx));
  let count = 0;
  for (let i = 0; i < WIDTH * HEIGHT; i++) if (page(i) < 100 && around.every((step) => other(i + step) > 220)) count++;
  return count;
}

it.skipIf(lacks('label ink', 'pdflatex', 'mutool'))('puts ink where pdflatex does, to a third of a bp', async () => {
  const symbolRows = Array.from({ length: Math.ceil(EVERY_SYMBOL.length / 10) }, (_, row) =>
    EVERY_SYMBOL.slice(10 * row, 10 * row + 10).join(''),
  );
  const sources = [...TEXT_LABELS, ...MATHS_LABELS, ...symbolRows];
  const paper = String.raw`\AtBeginDocument{\pdfpagewidth=${PAGE_WIDTH}bp \pdfpageheight=${PAGE_HEIGHT}bp}`;
  let pages: Buffer[] = [];
  compile(labelDocument(sources, PREAMBLE + paper), 'pdflatex', (cwd) => {
    execFileSync('mutool', ['draw', '-r', `${72 * PIXELS_PER_BP}`, '-o', '%d.pgm', 'labels.pdf'], {
      cwd,
      stdio: 'ignore',
    });
    pages = sources.map((_, index) => readFileSync(join(cwd, `${index + 1}.pgm`)).subarray(-WIDTH * HEIGHT));
  });
  const faults = [];
  for (const [index, source] of sources.entries()) {
    const [ours, theirs]: Page[] = [paint(await layoutOf(source, PREAMBLE)), (i) => pages[index]![i]!];
    const stray = strayPixels(ours!, theirs!) + strayPixels(theirs!, ours!);
    if (stray > 0) faults.push(`${source}: ${stray}`);
  }
  expect(faults).toEqual([]);
});
