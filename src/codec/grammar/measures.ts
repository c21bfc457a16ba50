import type { Matrix } from '../../geometry/matrix';
import { ORIGIN, type Point } from '../../geometry/point';
import { bp, toBp, UNITS, type Angle, type Length, type Unit } from '../../geometry/units';
import type { Reading, Writing } from './context';

const ANGLE_UNITS = ['rad', 'deg'] as const;
const DIDOTS_PER_CICERO = 12;

/** FlowframTk takes a cicero for 1157 times its size, so didots are written in its place. */
export const writtenUnit = (unit: Unit): Unit => (unit === 'cc' ? 'dd' : unit);
export const inWrittenUnit = (value: number, unit: Unit): number => (unit === 'cc' ? value * DIDOTS_PER_CICERO : value);

/**
 * A length in bp as a number of larger or smaller units. Plain division would turn the 0.3 of a file into
 * 0.30000000000000004, so this takes the shortest number that reads back as the same length.
 */
export function inUnits(length: number, bpPerUnit: number): number {
  if (bpPerUnit === 1) return length;
  const readBack = (length / bpPerUnit) * bpPerUnit;
  const quotient = readBack / bpPerUnit;
  for (let digits = 15; digits <= 17; digits++) {
    const short = Number(quotient.toPrecision(digits));
    if (short * bpPerUnit === readBack) return short;
  }
  return length / bpPerUnit;
}

export const readDistance = ({ fields, bpPerUnit }: Reading, what: string): number => fields.double(what) * bpPerUnit;

export function writeDistance({ fields, bpPerUnit }: Writing, distance: number): void {
  fields.double(inUnits(distance, bpPerUnit));
}

/** A coordinate that is not a finite number is taken from `near`. */
export function readPoint({ fields, bpPerUnit }: Reading, near: Point = ORIGIN): Point {
  const x = fields.double('an x coordinate', near.x / bpPerUnit) * bpPerUnit;
  const y = fields.double('a y coordinate', near.y / bpPerUnit) * bpPerUnit;
  return { x, y };
}

export function writePoint(writing: Writing, { x, y }: Point): void {
  writeDistance(writing, x);
  writeDistance(writing, y);
}

export function readMatrix(reading: Reading): Matrix {
  const { fields } = reading;
  const what = 'a number of a transformation matrix';
  return [
    fields.double(what, 1),
    fields.double(what),
    fields.double(what),
    fields.double(what, 1),
    readDistance(reading, what),
    readDistance(reading, what),
  ];
}

export function writeMatrix(writing: Writing, [a, b, c, d, x, y]: Matrix): void {
  for (const factor of [a, b, c, d]) writing.fields.double(factor);
  writePoint(writing, { x, y });
}

/** A length with its own unit, or a number of bp in the versions that have no units. */
export function readLength({ fields, has }: Reading, what: string, least = -Infinity): Length {
  const value = has.units ? fields.double(what, 1) : fields.float(what, 1);
  if (value < least) fields.reject(what, 'it is too small');
  return has.units ? { value, unit: fields.wideChoice(UNITS, 'a unit') } : bp(value);
}

export function writeLength({ fields, has }: Writing, length: Length): void {
  if (!has.units) return fields.float(toBp(length));
  fields.double(inWrittenUnit(length.value, length.unit));
  fields.wideChoice(UNITS, writtenUnit(length.unit));
}

export function readAngle({ fields }: Reading, what: string): Angle {
  return { value: fields.double(what), unit: fields.choice(ANGLE_UNITS, 'the unit of an angle') };
}

export function writeAngle({ fields }: Writing, { value, unit }: Angle): void {
  fields.double(value);
  fields.choice(ANGLE_UNITS, unit);
}
