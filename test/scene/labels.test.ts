import { expect, it } from 'vitest';
import { apply, compose, rotation, translation } from '../../src/geometry/matrix';
import { point } from '../../src/geometry/point';
import { rgb } from '../../src/model/paint';
import { DEFAULT_LATEX, H_ALIGNS, V_ALIGNS, type HAlign, type VAlign } from '../../src/model/text';
import { glyphsBox } from '../../src/scene/lettering';
import { expectNear } from '../geometry/arbitraries';
import { label } from '../support/objects';
import { textOf } from './support';

const transform = compose(translation(point(40, 70)), rotation(0.5));
const aligned = (text: string, hAlign: HAlign, vAlign: VAlign) =>
  label(text, { transform, latex: { ...DEFAULT_LATEX, hAlign, vAlign } });
const ALIGNMENTS = H_ALIGNS.flatMap((hAlign) => V_ALIGNS.map((vAlign) => [hAlign, vAlign] as const));

it.each(ALIGNMENTS)(
  'the %s %s anchor comes from the ink of the screen text, and pins TeX’s box',
  async (hAlign, vAlign) => {
    const subject = aligned('Egypt', hAlign, vAlign);
    const [plain, typeset] = [await textOf(subject, 'plain'), await textOf(subject, 'typeset')];
    expect(plain.matrix).toEqual(transform);

    const { minX, minY, maxX, maxY } = glyphsBox(plain.glyphs, [1, 0, 0, 1, 0, 0])!;
    const x = { left: 0, centre: (minX + maxX + 1) / 2, right: minX + maxX + 1 }[hAlign];
    const y = { top: minY, middle: (minY + maxY) / 2, baseline: 0, bottom: maxY }[vAlign];
    const anchor = apply(transform, point(x, y));
    expectNear(typeset.pin!.anchor, anchor);

    const { width, height, depth } = typeset.pin!.layout;
    const across = { left: 0, centre: width / 2, right: width }[hAlign];
    const down = { top: -height, middle: (depth - height) / 2, baseline: 0, bottom: depth }[vAlign];
    expectNear(apply(typeset.matrix, point(across, down)), anchor);
  },
);

it('a space at either end is measured as an underscore', async () => {
  const anchorOf = async (text: string) => (await textOf(aligned(text, 'right', 'bottom'), 'plain')).pin!.anchor;
  expect(await anchorOf(' a ')).toEqual(await anchorOf('_a_'));
});

it('the typeset view shows the LaTeX text, and the plain view the screen text', async () => {
  const subject = label('one', { latex: { ...DEFAULT_LATEX, text: 'two' } });
  const shown = async (view: 'plain' | 'typeset') =>
    (await textOf(subject, view)).glyphs.map(({ shape }) => shape.text).join('');
  expect([await shown('plain'), await shown('typeset')]).toEqual(['one', 'two']);
});

it('outline text is filled with its fill and stroked with its paint', async () => {
  const [paint, fill] = [rgb(0, 0, 1), rgb(1, 1, 0)];
  expect(await textOf(label('a', { paint, outline: { fill } }), 'plain')).toMatchObject({ line: paint, fill });
});

it('pins a label in the same place whatever fonts the system has', async () => {
  const anchorOf = async (text: string) => (await textOf(aligned(text, 'centre', 'top'))).pin!.anchor;
  expect(await anchorOf('xₖ 中')).toEqual(await anchorOf('x8 88'));
});
