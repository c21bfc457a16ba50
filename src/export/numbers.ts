import { decimal } from '../geometry/decimal';
import type { Matrix } from '../geometry/matrix';

/** Decimals of a bp on the page. */
const PLACES = 3;
/** A factor multiplies coordinates, and its error with them. */
const FACTOR_DIGITS = 7;
const MOST_PLACES = 20;

/** How many decimals a length needs if `toPage` is going to enlarge it. */
export function placesUnder([a, b, c, d]: Matrix): number {
  const stretch = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return Math.min(MOST_PLACES, PLACES + Math.max(0, Math.round(Math.log10(stretch))));
}

export const numbersText = (values: readonly number[], places = PLACES): string =>
  values.map((value) => decimal(value, places)).join(' ');

/** The six numbers, with `places` decimals for the shift. */
export function matrixText([a, b, c, d, e, f]: Matrix, places = PLACES): string {
  const smallerAxis = Math.min(Math.hypot(a, b), Math.hypot(c, d), 1);
  const factorPlaces = Math.min(MOST_PLACES, FACTOR_DIGITS - Math.ceil(Math.log10(smallerAxis)));
  return `${numbersText([a, b, c, d], factorPlaces)} ${numbersText([e, f], places)}`;
}
