import { expect, test } from 'vitest';
import { decimal } from '../../src/geometry/decimal';
import { degrees, fromBp, pt, radians, toBp, toDegrees, toRadians } from '../../src/geometry/units';

test.each([
  [100, 2, '100'],
  [100, 0, '100'],
  [1.5049, 2, '1.5'],
  [-0.0004, 3, '0'],
  [1e-7, 8, '0.0000001'],
  [1e21, 2, '1000000000000000000000'],
])('%d to %i places is %s', (value, places, text) => {
  expect(decimal(value, places)).toBe(text);
});

test('units are those of TeX', () => {
  expect(toBp(pt(72.27))).toBeCloseTo(72, 9);
  expect(fromBp(72, 'mm').value).toBeCloseTo(25.4, 9);
  expect(toBp({ value: 1157, unit: 'cc' })).toBeCloseTo(toBp({ value: 1238, unit: 'pc' }), 9);
});

test('angles convert both ways', () => {
  expect(toRadians(degrees(180))).toBe(Math.PI);
  expect(toDegrees(radians(Math.PI / 2))).toBe(90);
});
