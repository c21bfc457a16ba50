import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { readDrawing } from '../../../src/codec/read';
import { DASH_NAMES, namedDash } from '../../../src/edit/dashes';
import { transformShape } from '../../../src/edit/transform';
import { FONT_SETUP } from '../../../src/export/tex/wrapping';
import { tikzListing } from '../../../src/export/tikz/tikz';
import { boxAt, grow, intersection, type Box } from '../../../src/geometry/box';
import { rotation, translation } from '../../../src/geometry/matrix';
import { point } from '../../../src/geometry/point';
import { bp, pt } from '../../../src/geometry/units';
import { createGroup, type DrawingObject, type Path, type TextArea } from '../../../src/model/objects';
import { createPicture, type Picture } from '../../../src/model/picture';
import { createMarker, DEFAULT_STROKE } from '../../../src/model/stroke';
import type { Route } from '../../../src/model/ties';
import { loadScene } from '../../../src/scene/scene';
import { lacks } from '../../support/needs';
import { mismatches } from '../../support/pixels';
import { dashed, disc, line, RED } from '../tex/samples';
import { canvasOf, compile, exportTex, pagesDocument, pagesIn, scratchFolder } from '../tex/support';
import { anyDiagram, connector, diagram, labelOn, shape, STEALTHY, TIPPED } from './diagrams';

const ELBOW: Route = { kind: 'elbow', angle: 0 };
const codeOf = async (picture: Picture, bounds?: Box) => (await exportTex(picture, 'tikz', bounds && { bounds })).code;
const tikzOf = async (...objects: DrawingObject[]) => codeOf(await diagram(...objects));
const twoBoxes = () => [shape('a', 'rectangle', 25, 100), shape('b', 'rectangle', 145, 20)];

test('the simplest flowchart is nodes and arrows, and needs no library', async () => {
  const code = await tikzOf(
    shape('a', 'rounded', 25, 13),
    labelOn('a', 'Start'),
    shape('b', 'rounded', 125, 13),
    labelOn('b', '$x$'),
    connector('a', 'b'),
    labelOn('ab', 'go'),
  );
  expect(code).toMatch(/^% Needs \\usepackage\{tikz\}\n/);
  expect(code.split('\n').slice(-5, -2)).toEqual([
    '  \\node[plain rounded box] (a) at (25,13) {Start};',
    '  \\node[plain rounded box] (b) at (125,13) {$x$};',
    '  \\draw[->] (a) -- node[inner sep=3.82bp, midway, above] {go} (b);',
  ]);
});

test.each<[string, string, Route, string]>([
  ['a.e', 'b.w', { kind: 'straight', angle: 0 }, '(a.east) -- (b.west);'],
  ['a', 'b', { kind: 'bent', angle: -20 }, '(a) to[bend right=20] (b);'],
  ['a.e', 'b.s', ELBOW, '(a.east) -| (b.south);'],
  ['a.n', 'b.w', ELBOW, '(a.north) |- (b.west);'],
  ['a.e', 'b.w', ELBOW, '(a.east) -- ++(34.5,0) |- (b.west);'],
  ['a', 'a', { kind: 'loop', angle: -90 }, '(a) to[loop above] (a);'],
  ['a', 'a', { kind: 'loop', angle: -45 }, '(a) to[out=60, in=30, loop] (a);'],
])('a connector from %s to %s, routed %o, is %s', async (from, to, route, path) => {
  expect(await tikzOf(...twoBoxes(), connector(from, to, route))).toContain(`\\draw[->] ${path}`);
});

