import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDeflate } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packDrawing, unpackDrawing } from '../../src/codec/carried/pack';
import { pngWithDrawing } from '../../src/codec/carried/png';
import { svgWithDrawing } from '../../src/codec/carried/svg';
import { texWithDrawing } from '../../src/codec/carried/tex';
import { FormatError } from '../../src/codec/errors';
import { MAX_FILE_BYTES } from '../../src/codec/limits';
import { readDrawing } from '../../src/codec/read';
import { openFile } from '../../src/import/open';
import { BLACK } from '../../src/model/paint';
import { createPicture } from '../../src/model/picture';
import { box, exported, folder, run, saved, textOf } from '../export/pictures/support';
import { anyPicture } from '../support/arbitraries';
import { differences } from '../support/drawings';
import { lacks } from '../support/needs';

const FORMATS = ['tikz', 'pgf', 'svg', 'pdf', 'png'] as const;

const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'fixtures', name));
const { picture } = readDrawing(fixture('drawing.ajr'), { name: 'drawing.ajr' });

const open = (content: Uint8Array | string) => openFile(Buffer.from(content), { name: 'sent' });
const sourceOf = async (format: (typeof FORMATS)[number], document = false) =>
  new TextDecoder().decode((await exported(picture, format, { document })).bytes);

async function expectWhole(content: Uint8Array | string, warnings: string[] = []) {
  const opened = await open(content);
  expect(differences(opened.picture, picture)).toEqual([]);
  expect(opened.format).toBeNull();
  expect(opened.warnings).toEqual(warnings.map((warning) => expect.stringContaining(warning)));
}

async function expectRefusal(content: Uint8Array | string, cause: string) {
  const error: unknown = await open(content).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(FormatError);
  expect((error as Error).message).toMatch(new RegExp(`^sent\\b.*${cause}.*\\.$`));
}

// These files stand for what users have kept. They must never be made again.
test.each(['tex', 'svg', 'pdf', 'png'])('opens version 1 in a .%s file', (extension) =>
  expectWhole(fixture(`version-1.${extension}`)),
);

