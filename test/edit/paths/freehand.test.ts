import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitCurves, withSmoothAnchors } from '../../../src/edit/paths/freehand';
import { verticesOf } from '../../../src/edit/paths/points';
import { add, lerp, point, polar, type Point } from '../../../src/geometry/point';
import { distanceTo } from '../../../src/geometry/proximity';
import { toOutline } from '../../../src/model/pathGeometry';
import { between, check, expectNear, points } from '../../geometry/arbitraries';
import { path } from '../../support/objects';
import { expectSound } from './support';

const TOLERANCE = 2;
const SEEDS = [1, 2, 3, 4, 5];

/** What a slightly shaky hand reports as it follows a track. */
function traced(track: (t: number) => Point, count: number, seed: number): Point[] {
  const shakes = fc.sample(fc.tuple(between(-0.7, 0.7), between(-0.7, 0.7)), { seed, numRuns: count + 1 });
  return shakes.map(([x, y], i) => add(track(i / count), point(x, y)));
}

const fitted = (samples: Point[]) => withSmoothAnchors({ ...path('0,0 L1,1'), ...fitCurves(samples, TOLERANCE) });
const cornersOf = (samples: Point[]) =>
  verticesOf(fitted(samples))
    .slice(1, -1)
    .filter(({ smooth }) => !smooth);

it('gives nothing until the pointer has moved', () => {
  expect(fitCurves([], TOLERANCE)).toBeNull();
  expect(fitCurves([point(1, 1), point(1.1, 1), point(1, 1)], TOLERANCE)).toBeNull();
});

it.each(SEEDS)('draws a shaky straight stroke as one line (seed %i)', (seed) => {
  expect(fitted(traced((t) => point(200 * t, 50 * t), 150, seed)).segments).toMatchObject([{ kind: 'line' }]);
});

it.each(SEEDS)('draws circles and waves with few curves and no corner (seed %i)', (seed) => {
  const strokes = [
    traced((t) => polar(80, 2 * Math.PI * t), 400, seed),
    traced((t) => polar(80, 2 * Math.PI * t), 14, seed),
    traced((t) => polar(12, 2 * Math.PI * t), 60, seed),
    traced((t) => point(400 * t, 40 * Math.sin(4 * Math.PI * t)), 300, seed),
  ];
  for (const samples of strokes) {
    expect(fitted(samples).segments.length).toBeLessThanOrEqual(7);
    expect(cornersOf(samples)).toEqual([]);
  }
});

it.each(SEEDS)('keeps real corners (seed %i)', (seed) => {
  const stops = [point(0, 0), point(100, 0), point(100, 80), point(20, 20), point(20, 20)];
  const zigzag = (t: number) => lerp(stops[Math.floor(3 * t)]!, stops[Math.floor(3 * t) + 1]!, (3 * t) % 1);
  const corners = cornersOf(traced(zigzag, 180, seed));
  expect(corners).toHaveLength(2);
  corners.forEach((corner, i) => expectNear(corner.point, stops[i + 1]!, TOLERANCE));
});

it('stays near the samples of any scribble', () => {
  check(
    fc.property(fc.array(points, { minLength: 2, maxLength: 40 }), between(0.02, 1), (steps, pace) => {
      let pointer = point(0, 0);
      const samples = steps.map((step) => (pointer = add(pointer, point(pace * step.x, pace * step.y))));
      fc.pre(fitCurves(samples, TOLERANCE) !== null);
      const result = fitted(samples);
      expectSound(result);
      for (const sample of samples) expect(distanceTo(toOutline(result), sample)).toBeLessThan(2 * TOLERANCE);
    }),
  );
});
