import { expect, test } from 'vitest';
import { boxAround, boxAt, boxBetween, intersection, transformBox, unionOf } from '../../src/geometry/box';
import { point } from '../../src/geometry/point';

test('boxes unite, passing over those that are missing', () => {
  expect(unionOf([null, boxAt(0, 0, 1, 1), boxBetween(point(5, 3), point(4, -2))])).toEqual(boxAt(0, -2, 5, 5));
  expect(unionOf([])).toBeNull();
  expect(boxAround([])).toBeNull();
});

test('boxes that touch intersect in a line, and those apart in nothing', () => {
  expect(intersection(boxAt(0, 0, 2, 2), boxAt(2, 1, 2, 2))).toEqual(boxAt(2, 1, 0, 1));
  expect(intersection(boxAt(0, 0, 2, 2), boxAt(3, 0, 2, 2))).toBeNull();
});

test('a slanted box is enclosed by all four corners', () => {
  expect(transformBox([1, 0, -1, 1, 0, 0], boxAt(0, 0, 2, 1))).toEqual(boxAt(-1, 0, 3, 1));
});
