import type { Point } from '../geometry/point';
import type { Unit } from '../geometry/units';

/** In the order of their codes in a file. */
export const GRID_KINDS = ['rectangular', 'radial', 'isometric', 'tschichold', 'path'] as const;

/** Unlike the rest of the picture, a grid keeps its numbers in its own unit. */
interface Spacing {
  readonly unit: Unit;
  readonly major: number;
  /** Subdivisions of `major`; 0 acts as 1. */
  readonly minor: number;
}

export interface GridCommand {
  readonly op: 'move' | 'line' | 'quadratic' | 'cubic' | 'close';
  readonly points: readonly Point[];
}

export type Grid =
  | (Spacing & { readonly kind: 'rectangular'; readonly majorY: number; readonly minorY: number })
  | (Spacing & { readonly kind: 'radial'; readonly spokes: number; readonly pageCentred: boolean })
  | (Spacing & { readonly kind: 'isometric' })
  | (Spacing & { readonly kind: 'tschichold' })
  | (Spacing & { readonly kind: 'path'; readonly outline: readonly GridCommand[] });

export function squareGrid(unit: Unit, major: number, minor: number): Grid {
  return { kind: 'rectangular', unit, major, minor, majorY: major, minorY: minor };
}
