import { describe, expect, it } from 'vitest';
import { isDrawing, readDrawing } from '../../src/codec/read';
import { writeDrawing } from '../../src/codec/write';
import type { Shape } from '../../src/model/objects';
import { paperSize } from '../../src/model/paper';
import { DEFAULT_LATEX } from '../../src/model/text';
import { basePath } from '../../src/model/tree';
import { differences, readAjr, writeAjr } from '../support/drawings';
import { BLACK, fileWith, labelFile, LINE, objectIn, PATH_TEXT, preambleFile, STYLE } from './samples';

const expectSame = (variant: string, clean: string) => {
  const read = readAjr(variant);
  expect(differences(read.picture, readAjr(clean).picture)).toEqual([]);
  expect(read.warnings).toEqual([]);
};

describe('paper', () => {
  const paperOf = (words: string) => readAjr(`AJR 1.3 2 ${words} G 0 0 0`).picture.settings.paper;
  const earlyFile = (words: string) => `AJR 1.2 1 0 0 1 0 10 ${words} 3 100 10 G 0 0 0`;

  it.each([
    ['13', 'a4', true],
    ['a4r', 'a4', true],
    ['A4R', 'a4', true],
    ['letter', 'letter', false],
    ['15', 'letter', true],
    ['19', 'a6', false],
    ['45', 'c10', false],
    ['51', 'b0', true],
    ['72', 'c10', true],
  ])('reads %s', (word, name, landscape) => {
    expect(paperOf(word)).toEqual({ kind: 'standard', name, landscape });
  });

  it('reads a name that is newer than the file', () => {
    expect(readAjr(earlyFile('b5')).picture.settings.paper).toMatchObject({ name: 'b5' });
  });

  it.each(['18 216 288', 'user 3in 4in', 'USER 7.62cm 101.6mm', 'user 216bp 288'])('reads %s', (words) => {
    expect(differences(paperOf(words), { kind: 'custom', width: 216, height: 288 })).toEqual([]);
  });

  it.each(['0', '1'])('ignores an orientation flag of %s in AJR, and writes the right one', (flag) => {
    const { picture } = readAjr(earlyFile(`18 200 300 ${flag}`));
    expect(writeAjr(picture, '1.2')).toContain(' 18 200 300 1 ');
  });

  it('follows the orientation flag in JDR', () => {
    const bytes = writeDrawing(readAjr(earlyFile('18 200 300 1')).picture, { encoding: 'jdr', version: '1.2' });
    const flagAt = 16 + 4 + 8 + 1 + 16;
    expect(bytes[flagAt]).toBe(1);
    const { picture } = readDrawing(bytes.with(flagAt, 0), { name: 'a' });
    expect(paperSize(picture.settings.paper)).toEqual({ width: 300, height: 200 });
  });
});

