import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scaling } from '../../../src/geometry/matrix';
import { outlineBox, transformOutline } from '../../../src/geometry/outline';
import { point } from '../../../src/geometry/point';
import { covers, distanceTo } from '../../../src/geometry/proximity';
import { MARKER_TYPES } from '../../../src/model/markerTypes';
import { keepsItsSide, markerShape } from '../../../src/scene/markers/markerShape';
import type { MarkerMetrics } from '../../../src/scene/markers/types';
import { differingPixels, inkOf } from '../../support/ink';

const USUAL: MarkerMetrics = { size: 6, width: 4, pen: 1.5 };
const IDS = MARKER_TYPES.map(({ id }) => id);

const outlineOf = (id: number, changes: Partial<MarkerMetrics> = {}) =>
  markerShape(id, { ...USUAL, ...changes }).outline;

const changedBy = (changes: Partial<MarkerMetrics>) =>
  IDS.filter((id) => JSON.stringify(outlineOf(id)) !== JSON.stringify(outlineOf(id, changes)));

describe('what a shape depends on', () => {
  test('size and width matter to just the markers that offer them', () => {
    expect(changedBy({ size: 7 })).toEqual(MARKER_TYPES.filter((type) => type.usesSize).map(({ id }) => id));
    expect(changedBy({ width: 7 })).toEqual(MARKER_TYPES.filter((type) => type.usesWidth).map(({ id }) => id));
  });
});

describe('shapes', () => {
  test('every marker is one part, and has ink', () => {
    for (const id of IDS) {
      const { parts, outline, rule } = markerShape(id, USUAL);
      expect(parts).toHaveLength(1);
      expect(differingPixels(inkOf(outline, rule), inkOf([]), outlineBox(outline)!, 0.1)).toBeGreaterThan(1000);
    }
  });

  test('an open marker is a centre line and a pen', () => {
    expect(markerShape(56, USUAL).parts).toMatchObject([
      { kind: 'stroke', outline: [{ start: point(0, -6), pieces: [{ to: point(0, 6) }] }], pen: { width: 1.5 } },
    ]);
  });

  test.each([
    [16, 18],
    [31, 32],
    [33, 34],
    [35, 36],
    [37, 38],
    [40, 41],
    [65, 66],
    [67, 68],
    [103, 105],
  ])('%i and %i are mirror images', (one, other) => {
    const { outline, rule } = markerShape(one, USUAL);
    const mirrored = transformOutline(scaling(1, -1), outlineOf(other));
    expect(differingPixels(inkOf(outline, rule), inkOf(mirrored, rule), outlineBox(outline)!, 0.05)).toBe(0);
  });

  test('the sides of the offset triangle pass through the corners of the line', () => {
    expect(distanceTo(outlineOf(93), point(0, USUAL.pen / 2))).toBeCloseTo(0, 9);
  });

  test('overlapping balls and leaves do not cancel each other', () => {
    expect(covers(outlineOf(84), 'nonzero', point(0.4, 0))).toBe(true);
    expect(covers(outlineOf(88), 'nonzero', point(0, 0))).toBe(true);
  });

  test('scissors have finger holes', () => {
    const { outline, rule } = markerShape(65, { ...USUAL, size: 10, pen: 0 });
    expect(covers(outline, rule, point(-17, 5.6))).toBe(false);
    expect(covers(outline, rule, point(-20, 5.6))).toBe(true);
  });

  test('only lopsided markers keep their side', () => {
    expect([1, 30, 39, 69, 103].filter(keepsItsSide)).toEqual([]);
    expect([16, 31, 38, 65, 72].every(keepsItsSide)).toBe(true);
  });
});

describe('odd input', () => {
  test('line work with a pen of 0 has no parts and no ink', () => {
    expect(markerShape(1, { ...USUAL, pen: 0 })).toMatchObject({ parts: [], outline: [] });
  });

  test('any lengths give finite geometry', () => {
    const length = fc.oneof(fc.constantFrom(0, 1, -1, -5, 1e-300, 1e300, Infinity, NaN), fc.double());
    const metrics = fc.record({ size: length, width: length, pen: length });
    const property = fc.property(metrics, (given) => {
      // JSON spells a number that is not finite as null.
      for (const id of IDS) expect(JSON.stringify(markerShape(id, given))).not.toMatch(/"(x|y|width)":null/);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('an unknown id is named', () => {
    expect(() => markerShape(107, USUAL)).toThrow('no marker with id 107');
  });
});

test('shapes in use are remembered, and others are let go', () => {
  const [inUse, idle] = [markerShape(2, USUAL), markerShape(3, USUAL)];
  for (let size = 0; size < 2000; size++) {
    markerShape(91, { ...USUAL, size });
    expect(markerShape(2, { ...USUAL })).toBe(inUse);
  }
  expect(markerShape(3, USUAL)).not.toBe(idle);
});
