import { createCanvas } from '@napi-rs/canvas';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { boxAt } from '../../../src/geometry/box';
import { compose, rotation, scaling, translation } from '../../../src/geometry/matrix';
import { point } from '../../../src/geometry/point';
import { bp } from '../../../src/geometry/units';
import { createBitmap, createGroup, type DrawingObject } from '../../../src/model/objects';
import { createPicture, DEFAULT_TEX, type Picture, type TexSettings } from '../../../src/model/picture';
import { createMarker } from '../../../src/model/stroke';
import { lacks } from '../../support/needs';
import { mismatches } from '../../support/pixels';
import { BLUE, box, cmyk, dashed, disc, label, line, linear, radial, RED, turned } from './samples';
import {
  canvasOf,
  compile,
  DIALECTS,
  exportTex,
  pagesDocument,
  pageSizesIn,
  pagesIn,
  run,
  scratchFolder,
} from './support';

const lacksTex = (name: string) => lacks(name, 'pdflatex', 'mutool');
const withTex = (picture: Picture, tex: Partial<TexSettings>): Picture => ({
  ...picture,
  tex: { ...DEFAULT_TEX, ...tex },
});

describe.skipIf(lacksTex('whole documents'))('a document', () => {
  const AREA = boxAt(0, 0, 200, 60);

  test.each([
    [8, 'pgf'],
    [11, 'tikz'],
    [14, 'tikz'],
    [25, 'pgf'],
  ] as const)('at %i pt, as %s, is one page that matches the canvas', async (normalSize, dialect) => {
    const picture = withTex(createPicture([label('Hg $x^2$', 5, 40), label('Hg', 110, 40, { size: '\\Large' })]), {
      normalSize,
    });
    const folder = scratchFolder();
    await compile(folder, (await exportTex(picture, dialect, { document: true, bounds: AREA })).code);
    expect(await pageSizesIn(folder)).toEqual([[expect.closeTo(200, 1), expect.closeTo(60, 1)]]);
    expect(await mismatches(await canvasOf(picture, AREA), (await pagesIn(folder))[0]!)).toEqual([]);
  });

  test.each(DIALECTS)('as %s, shows a path of no length as a dot', async (dialect) => {
    const dots = (['round', 'square', 'butt'] as const).map((cap, i) =>
      line([30 + 50 * i, 30, 30 + 50 * i, 30], { cap, width: bp(16) }),
    );
    const [picture, folder] = [createPicture(dots), scratchFolder()];
    await compile(folder, (await exportTex(picture, dialect, { document: true, bounds: AREA })).code);
    expect(await mismatches(await canvasOf(picture, AREA), (await pagesIn(folder))[0]!)).toEqual([]);
  });

  const r = String.raw;
  test.each([
    ['the macros of its preamble', r`$\vx\abs{y}$`, r`\newcommand\vx{\bm{x}}\DeclarePairedDelimiter\abs||`],
    ['a command that its preamble defines', r`$\bm x\cancel y$`, r`\newcommand{\bm}{\mathbf}`],
    ['commands of packages that its preamble lacks', r`$\mathscr L\bm x$`, r`\usepackage{upgreek}`],
    ['colours of xcolor’s options', r`\textcolor{ForestGreen}{Ab} \colorbox{Crimson!30}{c}`, ''],
    ['maths outside dollar signs', r`\frac{1}{2} \mathbb{R} \makecell{a\\b}`, ''],
    ['a paragraph', r`\parbox[b]{4cm}{Convolutional representation of the inputs}`, ''],
  ])('has what a label needs for %s', async (_, source, preamble) => {
    const [picture, folder] = [withTex(createPicture([label(source, 5, 40)]), { preamble }), scratchFolder()];
    const { code, warnings } = await exportTex(picture, 'tikz', { document: true, bounds: AREA });
    await compile(folder, code);
    expect(warnings).toEqual([]);
    expect(await mismatches(await canvasOf(picture, AREA), (await pagesIn(folder))[0]!)).toEqual([]);
  });

  test.skipIf(lacks('units in a document', 'siunitx.sty'))('loads siunitx for a label with a unit', async () => {
    const [picture, folder] = [createPicture([label(r`$R=\qty{4.7}{\kilo\ohm}$ \num{1e-3}`, 5, 40)]), scratchFolder()];
    await compile(folder, (await exportTex(picture, 'tikz', { document: true, bounds: AREA })).code);
    expect(await mismatches(await canvasOf(picture, AREA), (await pagesIn(folder))[0]!)).toEqual([]);
  });

  test('leaves a command to the package that its preamble takes it from, and warns of an unknown one', async () => {
    const picture = withTex(createPicture([label(r`\unit[3]{m} \enquote{a}`, 5, 40)]), {
      preamble: r`\usepackage{units,csquotes}`,
    });
    const { code, warnings } = await exportTex(picture, 'pgf', { document: true });
    expect(await compile(scratchFolder(), code)).not.toContain('siunitx');
    expect(warnings).toEqual([expect.stringContaining('goes to LaTeX unchecked')]);
  });

  test('takes a preamble with options of its own, and with the commands of FlowframTk', async () => {
    const picture = withTex(
      createPicture([label('\\textcolor{Maroon}{\\mine}', 5, 3), box(0, 0, 30, 4, { width: bp(0) })]),
      {
        magicComments: '% arara: pdflatex\nno per cent sign',
        preamble:
          '\\RequirePackage[dvipsnames]{xcolor}\n\\usepackage[fleqn]{amsmath}\\usepackage[margin=2cm]{geometry}',
        midPreamble: '\\usetikzlibrary{calc}\n\\def\\my@word{word}\\newcommand\\mine{\\my@word} % no end of line',
        endPreamble:
          '\\renewcommand\\flowframtkencapobject[8]{#8}\\setlength{\\sdfparindent}{1em}\\setflowframe*{a}{b}',
      },
    );
    const { code, warnings } = await exportTex(picture, 'tikz', {
      document: true,
      bounds: boxAt(0, 0, 30, 4),
      source: true,
    });
    const folder = scratchFolder();
    await compile(folder, code);
    expect(await pageSizesIn(folder)).toEqual([[expect.closeTo(30, 1), expect.closeTo(4, 1)]]);
    expect(warnings).toEqual([expect.stringContaining('\\flowframtkencapobject')]);
  });
});

