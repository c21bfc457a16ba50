import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readDrawing } from '../../../src/codec/read';
import { boxAt, cornersOf } from '../../../src/geometry/box';
import { distance, point } from '../../../src/geometry/point';
import { covers, distanceTo } from '../../../src/geometry/proximity';
import { createGroup, type Path } from '../../../src/model/objects';
import { rgb } from '../../../src/model/paint';
import { toOutline } from '../../../src/model/pathGeometry';
import { DEFAULT_SETTINGS } from '../../../src/model/picture';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { shapeSnippet } from '../../../src/export/flowfram/shapeCode';
import { sceneContext } from '../../../src/scene/context';
import { paragraphShape, type ParagraphShape } from '../../../src/scene/paragraphShape';
import { nodeOf } from '../../../src/scene/scene';
import { lacks } from '../../support/needs';
import { circle, label, path, square, stroked } from '../../support/objects';
import { run } from '../tex/support';
import {
  area,
  documentOf,
  exportLayout,
  filler,
  framed,
  layoutOf,
  margins,
  outside,
  typeset,
  typesetDocument,
  type Word,
} from './support';

const main = framed(area(100, 200, 300, 200), 'flow', 'main');
const called = (words: Word[], text: string) => words.filter((word) => word.text === text);
const pagesWith = (words: Word[], text: string) => [...new Set(called(words, text).map(({ page }) => page))];

function pokingOut(words: Word[], shape: Path) {
  const outline = toOutline(shape);
  return words.filter((word) =>
    cornersOf(word).some((corner) => !covers(outline, 'evenodd', corner) && distanceTo(outline, corner) > 0.2),
  );
}

