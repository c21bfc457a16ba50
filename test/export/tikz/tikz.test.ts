import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { readDrawing } from '../../../src/codec/read';
import { tikzListing } from '../../../src/export/tikz/tikz';
import { rotation } from '../../../src/geometry/matrix';
import { mapOutline, transformOutline } from '../../../src/geometry/outline';
import { point } from '../../../src/geometry/point';
import { arc, ellipse, polygon } from '../../../src/geometry/shapes';
import { BP_PER_UNIT, bp, degrees } from '../../../src/geometry/units';
import { createGroup, type DrawingObject } from '../../../src/model/objects';
import { NO_PAINT, rgb } from '../../../src/model/paint';
import { createPicture } from '../../../src/model/picture';
import { createMarker } from '../../../src/model/stroke';
import { drawnReplicas } from '../../../src/scene/limits';
import { corpusPath, lacks } from '../../support/needs';
import {
  BLUE,
  box,
  dashed,
  disc,
  GREEN,
  label,
  line,
  linear,
  path,
  RED,
  sampler,
  textOnArch,
  turned,
} from '../tex/samples';
import { exportTex } from '../tex/support';
import { shape } from './diagrams';

const tikzOf = async (...objects: DrawingObject[]) => (await exportTex(createPicture(objects), 'tikz')).code;

test('a simple drawing reads as a person would write it', async () => {
  const fill = rgb(0.7, 0.9, 1);
  const windows = [
    box(20, 20, 10, 10, { fill, description: 'square' }),
    disc(80, 25, 5, { fill, description: 'round' }),
  ];
  const code = await tikzOf(
    box(10, 10, 100, 50, { fill: RED, description: 'wall' }),
    { ...createGroup(windows), description: 'windows' },
    line([20, 50, 50, 40, 80, 50], { cap: 'butt', width: bp(2) }),
    label('$x_1$ & co', 60, 55, { size: '\\small' }),
  );
  expect(code).toBe(String.raw`% Needs \usepackage{tikz}
\begin{tikzpicture}[x=1bp, y=1bp, black, line width=1bp, inner sep=0pt, outer sep=0pt]
  \definecolor{paleBlue}{rgb}{0.7,0.9,1}
  \draw[fill=red] (0,0) rectangle (100,50); % wall
  \begin{scope} % windows
    \draw[fill=paleBlue] (10,30) rectangle (20,40); % square
    \draw[fill=paleBlue] (70,35) circle[radius=5]; % round
  \end{scope}
  \draw[line width=2bp] (10,10) -- (40,20) -- (70,10);
  \node[anchor=base west, font=\small] at (50,5) {$x_1$ \& co};
\end{tikzpicture}%
`);
});

test('repeated options become a style, named after the descriptions or the look', async () => {
  const glass = { fill: GREEN, line: BLUE };
  const guide = { line: RED, dash: dashed(3, 3) };
  const code = await tikzOf(
    box(0, 0, 9, 9, { ...glass, description: 'Window, left' }),
    box(20, 0, 9, 9, { ...glass, description: 'window, right' }),
    line([0, 20, 30, 20], guide),
    line([0, 30, 30, 30], guide),
  );
  expect(code).toContain('window look/.style={blue, fill=darkGreen}');
  expect(code.match(/\\draw\[dashed red line\]/g)).toHaveLength(2);
  expect(code.match(/\\definecolor/g)).toHaveLength(1);
});

test('an ellipse is known at any tilt and with rounded handles, but a dented one is not', async () => {
  const oval = [ellipse(point(0, 0), 40, 20)];
  const rounded = mapOutline(oval, ({ x, y }) => point(Math.round(x * 10) / 10, Math.round(y * 10) / 10));
  const dented = mapOutline(oval, (p) => (p.x > 10 && p.x < 30 ? point(p.x - 2, p.y) : p));
  expect(await tikzOf(path([...rounded]))).toContain('ellipse[x radius=40, y radius=20]');
  expect(await tikzOf(path([...transformOutline(rotation(-Math.PI / 6), oval)]))).toContain('y radius=20, rotate=30]');
  expect(await tikzOf(path([...dented]))).not.toContain('ellipse');
});

test('rounded rectangles and circular arcs are written as such, and a polygon closes only once', async () => {
  expect(await tikzOf(shape('a', 'rounded', 0, 0))).toContain('\\draw[rounded corners=6bp] (0,0) rectangle (50,26);');
  expect(await tikzOf(path(arc(point(0, 0), 20, 0, -Math.PI)))).toContain(
    '(40,0) arc[start angle=0, end angle=180, radius=20];',
  );
  const corners = [point(0, 0), point(30, 0), point(0, -40), point(0.001, 0)];
  expect(await tikzOf(path(polygon(corners)))).toContain('(0,0) -- (30,0) -- (0,40) -- cycle;');
});

test('a formula has no stray space after its last command', async () => {
  expect(await tikzOf(label('$\\sum $', 0, 0))).toContain('{$\\sum$}');
});

test('a loop has as many turns as the canvas draws, when a pattern asks for more', async () => {
  const zigzag = line(Array.from({ length: 4000 }, (_, i) => (i % 4 === 1 ? 5 : i / 100)));
  const pattern = { ...turned(zigzag, 0, 0), angle: degrees(1), replicas: 600 };
  expect(drawnReplicas(pattern)).toBe(500);
  expect(await tikzOf(pattern)).toContain('\\foreach \\n in {0,...,500}');
}, 60_000);

test("coordinates are in the drawing's unit", async () => {
  const { cm } = BP_PER_UNIT;
  const { code } = await exportTex({ ...createPicture([box(cm, cm, 3 * cm, 1.5 * cm)]), storageUnit: 'cm' }, 'tikz');
  expect(code).toContain('(0,0) rectangle (3,1.5)');
});

