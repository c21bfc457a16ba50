/** In the order of their ids in a file. */
export const UNITS = ['pt', 'in', 'cm', 'bp', 'mm', 'pc', 'dd', 'cc'] as const;
export type Unit = (typeof UNITS)[number];

const PT = 72 / 72.27;
const DD = (PT * 1238) / 1157;

export const BP_PER_UNIT: Readonly<Record<Unit, number>> = {
  pt: PT,
  in: 72,
  cm: 72 / 2.54,
  bp: 1,
  mm: 72 / 25.4,
  pc: 12 * PT,
  dd: DD,
  cc: 12 * DD,
};

/** A length that remembers the unit it was given in. */
export interface Length {
  readonly value: number;
  readonly unit: Unit;
}

/** An angle that remembers the unit it was given in. */
export interface Angle {
  readonly value: number;
  readonly unit: 'rad' | 'deg';
}

export const isUnit = (name: string): name is Unit => (UNITS as readonly string[]).includes(name);

export const bp = (value: number): Length => ({ value, unit: 'bp' });
export const pt = (value: number): Length => ({ value, unit: 'pt' });
export const toBp = ({ value, unit }: Length): number => value * BP_PER_UNIT[unit];
export const fromBp = (length: number, unit: Unit): Length => ({ value: length / BP_PER_UNIT[unit], unit });

export const degrees = (value: number): Angle => ({ value, unit: 'deg' });
export const radians = (value: number): Angle => ({ value, unit: 'rad' });
export const toRadians = ({ value, unit }: Angle): number => (unit === 'rad' ? value : (value * Math.PI) / 180);
export const toDegrees = ({ value, unit }: Angle): number => (unit === 'deg' ? value : (value * 180) / Math.PI);
