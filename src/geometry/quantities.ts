import { decimal } from './decimal';
import { BP_PER_UNIT, isUnit, type Length, type Unit } from './units';

// Lengths and angles as a person types and reads them.

const QUANTITY = /^\s*([+\-−]?)\s*(\d+[.,]?\d*|[.,]\d+)\s*([a-z°%]*)\s*$/i;

function split(text: string): { value: number; suffix: string } | null {
  const [, sign, digits, suffix] = QUANTITY.exec(text) ?? [];
  const value = Number(digits?.replace(',', '.')) * (sign && sign !== '+' ? -1 : 1);
  return Math.abs(value) < 1e9 ? { value: value + 0, suffix: suffix!.toLowerCase() } : null;
}

/** Takes a decimal point or comma, and a `%` that changes nothing. */
export function parseNumber(text: string): number | null {
  const quantity = split(text);
  return quantity && ['', '%'].includes(quantity.suffix) ? quantity.value : null;
}

/** Reads `2.5cm` or `2,5 cm`. A bare number is in `unit`. */
export function parseLength(text: string, unit: Unit): Length | null {
  const quantity = split(text);
  const given = quantity?.suffix || unit;
  return quantity && isUnit(given) ? { value: quantity.value, unit: given } : null;
}

/** Reads `30`, `30°`, `30deg` or `0.5rad`, and gives degrees. */
export function parseDegrees(text: string): number | null {
  const quantity = split(text);
  if (quantity?.suffix === 'rad') return (quantity.value * 180) / Math.PI;
  return quantity && ['', '°', 'deg'].includes(quantity.suffix) ? quantity.value : null;
}

/** A length in bp as a number of `unit`, to about a hundredth of a millimetre. */
export const formatIn = (length: number, unit: Unit): string =>
  decimal(length / BP_PER_UNIT[unit], BP_PER_UNIT[unit] > 5 ? 3 : 2);

/** The angle that a person means: in degrees and anticlockwise, as in TikZ. The page's own angles run clockwise. */
export const toShownDegrees = (pageAngle: number): number => (-pageAngle * 180) / Math.PI;
export const fromShownDegrees = (shown: number): number => (-shown * Math.PI) / 180;
