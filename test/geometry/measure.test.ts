import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxAt } from '../../src/geometry/box';
import { measure, placeAt, stretchOf } from '../../src/geometry/measure';
import { endOf } from '../../src/geometry/outline';
import { curveTo } from '../../src/geometry/piece';
import { ORIGIN, point, polar } from '../../src/geometry/point';
import { ellipse, polyline, rectangle } from '../../src/geometry/shapes';
import { check, expectNear, fractions, subpaths } from './arbitraries';

test('a closed subpath is measured all the way round', () => {
  expect(measure(rectangle(boxAt(0, 0, 3, 4))).length).toBe(14);
  expect(measure(ellipse(ORIGIN, 10)).length).toBeCloseTo(20 * Math.PI, 1);
});

test('places on a circle go by arc length', () => {
  const circle = measure(ellipse(ORIGIN, 10));
  check(
    fc.property(fractions, (share) => {
      const place = placeAt(circle, share * circle.length);
      expectNear(place.point, polar(10, 2 * Math.PI * share), 0.01);
      expectNear(place.along, polar(1, 2 * Math.PI * share + Math.PI / 2), 0.01);
    }),
  );
});

test('places beyond the ends stop at the ends', () => {
  const line = measure(polyline([ORIGIN, point(10, 0)]));
  expect([-1, 11].map((at) => placeAt(line, at).point)).toEqual([ORIGIN, point(10, 0)]);
});

test('a curve whose handle lies on its end still arrives the right way', () => {
  const end = point(10, 10);
  const bend = measure({ start: ORIGIN, pieces: [curveTo(point(10, 0), end, end)], closed: false });
  expectNear(placeAt(bend, bend.length).along, point(0, 1));
});

test('a subpath of no length has a place all the same', () => {
  const spot = point(3, 4);
  for (const corners of [[spot], [spot, spot]]) {
    expect(placeAt(measure(polyline(corners)), 1)).toEqual({ point: spot, along: point(1, 0) });
  }
});

test('a stretch runs between its places and is as long as asked', () => {
  check(
    fc.property(subpaths, fractions, fractions, (subpath, a, b) => {
      const whole = measure(subpath);
      const [start, end] = [Math.min(a, b) * whole.length, Math.max(a, b) * whole.length];
      const stretch = stretchOf(whole, start, end);
      expectNear(stretch.start, placeAt(whole, start).point);
      expectNear(endOf(stretch), placeAt(whole, end).point);
      expect(measure(stretch).length).toBeCloseTo(end - start, 1);
    }),
  );
});