test('a diamond names its library, in a fragment and in a document', async () => {
  const picture = await diagram(shape('a', 'diamond', 0, 0), labelOn('a', '?'));
  expect(await codeOf(picture)).toMatch(/^% Needs .* \\usetikzlibrary\{shapes.geometric\}\n[^]*\\node\[diamond/);
  expect((await exportTex(picture, 'tikz', { document: true })).code).toMatch(
    /^\\usetikzlibrary\{shapes.geometric\}$/m,
  );
});

describe('what would change the picture is not done', () => {
  test('an end is a coordinate if its node comes later, is left out, or was moved by another program', async () => {
    const [a, b, link] = (await diagram(...twoBoxes(), connector('a.e', 'b.w'))).root.children as [Path, Path, Path];
    const moved = transformShape(translation(point(0, -15)), b);
    for (const objects of [
      [a, link, b],
      [a, link],
      [a, moved, link],
    ]) {
      expect(await codeOf(createPicture(objects))).toMatch(/\(a\.east\) -- \([\d.]+,[\d.]+\);/);
    }
  });

  test('a label stays apart if it is too large, turned, or above something else', async () => {
    const host = shape('a', 'rectangle', 0, 0);
    const apart = /\(a\) at \(.*\) \{\};\n[^]*\\node.* at \(a\) \{\w/;
    expect(await tikzOf(host, labelOn('a', 'Far too long for its box'))).toMatch(apart);
    expect(await tikzOf(host, disc(0, 0, 5, { fill: RED }), labelOn('a', 'x'))).toMatch(apart);
    const turned: TextArea = { ...labelOn('a', 'x'), transform: rotation(1) };
    expect(await tikzOf(host, turned)).toMatch(apart);
  });

  test('an ordinary line with the tip of a connector keeps its coordinates and its length', async () => {
    const code = await tikzOf(...twoBoxes(), connector('a', 'b'), line([0, 113, 50, 113], TIPPED));
    expect(code).toMatch(/\\draw\[->, shorten >=-[\d.]+bp\] \(0,0\) -- \(50,0\);/);
    expect(code.match(/\\pgfdeclarearrow/g)).toHaveLength(1);
  });
});

test('the listing gives tied labels the lines of their hosts, and names reach across groups', async () => {
  const [a, b] = twoBoxes() as [Path, Path];
  const [inside, link, riding] = [labelOn('a', 'in'), connector('a', 'b'), labelOn('ab', 'on')];
  const picture = await diagram(createGroup([a, inside]), b, createGroup([link, riding]));
  const { code, lines } = await tikzListing(picture, {}, createNodeHost());
  const firstLine = ({ id }: DrawingObject) => code.split('\n')[lines.get(id)!.first];
  for (const object of [a, inside]) expect(firstLine(object)).toMatch(/\(a\) at .* \{in\};/);
  for (const object of [link, riding]) expect(firstLine(object)).toMatch(/\(a\) -- node.* \{on\} \(b\);/);
  expect(firstLine(b)).toContain('(b) at');
});

describe.skipIf(lacks('compiled diagrams', 'pdflatex', 'mutool'))('compiled', { timeout: 120_000 }, () => {
  const PREAMBLE = `${FONT_SETUP.join('')}\\usetikzlibrary{arrows.meta,shapes.geometric}`;
  const AREA = boxAt(0, 0, 320, 260);

  /** Compiles the fragments as the pages of one document, where their names meet. */
  async function expectLikeCanvas(figures: readonly { code: string; picture: Picture; area: Box }[]) {
    const folder = scratchFolder();
    await compile(
      folder,
      pagesDocument(
        figures.map(({ code }) => code),
        PREAMBLE,
      ),
    );
    const pages = await pagesIn(folder);
    for (const [i, { code, picture, area }] of figures.entries()) {
      expect.soft(await mismatches(await canvasOf(picture, area), pages[i]!), code).toEqual([]);
    }
  }

  test('each example matches the canvas', async () => {
    const figures = [];
    for (const name of readdirSync('public/examples').filter((file) => file.endsWith('.ajr'))) {
      const { picture } = readDrawing(readFileSync(`public/examples/${name}`), { name });
      const whole = grow((await loadScene(picture, createNodeHost())).box!, 4);
      // A corner of a poster is enough.
      const area = intersection(whole, boxAt(whole.minX, whole.minY, 500, 500))!;
      const folder = scratchFolder();
      const { code } = await exportTex(picture, 'tikz', { document: true, bounds: area });
      expect(code.match(/\\draw\[[^\]]*(->|arrow)[^\]]*\].*[\d.],[-\d.]+\);$/gm), name).toBeNull();
      figures.push({ name, picture, area, folder, compiled: compile(folder, code) });
    }
    for (const { name, picture, area, folder, compiled } of figures) {
      await compiled;
      expect.soft(await mismatches(await canvasOf(picture, area), (await pagesIn(folder))[0]!), name).toEqual([]);
    }
  });

  test('random diagrams match the canvas, and nearly all their ends are names', async () => {
    const figures = [];
    for (const objects of fc.sample(anyDiagram, { seed: 1, numRuns: 16 })) {
      const picture = await diagram(...objects);
      figures.push({ code: await codeOf(picture, AREA), picture, area: AREA });
    }
    await expectLikeCanvas(figures);
    const named = figures.flatMap(({ code }) => code.match(/(?<!at |\{)\([a-d](\.\w+)?\)(?! at)/g) ?? []);
    expect(named.length / (10 * figures.length)).toBeGreaterThan(0.85);
  });

  test('a tip is Stealth wherever that gives the canvas’s picture, and is declared elsewhere', async () => {
    const large = createMarker(94, { size: bp(30), width: bp(24) });
    const heavy = { ...STEALTHY, width: bp(4), startMarker: large, endMarker: large };
    const linked = (route?: Route) => [...twoBoxes(), connector('a', route ? 'a' : 'b', route, STEALTHY)];
    const cases: [DrawingObject[], RegExp][] = [
      [linked(), />=\{Stealth\[length=[^\]]*line width=0pt\]\}[^]*\\draw\[->\] \(a\) -- \(b\);/],
      [[...linked(), line([20, 200, 120, 230], STEALTHY)], /Stealth[^]*shorten >=-/],
      [[line([40, 40, 200, 60, 220, 200], heavy)], /Stealth\[.*sep=-[^]*\\draw\[<->/],
      [[line([40, 40, 200, 60], { ...heavy, endMarker: { ...large, paint: RED } })], /Stealth\[[^\]]*red\]/],
      [[line([40, 40, 200, 60], { ...heavy, dash: dashed(12, 12) })], /pgfdeclarearrow/],
      [[line([40, 40, 200, 60], { ...heavy, line: { ...RED, alpha: 0.5 } })], /pgfdeclarearrow/],
      [[line([40, 40, 200, 60], { ...heavy, cap: 'square' })], /pgfdeclarearrow/],
      [linked({ kind: 'loop', angle: -90 }), /pgfdeclarearrow/],
    ];
    const figures = [];
    for (const [objects, expected] of cases) {
      const picture = await diagram(...objects);
      const code = await codeOf(picture, AREA);
      expect(code).toMatch(expected);
      expect(code.includes('arrows.meta')).toBe(code.includes('Stealth'));
      figures.push({ code, picture, area: AREA });
    }
    await expectLikeCanvas(figures);
  });

  test('the inspector’s dash patterns are written by TikZ’s names for them', async () => {
    const names = DASH_NAMES.filter((name) => name !== 'solid');
    const lines = [0.8, 1].flatMap((width, column) =>
      names.map((name, row) => {
        const stroke = { ...DEFAULT_STROKE, width: pt(width), cap: 'butt' as const };
        const [x, y] = [10 + 150 * column, 20 + 25 * row];
        return line([x, y, x + 140, y], { ...stroke, dash: namedDash(name, stroke) });
      }),
    );
    const picture = createPicture(lines);
    const code = await codeOf(picture, AREA);
    expect(code.match(/[a-z][a-z ]+(?=\] \()/g)).toEqual([...names, ...names]);
    await expectLikeCanvas([{ code, picture, area: AREA }]);
  });

  test('when a node is moved in the code, its arrows and their labels follow as they would on the canvas', async () => {
    const withNodeAt = (x: number, y: number) =>
      diagram(
        shape('a', 'ellipse', x, y, {}, [30, 30]),
        labelOn('a', '$q$'),
        shape('b', 'rectangle', 250, 60),
        shape('c', 'diamond', 250, 220),
        connector('a', 'b'),
        labelOn('ab', 'up'),
        connector('b', 'a', { kind: 'bent', angle: 30 }),
        connector('a.s', 'c.w', ELBOW),
        connector('a', 'a', { kind: 'loop', angle: 180 }),
      );
    const code = await codeOf(await withNodeAt(80, 150), AREA);
    const edited = code.replace('(a) at (80,110)', '(a) at (110,90)');
    expect(edited).not.toBe(code);
    await expectLikeCanvas([{ code: edited, picture: await withNodeAt(110, 170), area: AREA }]);
  });
});
