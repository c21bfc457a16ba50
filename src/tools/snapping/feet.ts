import type { Edge } from '../../geometry/outline';
import { pointAt, velocityAt } from '../../geometry/piece';
import { cross, dot, subtract, type Point } from '../../geometry/point';
import type { Catch } from './features';

const STRETCHES = 8;
const HALVINGS = 40;

/** Where `f` changes sign between 0 and 1. */
function zerosOf(f: (t: number) => number): number[] {
  return Array.from({ length: STRETCHES }, (_, i) => i).flatMap((i) => {
    let [low, high] = [i / STRETCHES, (i + 1) / STRETCHES];
    const startsBelow = f(low) < 0;
    if (startsBelow === f(high) < 0) return [];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      if (f(middle) < 0 === startsBelow) low = middle;
      else high = middle;
    }
    return low;
  });
}

/** Where a line from `origin` would meet an edge at a right angle, or touch it. */
export function feetOn({ from, piece }: Edge, origin: Point): Catch[] {
  const where = (kind: Catch['kind'], product: typeof dot): Catch[] =>
    zerosOf((t) => product(subtract(pointAt(from, piece, t), origin), velocityAt(from, piece, t))).map((t) => ({
      kind,
      at: pointAt(from, piece, t),
    }));
  return [...where('perpendicular', dot), ...(piece.kind === 'curve' ? where('tangent', cross) : [])];
}