test('packs and unpacks any picture', () => {
  const property = fc.property(anyPicture, (original) => {
    expect(differences(unpackDrawing(packDrawing(original), 'link').picture, original)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a drawing file keeps its format', async () => {
  expect((await open(fixture('drawing.ajr'))).format).toEqual({ encoding: 'ajr', version: '2.2' });
});

test('any other file is refused as not being a drawing', () => expectRefusal('Dear Sir', 'expected a drawing'));

test.each(FORMATS.filter((format) => format !== 'svg'))('%s is refused without its source', async (format) => {
  await expectRefusal((await exported(picture, format, { source: false })).bytes, 'has no drawing inside it');
});

test('an SVG without its source is imported', async () => {
  const opened = await open((await exported(picture, 'svg', { source: false })).bytes);
  expect(opened.images).toBeDefined();
  expect(opened.picture.root.children).not.toHaveLength(0);
});

describe.each(FORMATS)('%s', (format) => {
  test('opens again', async () => expectWhole((await exported(picture, format)).bytes));

  test('opens whole or is refused, wherever it is cut or a byte is changed', async () => {
    const { bytes } = await exported(picture, format, { dpi: 10 });
    const harm = fc.asyncProperty(fc.nat(bytes.length - 1), fc.boolean(), async (at, cuts) => {
      const harmed = cuts ? bytes.subarray(0, at) : bytes.with(at, bytes[at]! ^ 4);
      const outcome = await open(harmed).catch((error: Error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FormatError);
      else expect(differences(outcome.picture, picture)).toEqual([]);
    });
    await fc.assert(harm, { seed: 1, numRuns: 200 });
  });
});

describe('TeX', () => {
  const EDITED = 'edited by hand';

  test('carries the drawing in short comment lines after the code', async () => {
    const code = new TextDecoder().decode((await exported(picture, 'tikz', { source: false })).bytes);
    const whole = await sourceOf('tikz');
    expect(whole.startsWith(code)).toBe(true);
    expect(whole.slice(code.length)).toMatch(/^(%[ -~]{1,79}\n)+$/);
  });

  test.each<[string, (code: string) => string | Uint8Array]>([
    ['CR LF', (code) => code.replaceAll('\n', '\r\n')],
    ['trailing space', (code) => code.replaceAll('\n', ' \t\n').trimEnd()],
    ['a byte order mark', (code) => `\ufeff${code}`],
    ['UTF-16', (code) => Buffer.from(`\ufeff${code}`, 'utf16le')],
    ['pasting', (code) => `\\begin{figure}\n${code.replace(/^/gm, '  ')}\\caption{A}\n\\end{figure}\n`],
  ])('sees no edit in %s', async (_, treat) => expectWhole(treat(await sourceOf('tikz'))));

  test.each<[string, (code: string) => string]>([
    ['changed', (code) => code.replace('\\begin{tikzpicture}', '$&[red]')],
    ['added', (code) => code.replace('\\end{tikzpicture}', '\\draw (0,0) -- (1,1);\n$&')],
    ['removed', (code) => code.replace(/.*\\node.*\n/, '')],
  ])('warns of a line that was %s', async (_, edit) => expectWhole(edit(await sourceOf('tikz')), [EDITED]));

  test('opens the first of several figures, and says so', async () => {
    const other = textOf((await exported(createPicture([box(0, 0, 9, 9, BLACK)]), 'tikz')).bytes);
    await expectWhole((await sourceOf('tikz')) + other, ['holds 2 drawings']);
  });

  test('opens a document itself, and not a figure in its preamble', async () => {
    const preamble = `\\newcommand\\logo{\n${await sourceOf('tikz')}}`;
    const outer = { ...createPicture([box(0, 0, 9, 9, BLACK)]), tex: { ...picture.tex, preamble } };
    const opened = await open((await exported(outer, 'tikz', { document: true })).bytes);
    expect([opened.picture.tex.preamble, opened.warnings]).toEqual([preamble, []]);
  });

  test('is refused when part of the block is lost', async () => {
    const code = await sourceOf('pgf', true);
    await expectRefusal(code.replace('%</ajar-drawing>', ''), 'its end is missing');
    await expectRefusal(code.replace(/%<ajar-drawing.*/, ''), 'its first line is missing');
    await expectRefusal(code.replace(/.*\n(?=.*\n%<\/ajar)/, ''), 'damaged');
  });
});

test.each<[string, (svg: string) => string]>([
  ['indented, with CR LF', (svg) => svg.replaceAll('><', '>\n<').replaceAll('\n', '\r\n\t  ')],
  ['put on one line, with no prologue', (svg) => svg.replace(/<\?.*/, '').replaceAll('\n', '')],
  ['given a prefix', (svg) => svg.replaceAll('ajar-drawing', 'ns1:$&').replace('xmlns="urn', 'xmlns:ns1="urn')],
  ['given references for line ends', (svg) => svg.replace(/(?<=\w)\n/g, '&#10;')],
])('opens an SVG that was %s', async (_, treat) => expectWhole(treat(await sourceOf('svg'))));

test.skipIf(lacks('a rewritten PDF', 'mutool'))('opens a PDF that another program has rewritten', async () => {
  const original = saved('original.pdf', (await exported(picture, 'pdf')).bytes);
  const rewritten = (...options: string[]) => {
    run('mutool', 'clean', ...options, original, 'rewritten.pdf');
    return readFileSync(join(folder, 'rewritten.pdf'));
  };
  await expectWhole(rewritten('-gggg', '-z'));
  await expectWhole(rewritten('-d'));
  await expectRefusal(rewritten('-E', 'aes-128', '-U', 'secret'), 'encrypted');
});

test('refuses a newer version in every carrier', async () => {
  const newer = packDrawing(picture).with(0, 2);
  const bare = async (format: (typeof FORMATS)[number]) => (await exported(picture, format, { source: false })).bytes;
  const pdf = textOf((await exported(picture, 'pdf')).bytes).replace('/AjarDrawing 1\n', '/AjarDrawing 2\n');
  const files = [
    texWithDrawing(await bare('tikz'), newer),
    svgWithDrawing(await bare('svg'), newer),
    pngWithDrawing(await bare('png'), newer),
    Buffer.from(pdf, 'latin1'),
  ];
  for (const file of files) await expectRefusal(file, 'version 2, which is newer than this release');
});

test('stops decompressing at the limit of a file', async () => {
  const [deflate, megabyte] = [createDeflate({ level: 1 }), Buffer.alloc(2 ** 20)];
  for (let length = 0; length <= MAX_FILE_BYTES; length += megabyte.length) deflate.write(megabyte);
  const packed = Buffer.concat([Buffer.of(1), ...(await deflate.end().toArray())]);
  expect(() => unpackDrawing(packed, 'link')).toThrow('larger than the limit of 200 MB');
});

test('exports a drawing that no file can hold, and says that it will not open again', async () => {
  const { bytes, warnings } = await exported({ ...picture, origin: { x: Infinity, y: 0 } }, 'pgf');
  expect(warnings).toContainEqual(expect.stringContaining('will not open again'));
  await expectRefusal(bytes, 'has no drawing inside it');
});
