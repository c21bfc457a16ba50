import { point } from '../../geometry/point';
import { UNITS, type Unit } from '../../geometry/units';
import { GRID_KINDS, squareGrid, type Grid, type GridCommand } from '../../model/grid';
import type { Features } from '../features';
import type { FieldReader } from '../fields/reader';
import { cannotSave } from '../fields/writer';
import { atLeast, notInVersion, positive, type Reading, type Writing } from './context';
import { inWrittenUnit, writtenUnit } from './measures';

/** In the order of their codes. */
const OPS = ['move', 'line', 'quadratic', 'cubic', 'close'] as const;
const POINT_COUNTS = { move: 1, line: 1, quadratic: 2, cubic: 3, close: 0 } as const;
const END_OF_OUTLINE = -1;

const EARLY_UNITS: readonly Unit[] = ['pt', 'in', 'cm', 'bp'];
const SPACING = 'the spacing of the grid';
const DIVISIONS = 'the number of grid subdivisions';
const SPOKES = 'the number of spokes';

export const canStoreGridUnit = (has: Features, unit: Unit): boolean => has.units || EARLY_UNITS.includes(unit);

export const canStoreGridKind = (has: Features, kind: Grid['kind']): boolean =>
  ({
    rectangular: true,
    radial: has.gridKinds,
    isometric: has.layoutGrids,
    tschichold: has.layoutGrids,
    path: has.pathGrids,
  })[kind];

function readSpacing(fields: FieldReader): number {
  const spacing = fields.double(SPACING, 1);
  return spacing > 0 ? spacing : fields.reject(`${SPACING} (more than 0)`);
}

/** FlowframTk rounds a fine spacing down to 0 when it saves to these versions. */
function readWholeSpacing(fields: FieldReader): number {
  const spacing = fields.intFrom(0, SPACING);
  if (spacing === 0) fields.warn(`${SPACING} is 0, and was read as 1`);
  return spacing || 1;
}

function readOutline(fields: FieldReader): GridCommand[] {
  const what = 'a command of the grid path (0 to 4), or -1 to end it';
  const outline: GridCommand[] = [];
  for (let code = fields.int(what); code !== END_OF_OUTLINE; code = fields.int(what)) {
    const op = OPS[code] ?? fields.reject(what);
    if (outline.length === 0 && op !== 'move') fields.reject('a move (0) to start the grid path');
    const points = Array.from({ length: POINT_COUNTS[op] }, () =>
      point(fields.double('an x coordinate'), fields.double('a y coordinate')),
    );
    outline.push({ op, points });
  }
  return outline;
}

function writeOutline({ fields }: Writing, outline: readonly GridCommand[], unit: Unit): void {
  if (outline[0] && outline[0].op !== 'move') cannotSave('the grid path does not start with a move');
  for (const { op, points } of outline) {
    if (points.length !== POINT_COUNTS[op]) cannotSave(`a ${op} of the grid path has ${points.length} points`);
    fields.wideChoice(OPS, op);
    for (const { x, y } of points) {
      fields.double(inWrittenUnit(x, unit));
      fields.double(inWrittenUnit(y, unit));
    }
  }
  fields.int(END_OF_OUTLINE);
}

export function readGrid({ fields, has }: Reading): Grid {
  const kind = has.gridKinds ? fields.choice(GRID_KINDS, 'a grid type') : 'rectangular';
  const unit = fields.choice(UNITS, 'the unit of the grid');
  const major = has.gridKinds ? readSpacing(fields) : readWholeSpacing(fields);
  if (kind === 'rectangular' && has.oblongGrids) {
    const majorY = readSpacing(fields);
    return { kind, unit, major, majorY, minor: fields.intFrom(0, DIVISIONS), minorY: fields.intFrom(0, DIVISIONS) };
  }
  const minor = fields.intFrom(0, DIVISIONS);
  switch (kind) {
    case 'rectangular':
      return squareGrid(unit, major, minor);
    case 'radial': {
      const spokes = fields.intFrom(0, SPOKES);
      const pageCentred = !has.gridCentring || fields.bool('whether the grid is centred on the page');
      return { kind, unit, major, minor, spokes, pageCentred };
    }
    case 'path':
      return { kind, unit, major, minor, outline: readOutline(fields) };
    default:
      return { kind, unit, major, minor };
  }
}

export function writeGrid(writing: Writing, grid: Grid): void {
  const { fields, has } = writing;
  if (!canStoreGridKind(has, grid.kind)) notInVersion(writing, `${grid.kind} grid`);
  if (!canStoreGridUnit(has, grid.unit)) notInVersion(writing, `grid in ${grid.unit}`);
  const spacing = (value: number): number => inWrittenUnit(positive(value, SPACING), grid.unit);
  const isOblong = grid.kind === 'rectangular' && has.oblongGrids;

  if (has.gridKinds) fields.choice(GRID_KINDS, grid.kind);
  fields.choice(UNITS, writtenUnit(grid.unit));
  if (has.gridKinds) fields.double(spacing(grid.major));
  else fields.int(spacing(grid.major));
  if (isOblong) fields.double(spacing(grid.majorY));
  fields.int(atLeast(0, grid.minor, DIVISIONS));
  if (isOblong) fields.int(atLeast(0, grid.minorY, DIVISIONS));
  if (grid.kind === 'radial') fields.int(atLeast(0, grid.spokes, SPOKES));
  if (grid.kind === 'radial' && has.gridCentring) fields.bool(grid.pageCentred);
  if (grid.kind === 'path') writeOutline(writing, grid.outline, grid.unit);
}