describe('the spellings of the manuals', () => {
  const path = `P 0 ${STYLE} ${LINE} 0 0`;
  const pattern = (shape: string, flags = '0 1') => fileWith('1.6', `R ${shape} 50 50 0.5 3 ${flags} 0 0`);

  it.each([
    [0, 1],
    [1, 1],
    [2, 2],
    [3, 3],
  ])('reads a 1.0 marker doubling of %i as %i', (stored, repeat) => {
    const { root } = readAjr(`AJR 1.0 0 G 1 P ${BLACK} T 1 0 0 1 0 0 1 5 ${stored} 0 O 1 L 0 0 9 9 0 0`).picture;
    expect(basePath(root.children[0] as Shape).stroke.endMarker).toMatchObject({ type: 1, repeat });
  });

  it('reads a 1.6 path with no style byte', () => expectSame(pattern(`P ${STYLE} ${LINE} 0 0`), pattern(path)));
  it('reads true and false', () => expectSame(pattern(path, 'false true'), pattern(path)));
  it('reads a 1.6 wrapped shape with no trailer', () => expectSame(pattern(`P 0 ${STYLE} ${LINE}`), pattern(path)));

  it('reads a 1.6 text path that is laid out as in 1.5', () => {
    const wrapping = fileWith('1.6', `X P 1 ${PATH_TEXT} ${LINE} 0 0 0 0`);
    expectSame(fileWith('1.6', `X ${PATH_TEXT} ${LINE} 0 0`), wrapping);
    expectSame(fileWith('1.5', `X ${PATH_TEXT} ${LINE} 0 0`), wrapping);
  });

  it('tells a rotational pattern from an RGB paint after X', () => {
    const object = objectIn('1.6', `X R P 1 ${PATH_TEXT} ${LINE} 0 0 50 50 0.5 3 0 1 0 0 0 0`);
    expect(object).toMatchObject({ kind: 'text-path', text: 'Hi', shape: { kind: 'rotational' } });
  });

  it('reads c for a curved link, and writes b', () => {
    const symmetric = (letter: string) => fileWith('1.6', `S ${path} 0 ${letter} 5 6 0 0 0 9 0 0 0`);
    expectSame(symmetric('c'), symmetric('b'));
    expect(writeAjr(readAjr(symmetric('c')).picture, '1.6')).toContain(' b 5 6 ');
  });

  it('reads 1.7 with no anchor lists', () => {
    expectSame(fileWith('1.7', path), fileWith('1.7', `P 0 ${STYLE} ${LINE} -1 0 0`));
  });

  it('reads tools, units, grids, paints and segments that are newer than the file', () => {
    const { settings, root } = readAjr(
      'AJR 1.6 1 0 0 1 8 10 4 2 4 5 2 G 1 P 0 Y 0.5 1 T 1 0 0 1 0 0 0 0 O 2 0 0 L 1 1 Z 2 2 0 0 0 0',
    ).picture;
    expect(settings).toMatchObject({ tool: 'maths', grid: { kind: 'isometric', unit: 'mm' } });
    expect(root.children[0]).toMatchObject({ segments: [{ kind: 'line' }, { kind: 'closing-move' }] });
  });

  it('reads a closed path of one segment, and writes it as two', () => {
    const { picture } = readAjr(fileWith('1.3', `P ${STYLE} C 1 0 0 B 8 0 0 8 0 0 0 0`));
    expect(writeAjr(picture, '1.3')).toContain('C 2 0 0 B 4 0 4 2 3 3 B 2 4 0 4 0 0 ');
  });
});

describe('meaning', () => {
  it('takes the origin in the unit of the grid, or else in the storage unit', () => {
    const rest = '10 0 0 0 0 0 0 0 G 0 0 0 0';
    expect(readAjr(`AJR 2.1 3 1 2 1 0 0 1 0 4 0 1 1 4 10 3 1 ${rest}`).picture.origin).toEqual({ x: 72, y: 144 });
    expect(readAjr(`AJR 2.1 1 2 1 0 ${rest}`).picture.origin).toEqual({ x: 144, y: 72 });
  });

  it('has no vertical spacing in a Tschichold grid', () => {
    const file = 'AJR 2.2 UTF-8 3 0 0 1 0 0 1 0 4 3 2 1.5 4 10 3 1 10 0 0 0 0 0 0 0 0 G 0 0 0 0';
    expect(readAjr(file).picture.settings.grid).toEqual({ kind: 'tschichold', unit: 'cm', major: 1.5, minor: 4 });
  });

  it('gives a text its defaults, and turns its tabs and line ends into spaces', () => {
    const [label] = readAjr(labelFile('a\tb\nc')).picture.root.children;
    expect(label).toMatchObject({ text: 'a b c', latex: DEFAULT_LATEX, outline: null });
  });

  it('starts an early path at its first segment, and ends a closed one at its start', () => {
    expect(objectIn('1.2', `P ${STYLE} C 2 L 1 2 3 4 L 7 7 8 8 0 0`)).toMatchObject({
      start: { x: 1, y: 2 },
      segments: [{ to: { x: 3, y: 4 } }, { to: { x: 1, y: 2 } }],
    });
  });

  it('draws the halves of an old symmetric shape as one path, unless it wraps a text path', () => {
    const symmetric = (shape: string) => objectIn('1.6', `S ${shape} 1 0 0 0 9 0 0 0`);
    expect(symmetric(`P 0 ${STYLE} ${LINE} 0 0`)).toMatchObject({ single: true });
    expect(symmetric(`X P 1 ${PATH_TEXT} ${LINE} 0 0 0 0`)).toMatchObject({ single: false });
  });

  it('replaces numbers that are not finite, with one warning', () => {
    const { picture, warnings } = readAjr(fileWith('1.3', `P ${STYLE} O 1 10 20 L NaN -Infinity 0 0`));
    expect(picture.root.children[0]).toMatchObject({ segments: [{ to: { x: 10, y: 20 } }] });
    expect(warnings).toEqual([expect.stringMatching(/^a\.ajr:3:43: an x coordinate is NaN/)]);
  });

  it('reads the grid spacing of 0 that FlowframTk can write', () => {
    const { picture, warnings } = readAjr('AJR 1.3 1 0 0 1 0 10 4 1 0 4 G 0 0 0');
    expect(picture.settings.grid.major).toBe(1);
    expect(warnings).toHaveLength(1);
  });

  it('opens a file with data after the drawing, with a warning', () => {
    expect(readAjr('AJR 1.3 0 G 0 0 0\nmore').warnings).toEqual([
      'a.ajr:2:1: the drawing ends here, and the rest of the file was ignored.',
    ]);
  });
});

