import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { readDrawing } from '../../../src/codec/read';
import { heightOf, unionOf, widthOf } from '../../../src/geometry/box';
import { framedObjects, type FramedObject } from '../../../src/model/layout';
import { listsPage } from '../../../src/model/pageList';
import { inset, type Picture } from '../../../src/model/picture';
import { sceneContext } from '../../../src/scene/context';
import { shiftedBox, shiftOnPage } from '../../../src/scene/frames';
import { loadNode } from '../../../src/scene/scene';
import { corpusPath, lacks } from '../../support/needs';
import { documentOf, exportLayout, filler, outside, typeset } from './support';

const FOLDER = corpusPath('real/src/examples');

const open = (name: string) => readDrawing(readFileSync(`${FOLDER}/${name}`), { name }).picture;
const isRunning = ({ frame }: FramedObject) => /header|footer/.test(frame.label);

/** Each frame gets a word of its own, so that its text can be told from the rest. */
const wordFor = (index: number) => `ly${String.fromCharCode(97 + index)}`;

async function rectanglesOf(picture: Picture) {
  const context = sceneContext(picture, createNodeHost(FOLDER));
  const objects = framedObjects(picture.root);
  const nodes = await Promise.all(objects.map((object) => loadNode(object, context)));
  return objects.map((object, i) => ({ object, word: wordFor(i), box: inset(nodes[i]!.box!, object.frame.margins) }));
}

type Rectangles = Awaited<ReturnType<typeof rectanglesOf>>;

/** Static and dynamic frames are filled to about half, and the flow runs over several pages. */
function pouring(frames: Rectangles) {
  const contents = frames
    .filter(({ object, box }) => object.frame.kind !== 'flow' && !isRunning(object) && heightOf(box) > 14)
    .map(({ object: { frame }, word, box }) => {
      const count = Math.ceil((widthOf(box) * heightOf(box)) / 700);
      return `\\set${frame.kind}contents*{${frame.label}}{\\noindent ${filler(word, count)}}`;
    });
  const heads = '\\makeatletter\\def\\ps@mine{\\def\\@oddfoot{\\hfil ft\\hfil}\\let\\@evenfoot\\@oddfoot}\\makeatother';
  return `${contents.join('\n')}\n${heads}\\markboth{hd}{hd}\\pagestyle{mine}\\thispagestyle{mine}\\noindent ${filler('fly', 3000)}`;
}

describe.skipIf(lacks('layouts of the corpus', 'corpus', 'pdflatex', 'pdftotext'))('layouts of the corpus', () => {
  const cases = ['poster', 'newspaper', 'brochure'].flatMap((name) =>
    (['cls', 'sty'] as const).map((format) => ({ name, format })),
  );

  test.each(cases)('text lies in the frames of $name as $format', async ({ name, format }) => {
    const picture = open(`${name}.ajr`);
    const { documentClass, normalSize } = picture.tex;
    const frames = await rectanglesOf(picture);
    const { code } = await exportLayout(picture, format, name, FOLDER);
    const byPackage = `\\documentclass[${normalSize}pt]{${documentClass || 'article'}}\\usepackage{${name}}`;
    const { words, pageCount } = await typeset({
      [`${name}.${format}`]: code,
      'main.tex': documentOf(format === 'cls' ? `\\documentclass{${name}}` : byPackage, pouring(frames)),
    });
    expect(pageCount).toBeGreaterThan(1);

    for (const page of [1, 2]) {
      const onPage = words.filter((word) => word.page === page);
      const shown = frames.filter(({ object }) => listsPage(object.frame.pages, page));
      let flowed = 0;
      for (const { object, word, box: onOddPage } of shown) {
        const { frame } = object;
        const box = shiftedBox(onOddPage, shiftOnPage(picture, documentClass === 'book' ? page : 1, frame));
        if (frame.kind !== 'flow' && heightOf(box) <= 14 && !isRunning(object)) continue;
        const own = frame.kind === 'flow' ? 'fly' : { header: 'hd', footer: 'ft' }[frame.label.replace('even', '')];
        const found = onPage.filter(({ text }) => text === (own ?? word));
        const strays = outside(found, box);
        expect(found.length - strays.length, frame.label).toBeGreaterThan(0);
        if (frame.kind !== 'flow') expect(strays, frame.label).toEqual([]);
        if (frame.kind !== 'flow') continue;

        // Justified text reaches both sides of its frame, and to within a line of the top and the bottom.
        const inside = found.filter((one) => !strays.includes(one));
        const filled = unionOf(inside)!;
        expect(Math.abs(filled.minX - box.minX) + Math.abs(filled.maxX - box.maxX)).toBeLessThan(0.5);
        expect(heightOf(box) - heightOf(filled)).toBeLessThan(2 * normalSize);
        flowed += inside.length;
      }
      expect(flowed).toBe(onPage.filter(({ text }) => text === 'fly').length);
    }
  });

  test.each(['poster_2_1.jdr', 'newspaper_2_1.jdr', 'brochure.ajr'])('%s compiles as a document', async (name) => {
    const { code } = await exportLayout(open(name), 'flow', 'main', FOLDER);
    expect((await typeset({ 'main.tex': code })).words.length).toBeGreaterThan(0);
  });
});
