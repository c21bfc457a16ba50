import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  curveTo,
  endDirection,
  lineTo,
  nearestParameter,
  pointAt,
  quadraticTo,
  reversePiece,
  slicePiece,
  splitPiece,
  startDirection,
  turningPoints,
  velocityAt,
} from '../../src/geometry/piece';
import { distance, ORIGIN, point, subtract, times } from '../../src/geometry/point';
import { check, expectNear, fractions, pieces, points } from './arbitraries';

test('the halves of a split piece trace the whole', () => {
  check(
    fc.property(points, pieces, fractions, fractions, (from, piece, at, t) => {
      const [head, tail] = splitPiece(from, piece, at);
      expectNear(pointAt(from, head, t), pointAt(from, piece, at * t));
      expectNear(pointAt(head.to, tail, t), pointAt(from, piece, at + (1 - at) * t));
    }),
  );
});

test('a slice traces the stretch between its parameters', () => {
  const parameters = fc.oneof(fractions, fc.constantFrom(0, 1));
  check(
    fc.property(points, pieces, parameters, parameters, (from, piece, a, b) => {
      const [t0, t1] = [Math.min(a, b), Math.max(a, b)];
      const slice = slicePiece(from, piece, t0, t1);
      expectNear(pointAt(pointAt(from, piece, t0), slice, 0.5), pointAt(from, piece, (t0 + t1) / 2));
    }),
  );
});

test('a reversed piece traces the same points backwards', () => {
  check(
    fc.property(points, pieces, fractions, (from, piece, t) =>
      expectNear(pointAt(piece.to, reversePiece(from, piece), 1 - t), pointAt(from, piece, t)),
    ),
  );
});

test('velocity is the rate at which the point moves', () => {
  check(
    fc.property(points, pieces, fractions, (from, piece, t) => {
      const step = subtract(pointAt(from, piece, t + 1e-5), pointAt(from, piece, t - 1e-5));
      expectNear(velocityAt(from, piece, t), times(step, 1 / 2e-5), 1e-4);
    }),
  );
});

test('a quadratic peaks halfway to its control point', () => {
  const arch = quadraticTo(ORIGIN, point(5, 10), point(10, 0));
  expectNear(pointAt(ORIGIN, arch, 0.5), point(5, 5));
  expect(turningPoints(ORIGIN, arch)).toEqual([expect.closeTo(0.5)]);
});

test('directions look past handles that lie on the ends', () => {
  const end = point(0, 5);
  expectNear(startDirection(ORIGIN, curveTo(ORIGIN, point(3, 0), end))!, point(1, 0));
  expectNear(endDirection(ORIGIN, curveTo(point(3, 5), end, end))!, point(-1, 0));
  expectNear(startDirection(ORIGIN, curveTo(ORIGIN, ORIGIN, end))!, point(0, 1));
  expect(startDirection(ORIGIN, lineTo(ORIGIN))).toBeNull();
});

test('a point of a piece is found on it, even where the piece passes close to itself', () => {
  check(
    fc.property(points, pieces, fractions, (from, piece, t) => {
      const p = pointAt(from, piece, t);
      expect(distance(pointAt(from, piece, nearestParameter(from, piece, p)), p)).toBeLessThan(0.01);
    }),
    2000,
  );
});

test('the nearest point of a line stops at its ends', () => {
  const nearest = (x: number) => nearestParameter(ORIGIN, lineTo(point(10, 0)), point(x, 3));
  expect([-5, 4, 15].map(nearest)).toEqual([0, 0.4, 1]);
});