describe('files as people save them', () => {
  const preambleIn = (bytes: Uint8Array, charset?: string) =>
    readDrawing(bytes, { name: 'a.ajr', charset }).picture.tex.preamble;
  const PREAMBLE = 'é € 😀\n\tsecond line';
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  it.each<[string, (file: string) => Buffer]>([
    ['UTF-8', (file) => Buffer.from(file)],
    ['a byte order mark', (file) => Buffer.from(`\uFEFF${file}`)],
    ['UTF-16LE', (file) => utf16(`\uFEFF${file}`)],
    ['UTF-16BE', (file) => utf16(`\uFEFF${file}`).swap16()],
    ['UTF-16LE with no mark', utf16],
    ['UTF-16BE with no mark', (file) => utf16(file).swap16()],
    ['CR LF', (file) => Buffer.from(file.replaceAll('\n', '\r\n'))],
    ['blank lines and no last line end', (file) => Buffer.from(`\n\n ${file.trim()}`)],
    ['no space after a letter', (file) => Buffer.from(file.replace('G 0', 'G0'))],
  ])('reads %s', (_, save) => {
    const bytes = save(preambleFile(PREAMBLE));
    expect(isDrawing(bytes)).toBe(true);
    expect(preambleIn(bytes)).toBe(PREAMBLE);
  });

  it('restores a line end that closes a string, after conversion to CR LF', () => {
    expect(preambleIn(Buffer.from(preambleFile('one\n').replaceAll('\n', '\r\n')))).toBe('one\n');
  });

  it('keeps a CR LF that the length counts', () => {
    const file = preambleFile('one\r\ntwo');
    expect(preambleIn(Buffer.from(file))).toBe('one\r\ntwo');
    expect(preambleIn(Buffer.from(file.replace(/(?<!\r)\n/g, '\r\n')))).toBe('one\r\ntwo');
  });

  it('takes CR LF after a length as one separator', () => {
    expect(preambleIn(Buffer.from(preambleFile('one').replace('3 one', '3\r\none')))).toBe('one');
  });

  it('reads what is not UTF-8 as Windows-1252, and says so', () => {
    const { picture, warnings } = readDrawing(Buffer.from(labelFile('\x93é\x94 \x80'), 'latin1'), { name: 'a.ajr' });
    expect(picture.root.children[0]).toMatchObject({ text: '“é” €' });
    expect(warnings).toEqual(['a.ajr: the text is not UTF-8, so it was read as Windows-1252.']);
  });

  it('names the character set that it guessed when the file then makes no sense', () => {
    const mixed = Buffer.concat([Buffer.from(labelFile('é×é')), Buffer.of(0xff)]);
    expect(() => readDrawing(mixed, { name: 'a.ajr' })).toThrow(/^a\.ajr:\d+:\d+: .* not UTF-8, .* Windows-1252\.$/);
  });

  it('follows the named character set, or the one that is asked for', () => {
    expect(preambleIn(Buffer.from(preambleFile('\xb1', 'ISO-8859-2'), 'latin1'))).toBe('ą');
    expect(preambleIn(Buffer.from(preambleFile('\xb1'), 'latin1'), 'iso-8859-2')).toBe('ą');
  });

  it.each(['ISO-8859-1', 'UTF-16'])('reads a file that says %s but was saved again as UTF-8', (charset) => {
    expect(preambleIn(Buffer.from(preambleFile('café', charset)))).toBe('café');
  });

  it.each(['', 'AJRX 1.3', '<svg/>', '\0J\0D'])('does not take %j for a drawing', (text) => {
    expect(isDrawing(Buffer.from(text))).toBe(false);
  });
});
