import { expect, test } from 'vitest';
import { boxAt } from '../../src/geometry/box';
import { dashOutline } from '../../src/geometry/dash';
import { measure } from '../../src/geometry/measure';
import { endOf } from '../../src/geometry/outline';
import { ORIGIN, point } from '../../src/geometry/point';
import { polyline, rectangle } from '../../src/geometry/shapes';

const LINE = polyline([ORIGIN, point(10, 0)]);
const SQUARE = rectangle(boxAt(0, 0, 10, 10));

const spans = (lengths: number[], offset = 0, outline = [LINE]) =>
  dashOutline(outline, { lengths, offset })
    .map((dash) => [dash.start.x, endOf(dash).x].map((x) => +x.toFixed(3)).join('-'))
    .join(' ');

test('dashes and gaps alternate, and the last dash is cut short', () => {
  expect(spans([3, 1])).toBe('0-3 4-7 8-10');
});

test('an offset moves the pattern back, and a negative one forwards', () => {
  expect(spans([3, 1], 2)).toBe('0-1 2-5 6-9');
  expect(spans([3, 1], -1)).toBe('1-4 5-8 9-10');
  expect(spans([3, 1], 402)).toBe(spans([3, 1], 2));
});

test('an odd list is used twice over', () => {
  expect(spans([1, 2, 3])).toBe('0-1 3-6 7-9');
});

test('dashes of no length are kept as dots', () => {
  expect(spans([0, 4])).toBe('0-0 4-4 8-8');
});

test('the pattern starts afresh on each subpath', () => {
  expect(spans([6, 6], 0, [LINE, LINE])).toBe('0-6 0-6');
});

test('a dash through the start of a closed subpath is one dash', () => {
  const dashes = dashOutline([SQUARE], { lengths: [6, 4], offset: 3 });
  expect(dashes.map((dash) => measure(dash).length)).toEqual(Array(4).fill(expect.closeTo(6)));
  expect(dashOutline([SQUARE], { lengths: [50, 1], offset: 0 })).toEqual([SQUARE]);
});

test.each([[[]], [[0, 0]], [[2, -1]], [[NaN, 1]], [[1e-9, 1e-9]]])('%j leaves the line solid', (lengths) => {
  expect(spans(lengths)).toBe('0-10');
});
