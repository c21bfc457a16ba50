import { describe, expect, it } from 'vitest';
import { bp, fromBp, pt } from '../../src/geometry/units';
import type { ScreenFont } from '../../src/model/text';
import { createTypesetter } from '../../src/typeset/typesetter';
import { typesetter, whenLoaded } from './support';

const SERIF: ScreenFont = { family: 'Serif', shape: 'upright', weight: 'medium', size: bp(100) };
const plain = (text: string, font: Partial<ScreenFont> = {}) =>
  whenLoaded(() => typesetter.plain(text, { ...SERIF, ...font }));

describe('plain text', () => {
  it('has one glyph a character, with no kerning or ligatures', async () => {
    const { glyphs, width } = await plain('AV fi');
    expect(glyphs.map(({ shape }) => shape.text)).toEqual([...'AV fi']);
    expect(glyphs[2]!.shape.outline).toEqual([]);
    expect(width).toBeCloseTo(72.2 + 72.2 + 25 + 33.3 + 27.8, 0);
  });

  it('rounds the size down to whole bp', async () => {
    const em = async (size: ScreenFont['size']) => (await plain('x', { size })).glyphs[0]!.matrix[0];
    expect([await em(pt(10)), await em(bp(0.2)), await em(fromBp(29, 'mm'))]).toEqual([9, 1, 29]);
  });

  it.each([
    ['Times New Roman', 'tinos'],
    ['SansSerif', 'arimo'],
    ['DejaVu Sans Mono', 'cousine'],
    ['Never Heard Of', 'arimo'],
  ])('draws %s in %s', async (family, name) => {
    const { glyphs } = await plain('x', { family, weight: 'bold', shape: 'slanted' });
    expect(glyphs[0]!.shape.font?.file).toBe(`${name}-latin-700-italic.woff`);
  });

  it('finds other scripts and symbols in the bundled fonts', async () => {
    const { glyphs } = await plain('łαЖאệ∑∈𝑥');
    expect(glyphs.filter(({ shape }) => shape.font && shape.outline.length > 0)).toHaveLength(8);
  });

  it('never leaves a character blank', async () => {
    const { glyphs } = await plain('中文\u{10fffd}');
    expect(glyphs.filter(({ shape }) => shape.outline.length > 0)).toHaveLength(3);
  });

  it('gives the same object for the same question', async () => {
    expect(await plain('again')).toBe(await plain('again'));
  });

  it('shows frames, and says so, when no font can be loaded', async () => {
    const offline = createTypesetter({
      readFont: () => Promise.reject(new Error('offline')),
      systemGlyph: async () => null,
    });
    const { missing, width, ink } = await whenLoaded(() => offline.plain('abba', SERIF), offline);
    expect(missing).toBe('ab');
    expect(width).toBeCloseTo(4 * 36.5);
    expect(ink).toMatchObject({ minX: expect.closeTo(3.33), minY: expect.closeTo(-66.67) });
  });
});
