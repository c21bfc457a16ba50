import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { FormatError } from '../../../src/codec/errors';
import { anchorOf } from '../../../src/edit/labels';
import { rgb } from '../../../src/model/paint';
import { DEFAULT_TEX } from '../../../src/model/picture';
import { imported, page } from './support';

const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'fixtures', `${name}.svg`));
const { typesetter } = createNodeHost();

test.each([
  ['width="2in" height="25.4mm"', 144, 72],
  ['viewBox="0 0 400 200"', 300, 150],
  ['width="100" height="100%" viewBox="0 0 2 1"', 75, 37.5],
])('the paper for %s', async (attributes, width, height) => {
  const { picture, format } = await imported(`<svg ${attributes}/>`);
  expect(picture.settings.paper).toEqual({
    kind: 'custom',
    width: expect.closeTo(width),
    height: expect.closeTo(height),
  });
  expect(format).toBeNull();
});

test('takes the light colours and the plain text of draw.io', async () => {
  const { paths, labels, warnings } = await imported(
    page(`<rect width="9" height="9" style="fill: light-dark(rgb(255, 0, 0), rgb(0, 0, 255))"/>
      <switch><foreignObject><div>rich</div></foreignObject><text fill="light-dark(#0f0, #fff)">plain</text></switch>`),
  );
  expect(paths[0]!.fill).toEqual(rgb(1, 0, 0));
  expect(labels).toMatchObject([{ text: 'plain', paint: rgb(0, 1, 0) }]);
  expect(warnings).toEqual([]);
});

test('makes labels of the HTML that Mermaid writes', async () => {
  const { labels, warnings } = await imported(
    page(`<foreignObject x="20" y="10" width="60" height="48"><div><style>p{}</style><p>Read <b>all</b><br/>data</p></div>
      </foreignObject><foreignObject width="0" height="0"><div><span/></div></foreignObject>`),
  );
  expect(labels.map(({ text }) => text)).toEqual(['Read all', 'data']);
  const anchors = labels.map((label) => anchorOf(label, typesetter));
  expect(anchors).toEqual([27.6, 51.6].map((y) => ({ x: expect.closeTo(50), y: expect.closeTo(y) })));
  expect(warnings).toEqual([expect.stringMatching(/^HTML became plain labels.*\(1\)/)]);
});

test('keeps groups, with their titles as descriptions', async () => {
  const { picture, labels, warnings } = await imported(fixture('graphviz'));
  expect(picture.root.description).toBe('build');
  expect(picture.root.children.map(({ description }) => description)).toEqual(expect.arrayContaining(['a', 'a->c']));
  expect(labels.map(({ text }) => text)).toContain('cost_$1 {x}');
  expect(warnings).toEqual([]);
});

test('text prints as it stands, and is pinned where SVG anchors it', async () => {
  const text = String.raw`$x$\bf{a}--50%#1_^~`;
  const [label] = (await imported(page(`<text x="80" y="40" text-anchor="middle">${text}</text>`))).labels;
  expect(anchorOf(label!, typesetter)).toEqual({ x: expect.closeTo(80), y: expect.closeTo(40) });
  const typeset = () => typesetter.latex(label!.latex.text, label!.latex, DEFAULT_TEX);
  typeset();
  await typesetter.settled();
  const result = typeset();
  expect(result && 'layout' in result && result.layout.glyphs.map(({ shape }) => shape.text).join('')).toBe(text);
});

test('a line with a bold word is one label', async () => {
  const { labels } = await imported(fixture('inkscape'));
  expect(labels.map(({ latex }) => latex.text)).toEqual([String.raw`Two {\bfseries{}bold} lines`, 'of text']);
});

test('text on a path stays on it', async () => {
  const svg =
    '<path id="p" d="M0 50h200" fill="none"/><text><textPath href="#p" startOffset="25%">along</textPath></text>';
  expect((await imported(page(svg))).picture.root.children).toMatchObject([
    { kind: 'text-path', text: 'along', transform: [1, 0, 0, 1, 50, 0].map((value) => expect.closeTo(value)) },
  ]);
});

test("a plain triangle becomes the format's own marker", async () => {
  const marker = '<marker id="m" orient="auto" refY="1"><path d="M0 0l3 1-3 1z" fill="context-stroke"/></marker>';
  const { paths } = await imported(
    page(`${marker}<path d="M0 0h50" stroke="red" stroke-width="2" marker-end="url(#m)"/>`),
  );
  expect(paths).toHaveLength(1);
  expect(paths[0]!.stroke.endMarker).toMatchObject({
    type: 91,
    size: { value: expect.closeTo(6) },
    paint: { kind: 'none' },
  });
});

