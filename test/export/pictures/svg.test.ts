import { expect, test } from 'vitest';
import { createGroup, type DrawingObject } from '../../../src/model/objects';
import { BLACK, WHITE } from '../../../src/model/paint';
import { createPicture } from '../../../src/model/picture';
import { lacks } from '../../support/needs';
import { box, exported, label, run, saved } from './support';

async function svgOf(objects: DrawingObject[], description = '') {
  const picture = createPicture(objects);
  const { bytes, warnings } = await exported({ ...picture, root: { ...picture.root, description } }, 'svg');
  return { bytes, warnings, text: new TextDecoder().decode(bytes) };
}

test('is the size of the figure, in pt', async () => {
  const { text } = await svgOf([box(7, -3, 100.5, 20, BLACK)]);
  expect(text).toContain('width="100.5pt" height="20pt" viewBox="7 -3 100.5 20"');
});

test('writes a filled and stroked shape as one element', async () => {
  const { text } = await svgOf([box(0, 0, 9, 9, WHITE, { line: BLACK })]);
  expect(text.match(/<path .*/g)).toEqual([expect.stringMatching(/fill="#ffffff".* stroke="#000000"/)]);
});

test('needs no font, and defines each glyph once', async () => {
  const { text } = await svgOf([label('abab'), label('ba', 10, 60)]);
  expect(text).not.toMatch(/<text|font-family/);
  expect(text.match(/<path /g)).toHaveLength(2);
  expect(text.match(/<use /g)).toHaveLength(6);
});

test('gives different glyphs different ids even in different files', async () => {
  const idIn = async (letter: string) => /<path id="(\w+)"/.exec((await svgOf([label(letter)])).text)![1];
  expect(await idIn('a')).not.toBe(await idIn('b'));
});

test('carries descriptions as titles, and says what a label reads', async () => {
  const group = { ...createGroup([{ ...box(0, 0, 9, 9, BLACK), description: 'Door' }]), description: 'House' };
  const { text } = await svgOf([group, label('$\\alpha^2$')], 'Street');
  expect(text).toMatch(/<svg [^>]*><title>Street<\/title>/);
  expect(text).toContain('<g><title>House</title>\n<g><title>Door</title>\n<path ');
  expect(text).toContain('<g role="img" aria-label="α²">');
});

const HOSTILE = '</title></svg><script>"&]]>\u0001\ud800\uffff';

test('keeps markup in a text as text, and reports what XML cannot hold', async () => {
  const { text, warnings } = await svgOf([{ ...label('"><script>'), description: HOSTILE }]);
  expect(text).toContain('<title>&lt;/title&gt;&lt;/svg&gt;&lt;script&gt;&quot;&amp;]]&gt;\ufffd\ufffd\ufffd</title>');
  expect(text).not.toContain('<script');
  expect(warnings).toContainEqual(expect.stringContaining('characters that SVG cannot hold'));
});

test.skipIf(lacks('well-formed SVG', 'rsvg-convert'))('stays well formed whatever the texts are', async () => {
  const { bytes } = await svgOf([{ ...label(HOSTILE), description: HOSTILE }], HOSTILE);
  expect(() => run('rsvg-convert', '-o', 'hostile.png', saved('hostile.svg', bytes))).not.toThrow();
});
