import { expect, it } from 'vitest';
import { boxAt } from '../../src/geometry/box';
import { point } from '../../src/geometry/point';
import { bp } from '../../src/geometry/units';
import { BLACK, NO_PAINT, rgb, WHITE, type LinearGradient } from '../../src/model/paint';
import { inkOf } from '../../src/scene/ink';
import { label, path, square, stroked } from '../support/objects';
import { colourAt, look, rasterise } from '../support/painting';
import { shapeOf, textOf } from './support';

const stops = { start: BLACK, mid: null, end: WHITE };
const eastwards: LinearGradient = { kind: 'linear', towards: 'e', ...stops };
const box = () => boxAt(0, 0, 60, 120);

it.each([
  ['n', 30, 120],
  ['ne', 0, 120],
  ['e', 0, 60],
  ['se', 0, 0],
  ['s', 30, 0],
  ['sw', 60, 0],
  ['w', 60, 60],
  ['nw', 60, 120],
] as const)('a gradient towards %s runs from (%i, %i) to the opposite point', (towards, x, y) => {
  expect(inkOf({ ...eastwards, towards }, box)).toMatchObject({ from: point(x, y), to: point(60 - x, 120 - y) });
});

it.each([
  ['n', 30, 20],
  ['ne', 50, 20],
  ['e', 50, 60],
  ['se', 50, 100],
  ['s', 30, 100],
  ['sw', 10, 100],
  ['w', 10, 60],
  ['nw', 10, 20],
  ['centre', 30, 60],
] as const)('a radial gradient from %s is centred on (%i, %i) and reaches the farthest corner', (from, x, y) => {
  expect(inkOf({ kind: 'radial', from, ...stops }, box)).toMatchObject({
    centre: { x: expect.closeTo(x), y: expect.closeTo(y) },
    radius: expect.closeTo(Math.hypot(Math.max(x, 60 - x), Math.max(y, 120 - y))),
  });
});

it('a middle colour lies half way, and one with no paint counts as absent', () => {
  expect(inkOf({ ...eastwards, mid: rgb(1, 0, 0) }, box)).toMatchObject({
    stops: [{ offset: 0 }, { offset: 0.5 }, { offset: 1 }],
  });
  expect(inkOf({ ...eastwards, mid: NO_PAINT }, box)).toEqual(inkOf(eastwards, box));
});

it('a gradient spans the stroke, or the handles of a bare path', async () => {
  const framed = await shapeOf(square(0, 0, 100, { fill: eastwards, ...stroked({ width: bp(10) }) }));
  expect(framed.fill).toMatchObject({ from: point(-5, 50), to: point(105, 50) });
  const arch = path('0,0 C0,100 100,100 100,0', { line: NO_PAINT, fill: { ...eastwards, towards: 's' } });
  expect((await shapeOf(arch)).fill).toMatchObject({ to: point(50, 100) });
});

it('a gradient on a label spans its ink, rounded out to whole bp', async () => {
  const { fill } = await textOf(label('H', { paint: eastwards }), 'plain');
  expect(fill).toMatchObject({ from: { x: 20 }, to: { x: 34 } });
});

it('a gradient is painted linearly in sRGB', async () => {
  const pixels = rasterise(await look(square(0, 0, 255, { line: NO_PAINT, fill: eastwards })), boxAt(0, 0, 255, 4));
  for (const x of [10, 127, 200]) expect(Math.abs(colourAt(pixels, x, 2)[0]! - x)).toBeLessThanOrEqual(1);
});

it('a pen of no width draws nothing', async () => {
  expect((await shapeOf(square(0, 0, 9, stroked({ width: bp(0) })))).line).toBeNull();
});
