import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  about,
  apply,
  compose,
  frameAt,
  invert,
  isSimilarity,
  meanScale,
  reflection,
  rotation,
  scaling,
  translation,
} from '../../src/geometry/matrix';
import { distance, ORIGIN, point } from '../../src/geometry/point';
import { between, check, expectNear, matrices, points } from './arbitraries';

test('the last matrix of a product acts first', () => {
  check(
    fc.property(matrices, matrices, points, (m, n, p) => expectNear(apply(compose(m, n), p), apply(m, apply(n, p)))),
  );
});

test('the inverse undoes a matrix', () => {
  check(fc.property(matrices, points, (m, p) => expectNear(apply(invert(m)!, apply(m, p)), p)));
});

test('a matrix that flattens the plane, or is not finite, has no inverse', () => {
  expect([scaling(1, 0), scaling(NaN), scaling(Infinity)].map(invert)).toEqual([null, null, null]);
});

test('a matrix about a centre holds it still', () => {
  check(fc.property(matrices, points, (m, centre) => expectNear(apply(about(m, centre), centre), centre)));
});

test('a positive angle turns clockwise on screen', () => {
  expectNear(apply(rotation(Math.PI / 2, point(1, 1)), point(3, 1)), point(1, 3));
});

test('a mirror holds its line still and swaps the sides', () => {
  check(
    fc.property(points, points, points, (a, b, p) => {
      const mirror = reflection(a, b);
      expectNear(apply(mirror, b), b);
      expectNear(apply(mirror, apply(mirror, p)), p);
    }),
  );
  expectNear(apply(reflection(ORIGIN, point(1, 1)), point(2, 0)), point(0, 2));
  expectNear(apply(reflection(ORIGIN, ORIGIN), point(2, 3)), point(2, -3));
});

test('a similarity scales every length by its mean scale', () => {
  check(
    fc.property(between(-7, 7), between(1, 9), points, points, (angle, factor, a, b) => {
      const m = compose(translation(a), rotation(angle), scaling(factor, -factor));
      expect(isSimilarity(m)).toBe(true);
      expect(distance(apply(m, a), apply(m, b))).toBeCloseTo(meanScale(m) * distance(a, b));
    }),
  );
  expect(isSimilarity(scaling(1, 1.001))).toBe(false);
  expect(isSimilarity([1, 0, 0.6, 0.8, 0, 0])).toBe(false);
});

test('a frame has its y axis on the right of its x axis', () => {
  expectNear(apply(frameAt(point(10, 10), point(0, 1)), point(2, 1)), point(9, 12));
});
