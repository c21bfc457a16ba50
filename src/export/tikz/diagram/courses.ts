import { apply, rotation } from '../../../geometry/matrix';
import type { Subpath } from '../../../geometry/outline';
import { curveTo, lineTo, type Curve } from '../../../geometry/piece';
import { add, direction, distance, point, polar, subtract, times, type Point } from '../../../geometry/point';
import { decimal } from '../../../geometry/decimal';
import { polyline } from '../../../geometry/shapes';
import type { Route } from '../../../model/ties';
import { HANDLE_PER_CHORD, LOOP } from '../../../scene/connectorRules';
import { degreesUp, type Space } from '../../tex/space';
import { coordinate } from '../paths';
import { borderTowards, TOLERANCE, type NamedNode } from './borders';

/** One way to write an end of a connector: `(a)`, `(a.east)` or `(1,2)`. */
export interface Stop {
  readonly code: string;
  readonly at: Point;
  /** For a bare name, which leaves it to TikZ to find the place on the border. */
  readonly node?: NamedNode;
}

/** An operation of a path, such as `--` or `-|`. */
export interface Step {
  readonly operation: string;
  /** The coordinate that follows the operation, and any labels. */
  readonly target: string;
  /** How many pieces it draws. TikZ's `pos` gives each an equal share. */
  readonly pieces: number;
}

/** Code for a connector, with the line that TikZ makes of it before it leaves room for the tips. */
export interface Course {
  readonly steps: readonly Step[];
  readonly line: Subpath;
}

const exitOf = ({ at, node }: Stop, towards: Point): Point => (node ? borderTowards(node, towards) : at);
const inRadians = (degrees: number): number => (degrees * Math.PI) / 180;
const heading = (from: Point, to: Point, turn: number): Point =>
  apply(rotation(turn), direction(subtract(to, from)) ?? point(1, 0));

const single = (operation: string, to: Stop, start: Point, piece: Subpath['pieces'][number]): Course => ({
  steps: [{ operation, target: to.code, pieces: 1 }],
  line: { start, pieces: [piece], closed: false },
});

function straight(from: Stop, to: Stop): Course {
  const end = exitOf(to, from.at);
  return single('--', to, exitOf(from, end), lineTo(end));
}

/** TikZ measures a chord with a whole-number division, which makes it up to 0.4% short. */
function handleLength(a: Point, b: Point): number {
  const longer = Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  return longer && (HANDLE_PER_CHORD * 256 * longer) / Math.floor((65536 * longer) / distance(a, b) / 255);
}

function bent(from: Stop, to: Stop, degrees: number): Course {
  const angle = inRadians(degrees);
  const start = exitOf(from, add(from.at, heading(from.at, to.at, -angle)));
  const end = exitOf(to, add(to.at, heading(to.at, from.at, angle)));
  const handle = (a: Point, b: Point, turn: number): Point => add(a, times(heading(a, b, turn), handleLength(a, b)));
  const operation = `to[bend ${degrees < 0 ? 'right' : 'left'}=${decimal(Math.abs(degrees), 2)}]`;
  return single(operation, to, start, curveTo(handle(start, end, -angle), handle(end, start, angle), end));
}

const LOOP_NAMES: Readonly<Record<number, string>> = { 0: 'right', 90: 'below', 180: 'left', 270: 'above' };

function loop(stop: Stop, degrees: number): Course {
  const [out, back] = [inRadians(degrees) - LOOP.halfAngle, inRadians(degrees) + LOOP.halfAngle];
  const [start, end] = [exitOf(stop, add(stop.at, polar(1, out))), exitOf(stop, add(stop.at, polar(1, back)))];
  const reach = Math.max(LOOP.shortestHandle, LOOP.looseness * handleLength(start, end));
  const name = LOOP_NAMES[((degrees % 360) + 360) % 360];
  const options = name ? `loop ${name}` : `out=${degreesUp(out)}, in=${degreesUp(back)}, loop`;
  const curve = curveTo(add(start, polar(reach, out)), add(end, polar(reach, back)), end);
  return single(`to[${options}]`, stop, start, curve);
}

function controlled(from: Stop, to: Stop, { c1, c2 }: Curve, space: Space): Course {
  const operation = `.. controls ${coordinate(c1, space)} and ${coordinate(c2, space)} ..`;
  return single(operation, to, exitOf(from, c1), curveTo(c1, c2, exitOf(to, c2)));
}

/** The last two legs are `-|` or `|-`. Those before them are relative, so that all stay square when a node moves. */
function rightAngled(from: Stop, to: Stop, corners: readonly Point[], space: Space): Course[] {
  const early = corners.slice(0, -1);
  if (from.node && early.length > 0) return [];
  const steps = early.map((corner, i): Step => {
    const before = early[i - 1] ?? from.at;
    const level = Math.abs(corner.y - before.y) < TOLERANCE ? before.y : corner.y;
    const upright = Math.abs(corner.x - before.x) < TOLERANCE ? before.x : corner.x;
    early[i] = point(upright, level);
    return { operation: '--', target: `++${coordinate(early[i], space.from(before))}`, pieces: 1 };
  });
  const last = early.at(-1) ?? from.at;
  const turns = [
    ['-|', point(to.at.x, last.y)],
    ['|-', point(last.x, to.at.y)],
  ] as const;
  return turns.map(([operation, corner]) => ({
    steps: [...steps, { operation, target: to.code, pieces: 2 }],
    line: polyline([exitOf(from, corner), ...early, corner, exitOf(to, corner)]),
  }));
}

/** The ways to get from one stop to the other that might give the stored line, the best first. */
export function coursesBetween(from: Stop, to: Stop, { pieces }: Subpath, route: Route, space: Space): Course[] {
  const [first] = pieces;
  if (pieces.every(({ kind }) => kind === 'line')) {
    const corners = pieces.slice(0, -1).map((piece) => piece.to);
    return corners.length === 0 ? [straight(from, to)] : rightAngled(from, to, corners, space);
  }
  if (pieces.length > 1 || first?.kind !== 'curve') return [];
  const free = controlled(from, to, first, space);
  if (from.node && from.node === to.node) return [loop(from, route.kind === 'loop' ? route.angle : -90), free];
  return route.kind === 'bent' ? [bent(from, to, route.angle), free] : [free];
}
