import { centreOf, cornersOf, pointIn, type Box } from '../geometry/box';
import type { Outline, Subpath } from '../geometry/outline';
import { curveTo, lineTo, pointAt, quadraticTo, type Piece } from '../geometry/piece';
import {
  add,
  angleOf,
  clamp,
  distance,
  lerp,
  ORIGIN,
  point,
  polar,
  projection,
  subtract,
  times,
  type Point,
} from '../geometry/point';
import { ellipse, polyline } from '../geometry/shapes';
import { BP_PER_UNIT } from '../geometry/units';
import type { Grid } from '../model/grid';

type GridOf<Kind extends Grid['kind']> = Extract<Grid, { kind: Kind }>;

/** What shows of a grid. */
export interface GridMarks {
  readonly major: Outline;
  readonly minor: Outline;
  readonly points: readonly Point[];
}

/** The part of the page in view, and the least spacing, in bp, at which marks can still be told apart. */
export interface GridView {
  readonly area: Box;
  readonly finest: number;
}

interface GridKind<G extends Grid> {
  marks(grid: G, paper: Box, view: GridView): GridMarks;
  snap(grid: G, paper: Box, p: Point): Point;
}

const SMALLEST_SPACING = 1e-6;
/** Of a triangle's side or a path's segment, beyond which their points are too many to list. */
const MOST_DIVISIONS = 1000;

const spacingOf = (value: number, { unit }: Grid): number => Math.max(SMALLEST_SPACING, value * BP_PER_UNIT[unit]);
const majorOf = (grid: Grid): number => spacingOf(grid.major, grid);
const divisionsOf = ({ minor }: Grid): number => Math.max(1, minor);
const roundTo = (value: number, step: number): number => Math.round(value / step) * step + 0;
const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

const nearestOf = (points: readonly Point[], p: Point, apart = distance): Point =>
  points.reduce((best, next) => (apart(next, p) < apart(best, p) ? next : best), points[0] ?? p);

/** The multiples of `step` from `low` to `high`; none if they are too close to tell apart. */
function multiples(step: number, low: number, high: number, finest: number): number[] {
  if (!(step >= finest)) return [];
  const first = Math.ceil(low / step);
  return range(Math.max(0, Math.floor(high / step) - first + 1)).map((i) => (first + i) * step);
}

function steps(grid: GridOf<'rectangular'>, divided: boolean): Point {
  const [x, y] = [majorOf(grid), spacingOf(grid.majorY, grid)];
  return divided ? point(x / divisionsOf(grid), y / Math.max(1, grid.minorY)) : point(x, y);
}

const uprights = (step: number, { area, finest }: GridView): Subpath[] =>
  multiples(step, area.minX, area.maxX, finest).map((x) => polyline([point(x, area.minY), point(x, area.maxY)]));

/** Lines of one slope, `step` apart when measured upwards. */
function slopes(slope: number, step: number, { area, finest }: GridView): Subpath[] {
  const heights = cornersOf(area).map(({ x, y }) => y - slope * x);
  return multiples(step, Math.min(...heights), Math.max(...heights), finest).map((y) =>
    polyline([point(area.minX, y + slope * area.minX), point(area.maxX, y + slope * area.maxX)]),
  );
}

const rectangular: GridKind<GridOf<'rectangular'>> = {
  marks(grid, _, view) {
    const lines = ({ x, y }: Point): Outline => [...uprights(x, view), ...slopes(0, y, view)];
    return { major: lines(steps(grid, false)), minor: lines(steps(grid, true)), points: [] };
  },
  snap(grid, _, p) {
    const step = steps(grid, true);
    return point(roundTo(p.x, step.x), roundTo(p.y, step.y));
  },
};

const hubOf = (grid: GridOf<'radial'>, paper: Box): Point => (grid.pageCentred ? centreOf(paper) : ORIGIN);
const MOST_SPOKES = 720;

const radial: GridKind<GridOf<'radial'>> = {
  marks(grid, paper, { area, finest }) {
    const hub = hubOf(grid, paper);
    const near = distance(hub, point(clamp(hub.x, area.minX, area.maxX), clamp(hub.y, area.minY, area.maxY)));
    const far = Math.max(...cornersOf(area).map((corner) => distance(hub, corner)));
    const rings = (step: number): Outline => multiples(step, near, far, finest).map((radius) => ellipse(hub, radius));
    const spokes = range(grid.spokes <= MOST_SPOKES ? grid.spokes : 0).map((i) =>
      polyline([hub, add(hub, polar(far, (2 * Math.PI * i) / grid.spokes))]),
    );
    return { major: [...rings(majorOf(grid)), ...spokes], minor: rings(majorOf(grid) / divisionsOf(grid)), points: [] };
  },
  snap(grid, paper, p) {
    const hub = hubOf(grid, paper);
    const angle = angleOf(subtract(p, hub));
    const radius = roundTo(distance(p, hub), majorOf(grid) / divisionsOf(grid));
    return add(hub, polar(radius, grid.spokes > 0 ? roundTo(angle, (2 * Math.PI) / grid.spokes) : angle));
  },
};

