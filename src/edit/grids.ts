import type { Outline } from '../geometry/outline';
import { times, type Point } from '../geometry/point';
import { BP_PER_UNIT, type Length, type Unit } from '../geometry/units';
import { squareGrid, type Grid, type GridCommand } from '../model/grid';

const SPOKES = 12;

/** A grid of another kind, with the same spacing. */
export function convertGrid({ unit, major, minor }: Grid, kind: Exclude<Grid['kind'], 'path'>): Grid {
  if (kind === 'rectangular') return squareGrid(unit, major, minor);
  return kind === 'radial'
    ? { kind, unit, major, minor, spokes: SPOKES, pageCentred: true }
    : { kind, unit, major, minor };
}

/** The same grid, with its numbers in another unit. */
function inUnit(grid: Grid, unit: Unit): Grid {
  const factor = BP_PER_UNIT[grid.unit] / BP_PER_UNIT[unit];
  const converted = { ...grid, unit, major: grid.major * factor };
  if (converted.kind === 'rectangular') return { ...converted, majorY: converted.majorY * factor };
  if (converted.kind !== 'path') return converted;
  const outline = converted.outline.map(({ op, points }) => ({ op, points: points.map((p) => times(p, factor)) }));
  return { ...converted, outline };
}

const isSquare = (grid: Grid): boolean =>
  grid.kind === 'rectangular' && grid.major === grid.majorY && grid.minor === grid.minorY;

/** The grid takes the unit that the spacing is given in. A square grid stays square unless `majorY` is set. */
export function withSpacing(grid: Grid, key: 'major' | 'majorY', { value, unit }: Length): Grid {
  return { ...inUnit(grid, unit), [key]: value, ...(isSquare(grid) && { majorY: value }) };
}

export function withDivisions(grid: Grid, key: 'minor' | 'minorY', count: number): Grid {
  return { ...grid, [key]: count, ...(isSquare(grid) && { minorY: count }) };
}

/** A grid whose points lie along an outline. */
export function gridAlong(outline: Outline, { unit, major, minor }: Grid): Grid {
  const command = (op: GridCommand['op'], ...points: Point[]): GridCommand => ({
    op,
    points: points.map((p) => times(p, 1 / BP_PER_UNIT[unit])),
  });
  const commands = outline.flatMap(({ start, pieces, closed }) => [
    command('move', start),
    ...pieces.map((piece) =>
      piece.kind === 'line' ? command('line', piece.to) : command('cubic', piece.c1, piece.c2, piece.to),
    ),
    ...(closed ? [command('close')] : []),
  ]);
  return { kind: 'path', unit, major, minor, outline: commands };
}
