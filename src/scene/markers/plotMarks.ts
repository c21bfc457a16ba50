import { ORIGIN, point } from '../../geometry/point';
import { arc, ellipse, regularPolygon } from '../../geometry/shapes';
import { closed, filled, hollow, stroked, symmetricPolygon, toSize, type Family, type Figure } from './drawing';

const [UP, FORWARDS, DOWN] = [-Math.PI / 2, 0, Math.PI / 2];

const regular = (sides: number, pointing: number): Figure => toSize([regularPolygon(ORIGIN, 1, sides, pointing)]);

const dot = toSize([ellipse(ORIGIN, 1)]);
const box = toSize([symmetricPolygon(point(-1, -1), point(1, -1))]);
const equilateral = toSize([symmetricPolygon(point(0, -0.5), point(Math.sqrt(3) / 2, 0))]);
const HALF_CIRCLE = arc(ORIGIN, 1, UP, Math.PI);

export const PLOT_MARKS: Family = {
  9: filled(dot),
  10: hollow(dot),
  11: filled(box),
  12: hollow(box),
  16: filled(regular(3, UP)),
  17: hollow(regular(3, UP)),
  18: filled(regular(3, DOWN)),
  19: hollow(regular(3, DOWN)),
  20: filled(regular(4, FORWARDS)),
  21: hollow(regular(4, FORWARDS)),
  22: filled(regular(5, UP)),
  23: hollow(regular(5, UP)),
  24: filled(regular(6, FORWARDS)),
  25: hollow(regular(6, FORWARDS)),
  26: filled(regular(8, FORWARDS)),
  27: hollow(regular(8, FORWARDS)),
  60: hollow(toSize([HALF_CIRCLE]), 'butt'),
  61: filled(toSize([closed(HALF_CIRCLE)])),
  78: filled(equilateral),
  79: stroked(equilateral, 1),
};
