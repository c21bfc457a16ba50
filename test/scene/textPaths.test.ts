import { expect, it } from 'vitest';
import { heightOf, widthOf } from '../../src/geometry/box';
import { apply } from '../../src/geometry/matrix';
import { magnitude, point } from '../../src/geometry/point';
import { degrees } from '../../src/geometry/units';
import type { Shape, TextPath } from '../../src/model/objects';
import { DEFAULT_LATEX, type LatexText } from '../../src/model/text';
import { circle, label, path } from '../support/objects';
import { look } from '../support/painting';
import { replicating, rounded, textOf, textPath } from './support';

const level = path('0,0 L200,0');
const straight = async (text: string) => (await textOf(label(text), 'plain')).pin!.layout;
const originsOf = async (shape: Shape) =>
  (await textOf(shape, 'plain')).glyphs.map(({ matrix }) => rounded(matrix.slice(4)));
const firstOrigin = async (fields: Partial<TextPath>) => (await originsOf(textPath('Egg', level, fields)))[0];
const aligned = (fields: Partial<LatexText>) => firstOrigin({ latex: { ...DEFAULT_LATEX, ...fields } });

it('sets glyphs on a level line as in a label', async () => {
  const expected = (await straight('Egg')).glyphs.map(({ matrix }) => rounded(matrix.slice(4)));
  expect(await originsOf(textPath('Egg', level))).toEqual(expected);
});

it('aligns along the path by the width of the ink', async () => {
  const width = widthOf((await straight('Egg')).ink!);
  expect(await aligned({ hAlign: 'centre' })).toEqual(rounded([(200 - width) / 2, 0]));
  expect(await aligned({ hAlign: 'right' })).toEqual(rounded([200 - width, 0]));
});

it('aligns across the path by the font’s ascent and descent', async () => {
  const { height, depth, ink } = await straight('Egg');
  expect(await aligned({ vAlign: 'top' })).toEqual(rounded([0, height]));
  expect(await aligned({ vAlign: 'middle' })).toEqual(rounded([0, heightOf(ink!) / 2 - depth]));
  expect(await aligned({ vAlign: 'bottom' })).toEqual(rounded([0, -depth]));
});

it('is shifted, raised and stretched by its matrix', async () => {
  const advance = (await straight('E')).width;
  const origins = await originsOf(textPath('EE', level, { transform: [2, 0, 0, 1, 30, 5] }));
  expect(origins).toEqual([[30, -5], rounded([30 + 2 * advance, -5])]);
});

it('rests the middle of each glyph on a curve, and stands to the left of the way it runs', async () => {
  const { glyphs } = await textOf(textPath('Round we go', circle(0, 0, 30)), 'typeset');
  expect(glyphs.length).toBeGreaterThan(8);
  for (const { shape, matrix } of glyphs) {
    expect(magnitude(apply(matrix, point(shape.advance / 2, 0)))).toBeCloseTo(30, 1);
    expect(magnitude(apply(matrix, point(shape.advance / 2, -1)))).toBeCloseTo(40, 0);
  }
});

it('drops the glyphs whose middle is past the end, and counts them', async () => {
  const advance = (await straight('E')).width;
  const shown = await textOf(textPath('EEEEE', path(`0,0 L${2.6 * advance},0`)), 'plain');
  expect([shown.glyphs.length, shown.overflow]).toEqual([3, 2]);
});

it('starts afresh after a gap', async () => {
  const origins = await originsOf(textPath('EE', path('0,0 L15,0 M0,50 L99,50'), { transform: [1, 0, 0, 1, 3, 0] }));
  expect(origins).toEqual([
    [3, 0],
    [3, 50],
  ]);
});

it('flows from copy to copy of a pattern that is one path, and is repeated on separate copies', async () => {
  const text = textPath('EE', path('10,0 L22,0'));
  const turned = (single: boolean): Shape => ({
    kind: 'rotational',
    ...replicating(text, 1, single),
    angle: degrees(90),
  });
  expect(await originsOf(turned(true))).toEqual([
    [10, 0],
    [0, 10],
  ]);
  expect((await look(turned(false))).primitives).toMatchObject([
    { matrices: [{}, {}], primitives: [{ kind: 'text' }] },
  ]);
});

it('shows its path, beneath it, only when asked to', async () => {
  const kinds = async (showPath: boolean) =>
    (await look(textPath('a', level, { showPath }))).primitives.map(({ kind }) => kind);
  expect([await kinds(false), await kinds(true)]).toEqual([['text'], ['shape', 'text']]);
});

it('does not print the formats between its delimiters', async () => {
  const { glyphs } = await textOf(textPath('a|\\bfseries|a||a', level), 'typeset');
  expect(glyphs.map(({ shape }) => shape.text).join('')).toBe('aaa');
  expect(glyphs.map(({ shape }) => shape === glyphs[0]!.shape)).toEqual([true, false, true]);
});