test('tips are arrow tips, declared once, and middle markers sit on their vertices', async () => {
  const tips = { startMarker: createMarker(2), midMarker: createMarker(9), endMarker: createMarker(2) };
  const code = await tikzOf(line([0, 0, 50, 0, 100, 0], tips), line([0, 40, 100, 40], tips));
  expect(code.match(/\\pgfdeclarearrow/g)).toHaveLength(1);
  expect(code).toContain('\\draw[<->] (0,40) -- (50,40) pic {dot mark} -- (100,40);');
});

test('patterns of either mode are loops', async () => {
  const petal = disc(30, 0, 10);
  expect(await tikzOf(turned(petal, 0, 0))).toContain('\\foreach \\n in {0,...,4} {');
  expect(await tikzOf(turned(petal, 0, 0, true))).toContain('\\draw foreach \\n in {0,...,4}');
});

test("a gradient uses TikZ's own options only where they give the same picture", async () => {
  const fill = linear(RED, BLUE);
  expect(await tikzOf(box(0, 0, 80, 40, { fill, line: NO_PAINT }))).toContain(
    '\\shade[left color=red, right color=blue]',
  );
  expect(await tikzOf(box(0, 0, 80, 40, { fill, width: bp(10) }))).toContain('path picture');
});

test('the bounding box is declared only where TikZ would find another', async () => {
  expect(await tikzOf(box(0, 0, 10, 10), label('far', 50, 50))).not.toContain('boundingbox');
  expect(await tikzOf(line([0, 0, 50, 5, 0, 10], { mitreLimit: 20 }))).toContain('\\useasboundingbox');
  expect((await exportTex(createPicture([box(-20, 0, 50, 10)]), 'tikz', { bounds: 'paper' })).code).toContain(
    '\\clip (0,0) rectangle',
  );
});

describe('labels', () => {
  test('one that Ajar cannot typeset goes out unchanged, and the fragment names what it needs', async () => {
    const { code, warnings } = await exportTex(createPicture([label('\\mymacro{a} $\\mathbb{R}$', 0, 0)]), 'tikz');
    expect(code).toMatch(/^% Needs \\usepackage\{tikz,ams\w+\}/);
    expect(code).toContain('{\\mymacro{a} $\\mathbb{R}$};');
    expect(warnings).toEqual([]);
  });

  test('a character that pdflatex cannot set gives a warning', async () => {
    expect((await exportTex(createPicture([label('a 猫', 0, 0)]), 'tikz')).warnings).toEqual([
      expect.stringContaining('“猫”'),
    ]);
  });

  test('text on a path stays text, except for its maths', async () => {
    const code = await tikzOf(textOnArch('ab $x^2$', 0, 0));
    expect([...code.matchAll(/node\[.*?\] \{(.*?)\}/g)].map(([, letter]) => letter)).toEqual(['a', 'b']);
    expect(code.match(/\\fill/g)).toHaveLength(1);
  });
});

test('any description stays a comment', async () => {
  const withoutComments = (code: string) => code.replace(/^ *%.*\n| %.*/gm, '');
  const bare = withoutComments(await tikzOf(box(0, 0, 9, 9)));
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'%\n\r\\}a \0\u2028\u0085'), maxLength: 200 }),
      async (description) => {
        expect(withoutComments(await tikzOf(box(0, 0, 9, 9, { description })))).toBe(bare);
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test("a drawing that may not fit pdflatex's memory says so", async () => {
  const warningsFor = async (replicas: number) =>
    (await exportTex(createPicture([{ ...turned(disc(30, 0, 10), 0, 0), replicas }]), 'tikz')).warnings;
  expect(await warningsFor(100)).toEqual([]);
  expect(await warningsFor(9000)).toEqual([expect.stringContaining('lualatex')]);
});

test('no line is longer than 120 columns', async () => {
  const { code } = await exportTex(sampler(), 'tikz');
  expect(code.split('\n').filter((text) => text.length > 120)).toEqual([]);
});

test('the listing knows the lines of each object, at any depth', async () => {
  const [wall, words] = [box(0, 0, 9, 9, { description: 'one\ntwo' }), label('words', 0, 0)];
  const group = createGroup([wall, createGroup([words])]);
  const picture = createPicture([disc(0, 0, 5), group]);
  const { code, lines } = await tikzListing(picture, { document: true }, createNodeHost());
  const linesOf = ({ id }: DrawingObject) =>
    code
      .split('\n')
      .slice(lines.get(id)!.first, lines.get(id)!.last + 1)
      .map((text) => text.trim());
  expect(code).toBe((await exportTex(picture, 'tikz', { document: true })).code);
  expect(linesOf(wall)).toEqual(['% one', '% two', expect.stringContaining('rectangle')]);
  expect(linesOf(words)).toEqual([expect.stringContaining('{words}')]);
  expect(linesOf(group)).toEqual([
    '\\begin{scope}',
    ...linesOf(wall),
    '\\begin{scope}',
    ...linesOf(words),
    '\\end{scope}',
    '\\end{scope}',
  ]);
});

test.skipIf(lacks('short listings', 'corpus')).each([
  ['house', 20],
  ['neuron', 35],
])('%s.jdr takes at most %i lines, even as a document', async (name, most) => {
  const { picture } = readDrawing(readFileSync(corpusPath(`real/src/examples/${name}.jdr`)), { name });
  const lines = (await exportTex(picture, 'tikz', { document: true })).code.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(most);
  expect(Math.max(...lines.map((text) => text.length))).toBeLessThanOrEqual(120);
});
