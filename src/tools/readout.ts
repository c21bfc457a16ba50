import { decimal } from '../geometry/decimal';
import { angleOf, distance, subtract, type Point } from '../geometry/point';
import { formatIn, toShownDegrees } from '../geometry/quantities';
import type { Unit } from '../geometry/units';

export const angleReadout = (pageAngle: number): string => `${decimal(toShownDegrees(pageAngle), 1)}°`;

export const lineReadout = (from: Point, to: Point, unit: Unit): string =>
  `${formatIn(distance(from, to), unit)} ${unit}   ${angleReadout(angleOf(subtract(to, from)))}`;

export const sizeReadout = (width: number, height: number, unit: Unit): string =>
  `${formatIn(Math.abs(width), unit)} × ${formatIn(Math.abs(height), unit)} ${unit}`;