describe.skipIf(lacksTex('the range of TeX')).each(DIALECTS)('%s', (dialect) => {
  const atScale = (k: number, offset = 0) => {
    const at = (value: number) => offset + k * value;
    const pen = { width: bp(k) };
    return createPicture([
      box(at(0), at(0), 100 * k, 60 * k, { ...pen, fill: radial(RED, { ...BLUE, alpha: 0.5 }) }),
      box(at(0), at(0), 100 * k, 2 * k, { ...pen, fill: linear(RED, BLUE, 's') }),
      line([at(5), at(55), at(95), at(5)], {
        ...pen,
        dash: dashed(4 * k, 3 * k),
        endMarker: createMarker(1, { size: bp(4 * k) }),
      }),
      turned(disc(at(70), at(30), 5 * k, pen), at(55), at(30)),
      label('Far', 0, 0, {}, { transform: compose(translation(point(at(10), at(20))), scaling(k)) }),
    ]);
  };

  test('compiles huge, distant, tiny and deeply nested drawings, and says which it scaled', async () => {
    let nest: DrawingObject = box(0, 0, 10, 10);
    for (let depth = 0; depth < 199; depth++) nest = createGroup([nest]);
    const banner = createPicture([
      line([0, 0, 14_000, 100], { endMarker: createMarker(1) }),
      box(0, 0, 14_000, 50, { fill: radial(RED, BLUE) }),
    ]);
    const strays = createPicture([box(10, 10, 50, 50), box(1e9, 0, 5, 5)]);
    const exports = await Promise.all([
      ...[
        atScale(1e4),
        atScale(1e20),
        atScale(1, 1e7),
        atScale(1e-2),
        atScale(1e-7),
        banner,
        createPicture([nest]),
        createPicture(),
      ].map((picture) => exportTex(picture, dialect)),
      exportTex(strays, dialect, { bounds: 'paper' }),
    ]);
    const folder = scratchFolder();
    await compile(folder, pagesDocument(exports.map(({ code }) => code)));

    for (const { code } of exports) expect(code).not.toMatch(/\de[-+]\d|NaN|Infinity/);
    const scaled = exports.flatMap(({ warnings }, i) =>
      warnings.some((warning) => warning.includes('scaled down')) ? [i] : [],
    );
    expect(scaled).toEqual([0, 1]);
    const sizes = await pageSizesIn(folder);
    for (const i of [0, 1, 2, 3]) expect(sizes[i]![0]! / sizes[i]![1]!).toBeCloseTo(101 / 61, 1);
  });

  test('keeps inks as CMYK, in gradients too', async () => {
    const [teal, dark] = [cmyk(0.8, 0, 0.3, 0.1), cmyk(0, 0.9, 0.9, 0.6)];
    const picture = createPicture([
      box(0, 0, 50, 50, { fill: teal }),
      box(60, 0, 50, 50, { fill: linear(teal, dark) }),
    ]);
    const folder = scratchFolder();
    await compile(folder, (await exportTex(picture, dialect, { document: true })).code);
    const { stdout } = await run('mutool', ['trace', 'main.pdf'], { cwd: folder });
    expect(stdout).toMatch(/colorspace="DeviceCMYK" color="0?\.8 0 0?\.3 0?\.1"/);
    const objects = (await run('mutool', ['show', 'main.pdf', 'grep'], { cwd: folder })).stdout;
    expect(objects).toMatch(/ShadingType 2.*DeviceCMYK/);
  });

  test('sets bitmaps at their size, whatever their names and types', async () => {
    const folder = scratchFolder();
    const canvas = createCanvas(40, 20);
    const context = canvas.getContext('2d');
    for (const [i, colour] of ['#c00', '#0a0', '#00c'].entries()) {
      context.fillStyle = colour;
      context.fillRect(0, 0, 40 / (i + 1), 20 / (i + 1));
    }
    const [png, jpeg] = [await canvas.encode('png'), await canvas.encode('jpeg', 100)];
    const quarterTurn = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
    const usable = { 'two words.v1.png': png, 'art/größe.jpg': jpeg };
    const awkward = {
      '100% #1.png': png,
      'really-jpeg.png': jpeg,
      'moving.gif': await canvas.encode('gif'),
      'photo.jpg': Buffer.concat([jpeg.subarray(0, 2), quarterTurn, jpeg.subarray(2)]),
    };
    mkdirSync(join(folder, 'art'));
    const files = Object.entries({ ...usable, ...awkward });
    for (const [name, bytes] of files) writeFileSync(join(folder, name), bytes);
    const picture = createPicture([
      ...files.map(([name], i) => createBitmap(name, [1, 0, 0, 1.5, 5 + 45 * i, 5])),
      {
        ...createBitmap('two words.v1.png', compose(translation(point(60, 75)), rotation(0.4), [-1, 0, 0.3, 1, 0, 0])),
        latexPath: '/on/another/machine',
        latexCommand: '\\pgfimage',
      },
      createBitmap('lost.png', translation(point(100, 70))),
    ]);

    const [host, bounds] = [createNodeHost(folder), boxAt(0, 0, 280, 110)];
    const { code, warnings, companions = [] } = await exportTex(picture, dialect, { document: true, bounds }, host);
    for (const { name, bytes } of companions) writeFileSync(join(folder, name), bytes);
    await compile(folder, code);
    expect(await mismatches(await canvasOf(picture, bounds, host), (await pagesIn(folder))[0]!)).toEqual([]);
    expect(warnings).toEqual(['lost.png', ...Object.keys(awkward)].map((name) => expect.stringContaining(name)));
    expect(code).toContain('\\IfFileExists{/on/another/machine.png}');
  });
});
