import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxAround, boxAt, containsBox, grow } from '../../src/geometry/box';
import { apply } from '../../src/geometry/matrix';
import {
  controlBox,
  edgesOf,
  flatten,
  outlineBox,
  reverseSubpath,
  transformOutline,
  type Subpath,
} from '../../src/geometry/outline';
import { pointAt } from '../../src/geometry/piece';
import { distance, ORIGIN, point, polar } from '../../src/geometry/point';
import { distanceTo } from '../../src/geometry/proximity';
import { arc, ellipseIn, polygon, polyline } from '../../src/geometry/shapes';
import { between, check, expectNear, fractions, matrices, subpaths } from './arbitraries';

test('a closed subpath gains a closing edge only if it needs one', () => {
  const corners = [ORIGIN, point(1, 0), point(1, 1)];
  const shapes = [polyline(corners), polygon(corners), polygon([...corners, ORIGIN])];
  expect(shapes.map((shape) => edgesOf(shape).length)).toEqual([2, 3, 3]);
});

test('the box is tight, and lies within that of the handles', () => {
  check(
    fc.property(subpaths, (subpath) => {
      const [box, sampled] = [outlineBox([subpath])!, boxAround(flatten(subpath, 0.001))!];
      expect(containsBox(grow(box, 1e-9), sampled)).toBe(true);
      expect(containsBox(grow(sampled, 0.001), box)).toBe(true);
      expect(containsBox(grow(controlBox([subpath])!, 1e-9), box)).toBe(true);
    }),
  );
});

test('an outline that draws nothing has no box', () => {
  expect(outlineBox([])).toBeNull();
  expect(outlineBox([polyline([point(3, 4)])])).toBeNull();
});

test('a flattened subpath stays within the tolerance', () => {
  check(
    fc.property(subpaths, fractions, (subpath, t) => {
      const flat = [polyline(flatten(subpath, 0.05))];
      for (const { from, piece } of edgesOf(subpath))
        expect(distanceTo(flat, pointAt(from, piece, t))).toBeLessThan(0.05);
    }),
  );
});

test('a reversed subpath visits the same corners backwards', () => {
  const corners = (subpath: Subpath) => [subpath.start, ...edgesOf(subpath).map(({ piece }) => piece.to)];
  check(
    fc.property(subpaths, (subpath) => {
      expect(corners(reverseSubpath(subpath))).toEqual(corners(subpath).reverse());
    }),
  );
});

test('transforming an outline transforms each of its points', () => {
  check(
    fc.property(subpaths, matrices, fractions, (subpath, m, t) => {
      const moved = transformOutline(m, [subpath])[0]!;
      expectNear(pointAt(moved.start, moved.pieces[0]!, t), apply(m, pointAt(subpath.start, subpath.pieces[0]!, t)));
    }),
  );
});

test('an arc keeps its radius and ends at its angle', () => {
  check(
    fc.property(between(-7, 7), between(-7, 7), (start, sweep) => {
      const corners = flatten(arc(ORIGIN, 100, start, sweep), 0.1);
      for (const corner of corners) expect(distance(corner, ORIGIN)).toBeCloseTo(100, 1);
      expectNear(corners.at(-1)!, polar(100, start + sweep));
    }),
  );
});

test('an ellipse fills its box', () => {
  expect(outlineBox([ellipseIn(boxAt(1, 2, 30, 10))])).toEqual(boxAt(1, 2, 30, 10));
});