test('reads variables, prefixes and old character sets', async () => {
  const svg = `<?xml version="1.0" encoding="ISO-8859-1"?><s:svg xmlns:s="http://www.w3.org/2000/svg">
    <s:style>:root{--Ink:#f00}</s:style><s:text y="9" style="fill:var(--Ink, blue)">é</s:text></s:svg>`;
  expect((await imported(Buffer.from(svg, 'latin1'))).labels).toMatchObject([{ text: 'é', paint: rgb(1, 0, 0) }]);
});

test('an embedded image becomes a linked bitmap', async () => {
  const { objects, images } = await imported(fixture('matplotlib'));
  const links = objects.flatMap((object) => (object.kind === 'bitmap' ? [object.filename] : []));
  expect(links).toEqual([expect.stringMatching(/^image-\w{8}\.png$/)]);
  expect([...images!.keys()]).toEqual(links);
});

test('lists what it cannot keep, and follows nothing', async () => {
  const { warnings, labels, paths } = await imported(
    '<!DOCTYPE svg [<!ENTITY other SYSTEM "other.txt">]>' +
      page(`<script>draw()</script><style>@import "other.css";</style><image href="other.png"/><use href="other.svg#a"/>
        <text>a&other;b</text><g id="loop"><rect width="9" height="9" filter="url(#f)" mask="url(#m)"/><use href="#loop"/></g>
        <path d="M0 0h9" stroke="red" transform="scale(1 3)"/><path d="M0 0h1e99" stroke="red"/><foreignObject/>`),
  );
  expect(labels.map(({ text }) => text)).toEqual(['ab']);
  expect(paths).toHaveLength(2);
  expect(warnings).toEqual(
    [
      /^Entities.*\(1\)/,
      /^Scripts/,
      /other files.*\(3\)/,
      /^Masks/,
      /^Filters/,
      /themselves/,
      /^Stretched/,
      /range/,
      /^Foreign/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test.each([
  ['<svg>\n  <g></svg>', /^in\.svg, line 2, column 11: the XML is malformed: .+\.$/],
  ['<svg><g>', /^in\.svg, line 1, column 8: /],
  ['<html><svg/> <svg ></svg></html>', /expected an svg element, but found "html"/],
  [page('<g>'.repeat(5000)), /nested deeper than the limit/],
  [page(Array.from({ length: 500 }, (_, i) => `<use id="u${i}" href="#u${i + 1}"/>`).join('')), /nested deeper/],
  [
    page(Array.from({ length: 40 }, (_, i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(2)}</g>`).join('')),
    /beyond the limit/,
  ],
])('refuses bad file %#', async (svg, message) => {
  const error: unknown = await imported(svg).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(FormatError);
  expect((error as Error).message).toMatch(message);
});

test('takes a clipped plot of 50,000 points, each with its mark', async () => {
  const points = Array.from({ length: 50_000 }, (_, i) => [i / 250, 75 + 70 * Math.sin(i / 500)]);
  const { paths } = await imported(
    page(`<defs><path id="m" d="M0 0h1v1z"/><clipPath id="c"><rect x="-5" width="210" height="100"/></clipPath></defs>
      <path d="M${points.join('L')}" fill="none" stroke="red" clip-path="url(#c)"/>
      <g>${points.map(([x, y]) => `<use href="#m" x="${x}" y="${y}" style="fill: blue"/>`).join('')}</g>`),
  );
  expect(paths).toHaveLength(50_001);
  expect(paths[0]!.segments.reduce((most, { to }) => Math.max(most, to.y), 0)).toBeCloseTo(100, 1);
});

test('whatever its values are changed to, a file imports to something that saves', async () => {
  const files = ['graphviz', 'inkscape', 'matplotlib', 'dvisvgm-fonts'].map((name) =>
    fixture(name)
      .toString()
      .replace(/='([^']*)'/g, '="$1"')
      .split('"'),
  );
  const odd = [
    '',
    '0',
    '-1',
    '1e308',
    '1e-308',
    '1e11',
    'none',
    'inherit',
    'constructor',
    'url(#tip)',
    '#tip',
    'scale(1e200)',
    'scale(1e-9)',
    'M0 0z',
    'M0 0a1e200 1 0 0 0 1 1',
    'M1 1c1 2 3 4-1-1z',
    '0 0 1e-300 1e300',
    'fill:rgb(;font:1e99px a',
    'stroke:red;stroke-width:1e300',
  ];
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...odd)), { minLength: 5, maxLength: 30 });
  const property = fc.asyncProperty(fc.constantFrom(...files), changes, async (file, edits) => {
    const parts = [...file];
    // The first values belong to the prologue.
    for (const [at, value] of edits) parts[11 + 2 * (at % ((parts.length - 11) >> 1))] = value;
    await imported(parts.join('"'));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
