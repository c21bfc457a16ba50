import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxAt } from '../../src/geometry/box';
import { reverseSubpath, type FillRule } from '../../src/geometry/outline';
import { ORIGIN, point } from '../../src/geometry/point';
import { covers, distanceTo, nearestPoint } from '../../src/geometry/proximity';
import { ellipse, rectangle, regularPolygon } from '../../src/geometry/shapes';
import { inkOf } from '../support/ink';
import { check, expectNear, points, subpaths } from './arbitraries';

test('covering agrees with the canvas', () => {
  const context = createCanvas(1, 1).getContext('2d');
  const rules = fc.constantFrom<FillRule>('nonzero', 'evenodd');
  check(
    fc.property(fc.array(subpaths, { minLength: 1, maxLength: 3 }), rules, points, (outline, rule, p) => {
      fc.pre(distanceTo(outline, p) > 0.05);
      expect(covers(outline, rule, p)).toBe(context.isPointInPath(inkOf(outline).path, p.x, p.y, rule));
    }),
    300,
  );
});

test('an inner ring is a hole by the non-zero rule only if it runs the other way', () => {
  const [outer, inner] = [ellipse(ORIGIN, 10), ellipse(ORIGIN, 5)];
  expect(covers([outer, inner], 'nonzero', ORIGIN)).toBe(true);
  expect(covers([outer, inner], 'evenodd', ORIGIN)).toBe(false);
  expect(covers([outer, reverseSubpath(inner)], 'nonzero', ORIGIN)).toBe(false);
});

test('a point level with a corner is not counted twice', () => {
  const diamond = [regularPolygon(ORIGIN, 5, 4, 0)];
  expect([-9, 0, 9].map((x) => covers(diamond, 'evenodd', point(x, 0)))).toEqual([false, true, false]);
});

test('the nearest point may lie on a curve or on the closing line', () => {
  expectNear(nearestPoint([ellipse(ORIGIN, 5)], point(6, 8))!, point(3, 4), 0.01);
  expectNear(nearestPoint([rectangle(boxAt(0, 0, 10, 10))], point(-2, 4))!, point(0, 4));
});

test('nothing is near an empty outline', () => {
  expect(nearestPoint([], ORIGIN)).toBeNull();
  expect(distanceTo([], ORIGIN)).toBe(Infinity);
});