describe.skipIf(lacks('compiled layouts', 'pdflatex', 'pdftotext', 'pdftoppm'))('compiled layouts', () => {
  test('frames keep to their pages, and even pages shift as on the canvas', async () => {
    const picture = layoutOf(
      [
        main,
        framed(area(100, 500, 100, 50), 'static', 'über_1 a=b', { contents: 'moved', evenShift: point(20, 30) }),
        framed(area(300, 500, 100, 50), 'dynamic', 'some', { contents: 'some % note', pages: ' 1, >3' }),
        framed(area(300, 600, 100, 50), 'dynamic', '', { contents: 'once', clear: true }),
      ],
      {},
      15,
    );
    const { words, pageCount } = await typesetDocument(picture);
    expect([pageCount, pagesWith(words, 'some'), pagesWith(words, 'once')]).toEqual([4, [1, 4], [1]]);
    const [odd, even] = called(words, 'moved');
    expect(distance(point(odd!.minX, odd!.minY), point(100, 500))).toBeLessThan(1);
    expect(distance(point(even!.minX - odd!.minX, even!.minY - odd!.minY), point(35, 30))).toBeLessThan(0.01);
  });

  test('a cover with no flow frame comes before the text', async () => {
    const cover = framed(area(100, 100, 200, 50), 'static', 'cover', { pages: '1', contents: 'cover' });
    const back = framed(area(100, 100, 200, 50), 'dynamic', 'back', { pages: '3', contents: 'back' });
    const inside = framed(area(100, 200, 300, 200), 'flow', 'inside', { pages: '>1' });
    const { words, pageCount } = await typesetDocument(layoutOf([cover, inside, back]));
    expect([pageCount, pagesWith(words, 'cover'), pagesWith(words, 'back')]).toEqual([3, [1], [3]]);
  });

  test('a border lies where its object is, and the text has its colour', async () => {
    const box = square(100, 100, 100, { fill: rgb(1, 0, 0), ...stroked({ width: { value: 0, unit: 'bp' } }) });
    const settings = {
      border: true,
      margins: { top: 10, bottom: 20, left: 30, right: 40 },
      textColour: 0xff0000ff | 0,
    };
    const { folder } = await typesetDocument(
      layoutOf([framed(box, 'static', 'box', { ...settings, contents: '\\rule{30bp}{70bp}' })]),
    );
    const crop = ['-r', '72', '-aaVector', 'no', '-x', '0', '-y', '0', '-W', '300', '-H', '300', 'main.pdf'];
    const pixels = (await run('pdftoppm', crop, { cwd: folder, encoding: 'buffer' })).stdout.subarray(-3 * 300 * 300);
    const colours = (...places: [number, number][]) =>
      new Set(places.map(([x, y]) => pixels.subarray(3 * (300 * y + x), 3 * (300 * y + x + 1)).toString('hex')));
    expect(colours([98, 150], [202, 150], [150, 98], [150, 202])).toEqual(new Set(['ffffff']));
    expect(colours([101, 101], [198, 198], [128, 150], [162, 150])).toEqual(new Set(['ff0000']));
    expect(colours([131, 111], [158, 178])).toEqual(new Set(['0000ff']));
  });

  test('labels and descriptions in a border stay text', async () => {
    const group = { ...createGroup([label('50% of #1', {}), square(10, 10, 200)]), description: 'a\n\\bad}#1' };
    const picture = layoutOf([framed(group, 'flow', 'main', { border: true })]);
    const { words } = await typesetDocument({ ...picture, root: { ...picture.root, description: '\r\\bad' } });
    expect(words.map(({ text }) => text)).toEqual(expect.arrayContaining(['50%', '#1']));
  });

  test('header and footer frames follow the page style, and styles work', async () => {
    const heads = [
      framed(area(100, 50, 200, 30), 'dynamic', 'header', { contents: '\\MakeUppercase' }),
      framed(area(100, 100, 200, 30), 'dynamic', 'evenheader'),
      framed(area(100, 700, 200, 40), 'dynamic', 'footer', { style: '\\Huge % big', vAlign: 'centre' }),
      framed(area(100, 600, 200, 40), 'dynamic', 'note', { style: 'huge', contents: 'note' }),
    ];
    const styles = ['flowframtk', 'flowframtk', 'plain', 'empty'];
    const documentBody = `\\markboth{left}{right}${styles.map((it) => `\\thispagestyle{${it}}x\\clearpage`).join(' ')}`;
    const { words } = await typesetDocument(layoutOf([main, ...heads], { documentBody }));
    expect(['RIGHT', 'left', '3', '4'].map((text) => pagesWith(words, text))).toEqual([[1], [2], [3], []]);
    expect(outside(called(words, 'RIGHT'), boxAt(250, 50, 50, 30))).toEqual([]);
    expect(outside(called(words, 'left'), boxAt(100, 100, 50, 30))).toEqual([]);
    expect(outside(called(words, '3'), boxAt(190, 700, 20, 40))).toEqual([]);
    for (const [word] of [called(words, '3'), called(words, 'note')])
      expect(word!.maxY - word!.minY).toBeGreaterThan(15);
  });

  test('a head from fancyhdr fits its frame, and a long one wraps', async () => {
    const documentBody = `\\pagestyle{fancy}\\lhead{hd}\\rhead{hd}x\\clearpage\\pagestyle{myheadings}\\markright{${filler('hd', 30)}}x`;
    const header = framed(area(100, 50, 200, 60), 'dynamic', 'header', { vAlign: 'centre' });
    const { words } = await typesetDocument(
      layoutOf([main, header], { preamble: '\\usepackage{fancyhdr}', documentBody }),
    );
    expect(called(words, 'hd')).toHaveLength(32);
    expect(outside(called(words, 'hd'), boxAt(100, 50, 200, 60))).toEqual([]);
  });

  test('frames do not take the font in which the page ends', async () => {
    const note = framed(area(100, 600, 200, 40), 'dynamic', 'note', { contents: 'note' });
    const { words } = await typesetDocument(layoutOf([main, note], { documentBody: '\\Huge end' }));
    expect(outside(called(words, 'note'), boxAt(100, 599, 20, 10))).toEqual([]);
  });

  test('the example poster fits on one sheet, with nothing left out', async () => {
    const { picture } = readDrawing(readFileSync('public/examples/poster.ajr'), { name: 'poster.ajr' });
    const { pageCount, warnings, log } = await typesetDocument(picture);
    expect([pageCount, warnings, log.match(/Overfull.*|Warning.*/g)]).toEqual([1, [], null]);
  });

  test('thumb tabs compile with an older flowfram, and say what they need', async () => {
    const tab = framed(area(560, 100, 30, 80), 'dynamic', 'thumbtab1', { pages: 'none' });
    const { code, warnings } = await typesetDocument(layoutOf([main, tab]));
    expect(code).toMatch(/\\newdynamicframe\[none\].*\[thumbtabindex1\]/);
    expect(warnings).toEqual([expect.stringContaining('need flowfram 2.0')]);
  });

  test.each([
    [14, '', 'a4', [595.3, 841.9]],
    [25, '', 'a0', [2383.9, 3370.4]],
    [17, 'report', 'letter', [612, 792]],
    [9, 'scrartcl', 'a5', [419.5, 595.3]],
  ])('%i pt text in the class "%s" on %s paper', async (normalSize, documentClass, name, size) => {
    const picture = {
      ...layoutOf([main], { normalSize, documentClass }),
      settings: { ...DEFAULT_SETTINGS, paper: { kind: 'standard', name, landscape: false } as const },
    };
    const { words, sheet, log } = await typeset({
      'mine.cls': (await exportLayout(picture, 'cls')).code,
      'main.tex': documentOf(
        '\\documentclass[landscape]{mine}',
        '\\noindent\\typeout{size=\\csname f@size\\endcsname}fly',
      ),
    });
    expect(Math.round(Number(/size=([\d.]+)\n/.exec(log)![1]))).toBe(normalSize);
    size.forEach((side, i) => expect(sheet[i]).toBeCloseTo(side, 0));
    expect(called(words, 'fly')[0]).toMatchObject({ page: 1, minX: expect.closeTo(100, 1) });
    expect(outside(called(words, 'fly'), boxAt(100, 198, 100, 40))).toEqual([]);
  });

  test.each(['cls', 'sty'] as const)('a %s passes options on, whatever its preambles do', async (format) => {
    const picture = layoutOf([main, framed(area(100, 500, 99, 50), 'dynamic', 'footer', { pages: '1' })], {
      preamble: '\\usepackage[dvipsnames]{xcolor}\\makeatletter\\def\\my@word{early}\\makeatother',
      midPreamble: '\\colorlet{mine}{Maroon}',
      endPreamble: '\\newcommand{\\word}{\\my@word}',
    });
    const opening = {
      cls: '\\documentclass[pages=absolute,draft,12pt]{mine}',
      sty: '\\documentclass[12pt]{article}\\usepackage[pages=absolute,draft]{mine}',
    };
    const { words } = await typeset({
      [`mine.${format}`]: (await exportLayout(picture, format)).code,
      'main.tex': documentOf(opening[format], '\\setcounter{page}{7}\\word\\ \\csname f@size\\endcsname'),
    });
    expect(words.map(({ text }) => text)).toEqual(expect.arrayContaining(['early', '12', '7', '[F:1;main]']));
  });

  test("a paragraph set with a circle's \\parshape stays inside it", async () => {
    const round = circle(200, 200, 100);
    const picture = layoutOf([round]);
    const shape = paragraphShape(nodeOf(round, sceneContext(picture, createNodeHost())), 'parshape', 10);
    const { words } = await typeset({
      'main.tex': documentOf(
        '\\documentclass{article}\\usepackage[a4paper,margin=100bp]{geometry}\\pagestyle{empty}\\topskip=0pt',
        `\\noindent\\begin{minipage}{200bp}${shapeSnippet(shape as ParagraphShape)}${filler('fly', 175)}\\end{minipage}`,
      ),
    });
    expect(words).toHaveLength(175);
    expect(pokingOut(words, round)).toEqual([]);
    expect(Math.max(...words.map(({ maxY }) => maxY))).toBeGreaterThan(270);
  });

  test.each(['static', 'dynamic'] as const)('a few words stay in the tip of a %s frame', async (kind) => {
    const slope = path('100,100 L400,300 L100,300 L100,100 closed');
    const settings = { shape: 'parshape', contents: filler('fly', 12) } as const;
    const { words } = await typesetDocument(layoutOf([framed(slope, kind, 'slope', settings)]));
    expect(pokingOut(called(words, 'fly'), slope)).toEqual([]);
  });

  const ring = path('100,100 L400,100 L400,300 L100,300 Z200,150 L300,150 L250,250 L200,150 M100,100 closed');
  const islands = path('250,100 L400,200 L100,200 Z100,250 L400,250 L250,350 L100,250 M250,100 closed');

  test.each([
    ['static', 'parshape', circle(250, 200, 100), 160],
    ['dynamic', 'parshape', circle(250, 200, 100), 160],
    ['static', 'shapepar', ring, 255],
    ['dynamic', 'shapepar', islands, 100],
  ] as const)('a %s frame keeps its text inside its %s', async (kind, shape, outline, count) => {
    const settings = { shape, margins: margins(3), border: true, contents: filler('fly', count) };
    const empty = framed(circle(250, 600, 100), kind, 'empty', { shape });
    const { words } = await typesetDocument(layoutOf([framed(outline, kind, 'shaped', settings), empty]));
    expect(called(words, 'fly')).toHaveLength(count);
    expect(pokingOut(called(words, 'fly'), outline)).toEqual([]);
    expect(Math.max(...called(words, 'fly').map(({ maxY }) => maxY))).toBeGreaterThan(260);
  });
});
