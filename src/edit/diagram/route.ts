import { unionOf } from '../../geometry/box';
import { apply, rotation } from '../../geometry/matrix';
import { outlineBox } from '../../geometry/outline';
import { curveTo, endDirection, lineTo, startDirection, type Piece } from '../../geometry/piece';
import { add, direction, distance, ORIGIN, point, polar, subtract, times, type Point } from '../../geometry/point';
import type { Attachment, Connector } from '../../model/diagram';
import type { Path, PathGeometry } from '../../model/objects';
import { lastPoint } from '../../model/pathGeometry';
import type { MarkerSlot, Stroke } from '../../model/stroke';
import { SIDES, type Route, type Side } from '../../model/ties';
import { HANDLE_PER_CHORD, LOOP } from '../../scene/connectorRules';
import type { SceneContext } from '../../scene/context';
import { nodeOf } from '../../scene/scene';
import { borderPoint, SIDE_DIRECTIONS, terminalOf, type Terminal } from '../../scene/terminals';
import { placeTips } from '../../scene/tips';
import { elbowRoute, middleLegOf, withLegShifted, type Port } from './elbow';

/** One end of a connector: a place on the page, or an object whose outline decides the place. */
interface Stop {
  readonly at: Point;
  readonly terminal: Terminal | null;
  readonly side: Side | null;
}

interface Course {
  readonly start: Point;
  readonly pieces: readonly Piece[];
}

const RIGHTWARDS = point(1, 0);
const toRadians = (angle: number): number => (angle * Math.PI) / 180;
const turned = (p: Point, angle: number): Point => apply(rotation(angle), p);
const heading = (from: Point, to: Point): Point => direction(subtract(to, from)) ?? RIGHTWARDS;

function stopOf(attachment: Attachment | null, free: Point, context: SceneContext): Stop {
  const terminal = attachment && terminalOf(nodeOf(attachment.target, context));
  if (!terminal) return { at: free, terminal: null, side: null };
  const { side } = attachment;
  return { at: side ? borderPoint(terminal, SIDE_DIRECTIONS[side]) : terminal.centre, terminal, side };
}

const exitOf = ({ at, terminal, side }: Stop, towards: Point): Point =>
  terminal && !side ? borderPoint(terminal, towards) : at;

function straight(from: Stop, to: Stop): Course {
  return { start: exitOf(from, heading(from.at, to.at)), pieces: [lineTo(exitOf(to, heading(to.at, from.at)))] };
}

function bent(from: Stop, to: Stop, angle: number): Course {
  const handles = (a: Point, b: Point): [Point, Point] => [turned(heading(a, b), -angle), turned(heading(b, a), angle)];
  const [out, back] = handles(from.at, to.at);
  const [start, end] = [exitOf(from, out), exitOf(to, back)];
  const [leaving, arriving] = handles(start, end);
  const reach = HANDLE_PER_CHORD * distance(start, end);
  return { start, pieces: [curveTo(add(start, times(leaving, reach)), add(end, times(arriving, reach)), end)] };
}

function loop(terminal: Terminal, angle: number): Course {
  const [out, back] = [polar(1, angle - LOOP.halfAngle), polar(1, angle + LOOP.halfAngle)];
  const [start, end] = [borderPoint(terminal, out), borderPoint(terminal, back)];
  const reach = Math.max(LOOP.shortestHandle, HANDLE_PER_CHORD * LOOP.looseness * distance(start, end));
  return { start, pieces: [curveTo(add(start, times(out, reach)), add(end, times(back, reach)), end)] };
}

function portsOf({ at, terminal, side }: Stop): Port[] {
  if (!terminal) return [{ at, outwards: null }];
  return (side ? [side] : SIDES).map((way) => ({
    at: borderPoint(terminal, SIDE_DIRECTIONS[way]),
    outwards: SIDE_DIRECTIONS[way],
  }));
}

function elbow(from: Stop, to: Stop, shift = 0): Course {
  const boxes = [from.terminal?.box ?? null, to.terminal?.box ?? null] as const;
  const [start = from.at, ...corners] = withLegShifted(elbowRoute(portsOf(from), portsOf(to), boxes), shift);
  return { start, pieces: corners.map(lineTo) };
}

/** How far the tips of one end reach beyond it. The format never shortens a path for them. */
export function tipReach(stroke: Stroke, slot: MarkerSlot): number {
  const probe: PathGeometry = { start: point(-1, 0), segments: [lineTo(ORIGIN)], closed: false };
  const alone = { ...stroke, startMarker: null, midMarker: null, endMarker: stroke[slot] };
  const box = unionOf(placeTips(probe, alone).map(({ outline }) => outlineBox(outline)));
  return Math.max(0, box?.maxX ?? 0);
}

/** Draws each end back along its tangent and leaves its handle, as TikZ does. A short piece gives up less than half. */
function shorten({ start, pieces }: Course, atStart: number, atEnd: number): Course {
  const [first, last, beforeLast] = [pieces[0]!, pieces.at(-1)!, pieces.at(-2)?.to ?? start];
  const room = (from: Point, piece: Piece): number =>
    0.49 *
    (piece.kind === 'line'
      ? distance(from, piece.to)
      : Math.min(distance(from, piece.c1), distance(piece.c2, piece.to)));
  const isOneLine = pieces.length === 1 && atStart > 0 && atEnd > 0;
  const share = isOneLine ? 1 : 2;
  const lead = times(startDirection(start, first) ?? ORIGIN, Math.min(atStart, share * room(start, first)));
  const trail = times(endDirection(beforeLast, last) ?? ORIGIN, -Math.min(atEnd, share * room(beforeLast, last)));
  const moved = [...pieces.slice(0, -1), { ...last, to: add(last.to, trail) }];
  return { start: add(start, lead), pieces: moved };
}

function courseOf({ route, from, to }: Connector, first: Stop, last: Stop): Course {
  const isLoop = from !== null && from.target === to?.target;
  if (isLoop && first.terminal && (route.kind === 'loop' || !from.side || from.side === to.side || !to.side)) {
    return loop(first.terminal, toRadians(route.kind === 'loop' ? route.angle : -90));
  }
  if (route.kind === 'elbow' || isLoop) return elbow(first, last, route.shift);
  return route.kind === 'bent' ? bent(first, last, toRadians(route.angle)) : straight(first, last);
}

/** The connector's path, laid between its ends so that its tips touch what they are attached to. */
export function routed(connector: Connector, context: SceneContext): Path {
  const { path, from, to } = connector;
  const course = courseOf(connector, stopOf(from, path.start, context), stopOf(to, lastPoint(path), context));
  const { start, pieces } = shorten(
    course,
    from ? tipReach(path.stroke, 'startMarker') : 0,
    to ? tipReach(path.stroke, 'endMarker') : 0,
  );
  return { ...path, start, segments: pieces, anchors: [] };
}

export const cornersOf = ({ start, segments }: Path): Point[] => [start, ...segments.map(({ to }) => to)];

/** The route that keeps a connector's course when its ends change places. */
export function reversedRoute(route: Route, path: Path): Route {
  if (route.kind === 'bent') return { ...route, angle: -route.angle };
  if (!route.shift) return route;
  // An even number of legs has another middle one from the other end.
  const leg = path.segments.length % 2 === 1 ? middleLegOf(cornersOf(path)) : null;
  return { ...route, shift: !leg ? 0 : leg.goesOn ? -route.shift : route.shift };
}
