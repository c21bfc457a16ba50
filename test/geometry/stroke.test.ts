import { StrokeCap, StrokeJoin } from '@napi-rs/canvas';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxAt, containsBox, grow } from '../../src/geometry/box';
import { outlineBox, type Subpath } from '../../src/geometry/outline';
import { curveTo } from '../../src/geometry/piece';
import { ORIGIN, point } from '../../src/geometry/point';
import { covers } from '../../src/geometry/proximity';
import { arc, ellipse, polyline, rectangle } from '../../src/geometry/shapes';
import { strokeOutline, type Cap, type Join, type Pen } from '../../src/geometry/stroke';
import { strokeBox } from '../../src/geometry/strokeBox';
import { differingPixels, inkOf, pixelOf } from '../support/ink';
import { between, check, lines, subpaths, subpathsOf } from './arbitraries';

const PEN: Pen = { width: 4, cap: 'butt', join: 'mitre', mitreLimit: 10, dash: null };
const ROUND: Pen = { ...PEN, cap: 'round', join: 'round' };

const CAPS = { butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square };
const JOINS = { mitre: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel };

/** The pixels, of 400 across, that differ by more than one from the canvas's own stroke. */
function differenceFromCanvas(subpath: Subpath, pen: Pen): number {
  const ours = strokeOutline([subpath], pen);
  const box = grow(outlineBox(ours)!, pen.width);
  const { path } = inkOf([subpath]);
  if (pen.dash) path.dash(pen.dash.lengths[0]!, pen.dash.lengths[1]!, pen.dash.offset);
  path.stroke({ width: pen.width, cap: CAPS[pen.cap], join: JOINS[pen.join], miterLimit: pen.mitreLimit });
  return differingPixels(inkOf(ours), { path, rule: 'nonzero' }, box, Math.max(0.3, pixelOf(box)));
}

const pens: fc.Arbitrary<Pen> = fc.record({
  width: between(1, 12),
  cap: fc.constantFrom<Cap>('butt', 'round', 'square'),
  join: fc.constantFrom<Join>('mitre', 'round', 'bevel'),
  mitreLimit: between(1, 10),
  dash: fc.constant(null),
});

const curve = (...[c1, c2, to]: Parameters<typeof curveTo>): Subpath => ({
  start: ORIGIN,
  pieces: [curveTo(c1, c2, to)],
  closed: false,
});

describe('against the canvas', () => {
  test('straight lines, with every cap and join', () => {
    check(fc.property(subpathsOf(lines), pens, (subpath, pen) => differenceFromCanvas(subpath, pen) === 0));
  });

  test('any curves, with a round pen', () => {
    check(
      fc.property(
        subpaths,
        between(1, 30),
        (subpath, width) => differenceFromCanvas(subpath, { ...ROUND, width }) === 0,
      ),
    );
  });

  test('arcs, with every cap', () => {
    check(
      fc.property(
        between(10, 40),
        between(1, 6),
        pens,
        (radius, sweep, pen) => differenceFromCanvas(arc(ORIGIN, radius, 1, sweep), pen) === 0,
      ),
      30,
    );
  });

  test.each([
    ['a cusp', curve(point(40, 40), point(0, 40), point(40, 0))],
    ['a hairpin', curve(point(60, 0), point(60, 0.1), point(0, 0.1))],
    ['a curve that doubles back along a line', curve(point(60, 0), point(60, 0), point(10, 0))],
    ['handles on the ends', curve(ORIGIN, point(30, 20), point(30, 20))],
    ['a loop that ends where it starts', curve(point(60, 40), point(-60, 40), ORIGIN)],
  ])('%s', (_, subpath) => {
    expect(differenceFromCanvas(subpath, { ...PEN, width: 8 })).toBe(0);
  });

  test('dashes round corners', () => {
    const dashed = pens.map((pen) => ({ ...pen, dash: { lengths: [17, 14], offset: 5 } }));
    check(
      fc.property(dashed, (pen) => differenceFromCanvas(rectangle(boxAt(0, 0, 53, 41)), pen) === 0),
      20,
    );
  });
});

test('a pen wider than a circle leaves no hole', () => {
  const blot = strokeOutline([ellipse(ORIGIN, 2)], { ...PEN, width: 10 });
  expect([0.1, 1, 2.5, 6.9, 7.1].map((x) => covers(blot, 'nonzero', point(x, 0.01)))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
});

test('asked for notches, it leaves that hole', () => {
  const ring = strokeOutline([ellipse(ORIGIN, 2)], { ...PEN, width: 10 }, 'notched');
  expect([2.9, 3.1].map((x) => covers(ring, 'nonzero', point(x, 0.01)))).toEqual([false, true]);
});

test('the quick box of a stroke is the box of its outline', () => {
  const stroked = fc.oneof(fc.tuple(subpathsOf(lines), pens), fc.tuple(subpaths, fc.constant(ROUND)));
  check(
    fc.property(stroked, ([subpath, pen]) => {
      const [quick, full] = [strokeBox([subpath], pen)!, outlineBox(strokeOutline([subpath], pen))!];
      return containsBox(grow(quick, 0.02), full) && containsBox(grow(full, 0.02), quick);
    }),
  );
});

test('a line of no length is a dot, unless its caps are butt', () => {
  const spot = [polyline([ORIGIN, ORIGIN])];
  expect(strokeOutline(spot, PEN)).toEqual([]);
  expect(covers(strokeOutline(spot, ROUND), 'nonzero', point(1.5, 1.5))).toBe(false);
  expect(covers(strokeOutline(spot, ROUND), 'nonzero', point(1.3, 1.3))).toBe(true);
  expect(covers(strokeOutline(spot, { ...PEN, cap: 'square' }), 'nonzero', point(1.9, 1.9))).toBe(true);
});

test('a lone point, or a pen of no width, leaves no ink', () => {
  expect(strokeOutline([polyline([ORIGIN])], ROUND)).toEqual([]);
  expect(strokeOutline([ellipse(ORIGIN, 5)], { ...PEN, width: 0 })).toEqual([]);
});

test.each([NaN, Infinity, 1e30])('a dot at %d leaves no ink', (x) => {
  expect(strokeOutline([polyline([point(x, 0), point(x, 0)])], ROUND)).toEqual([]);
});