const COLUMN = Math.sqrt(3) / 2;

/** The corners of the isometric grid from one step outside `area` on every side. */
function isometricCorners(side: number, area: Box): Point[] {
  return multiples(side * COLUMN, area.minX - side, area.maxX + side, 0).flatMap((x) => {
    const lift = Math.round(x / (side * COLUMN)) % 2 === 0 ? 0 : side / 2;
    return multiples(side, area.minY - side - lift, area.maxY + side - lift, 0).map((y) => point(x, y + lift));
  });
}

const isometric: GridKind<GridOf<'isometric'>> = {
  marks(grid, _, view) {
    const [side, divisions] = [majorOf(grid), divisionsOf(grid)];
    const major = [
      ...uprights(side * COLUMN, view),
      ...[1, -1].flatMap((way) => slopes(way / Math.sqrt(3), side, view)),
    ];
    if (side / divisions < view.finest || divisions > MOST_DIVISIONS) return { major, minor: [], points: [] };
    const alongSides = [-1, 1, 3].flatMap((sixth) =>
      range(divisions).map((k) => polar((side * k) / divisions, (sixth * Math.PI) / 6)),
    );
    return {
      major,
      minor: [],
      points: isometricCorners(side, view.area).flatMap((corner) => alongSides.map((step) => add(corner, step))),
    };
  },
  snap(grid, _, p) {
    const corners = isometricCorners(majorOf(grid), { minX: p.x, minY: p.y, maxX: p.x, maxY: p.y });
    const [a = p, b = p] = corners.sort((one, other) => distance(one, p) - distance(other, p));
    return lerp(a, b, clamp(roundTo(projection(p, a, b), 1 / divisionsOf(grid)), 0, 1));
  },
};

/** Tschichold's construction of a right-hand page, in eighteenths of its width and height. */
// prettier-ignore
const CANON_POINTS = [
  [0, 0], [18, 0], [18, 18], [0, 9], [0, 3], [6, 0], [6, 2], [6, 6], [2, 2], [2, 8], [2, 10], [14, 2], [14, 14], [10, 14],
] as const;
// prettier-ignore
const CANON_LINES = [[0, 2], [3, 2], [3, 1], [5, 7], [5, 4]] as const;

const canonPoints = (paper: Box): Point[] => CANON_POINTS.map(([u, v]) => pointIn(paper, u / 18, v / 18));

const tschichold: GridKind<GridOf<'tschichold'>> = {
  marks(_, paper) {
    const points = canonPoints(paper);
    return { major: CANON_LINES.map(([from, to]) => polyline([points[from]!, points[to]!])), minor: [], points };
  },
  snap: (_, paper, p) => nearestOf(canonPoints(paper), p),
};

function pathMarks(grid: GridOf<'path'>): GridMarks {
  const major: Subpath[] = [];
  const points: Point[] = [];
  const divisions = Math.min(divisionsOf(grid), MOST_DIVISIONS);
  let start: Point | undefined;
  let from: Point | undefined;
  for (const command of grid.outline) {
    const given = command.points.map((p) => times(p, BP_PER_UNIT[grid.unit]));
    const to = given.at(-1) ?? start ?? ORIGIN;
    const at = from ?? to;
    const piece: Piece =
      command.op === 'cubic'
        ? curveTo(given[0]!, given[1]!, to)
        : command.op === 'quadratic'
          ? quadraticTo(at, given[0]!, to)
          : lineTo(to);
    if (command.op === 'move') start = to;
    else major.push({ start: at, pieces: [piece], closed: false });
    points.push(...given, ...range(from ? divisions : 0).map((k) => pointAt(at, piece, k / divisions)));
    from = to;
  }
  return { major, minor: [], points };
}

const path: GridKind<GridOf<'path'>> = {
  marks: pathMarks,
  snap: (grid, _, p) => nearestOf(pathMarks(grid).points, p, (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y)),
};

const KINDS = { rectangular, radial, isometric, tschichold, path };
const kindOf = (grid: Grid): GridKind<Grid> => KINDS[grid.kind];

export function gridMarks(grid: Grid, paper: Box, view: GridView): GridMarks {
  return kindOf(grid).marks(grid, paper, view);
}

/** The grid point that `p` snaps to. */
export const snapToGrid = (grid: Grid, paper: Box, p: Point): Point => kindOf(grid).snap(grid, paper, p);
