import fc from 'fast-check';
import { expect } from 'vitest';
import { determinant, type Matrix } from '../../src/geometry/matrix';
import type { Subpath } from '../../src/geometry/outline';
import { curveTo, lineTo, type Piece } from '../../src/geometry/piece';
import { distance, point, type Point } from '../../src/geometry/point';

/** Evenly spread in steps of a thousandth, whereas fast-check's doubles crowd round 0. */
export const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: low * 1000, max: high * 1000 })).map((n) => n / 1000);

export const fractions = between(0, 1);
export const points = fc.tuple(between(-50, 50), between(-50, 50)).map(([x, y]) => point(x, y));
export const lines = points.map(lineTo);
export const curves = fc.tuple(points, points, points).map(([c1, c2, to]) => curveTo(c1, c2, to));
export const pieces: fc.Arbitrary<Piece> = fc.oneof(lines, curves);

export const subpathsOf = (piece: fc.Arbitrary<Piece>): fc.Arbitrary<Subpath> =>
  fc.record({ start: points, pieces: fc.array(piece, { minLength: 1, maxLength: 4 }), closed: fc.boolean() });

export const subpaths = subpathsOf(pieces);

const factor = between(-3, 3);
export const matrices: fc.Arbitrary<Matrix> = fc
  .tuple(factor, factor, factor, factor, between(-50, 50), between(-50, 50))
  .filter((m) => Math.abs(determinant(m)) > 0.01);

export function check<Values>(property: fc.IProperty<Values>, numRuns = 100): void {
  fc.assert(property, { seed: 1, numRuns });
}

export function expectNear(actual: Point, expected: Point, tolerance = 1e-6): void {
  expect(distance(actual, expected), JSON.stringify({ actual, expected })).toBeLessThanOrEqual(tolerance);
}
