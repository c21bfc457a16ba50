import { boxAround, type Box } from './box';
import { dashOutline } from './dash';
import { edgesOf, type Outline, type Subpath } from './outline';
import { endDirection, pointAt, startDirection, turningPoints, velocityAt } from './piece';
import { add, cross, direction, dot, perpendicular, point, subtract, times, type Point } from './point';
import type { Pen } from './stroke';

const AXES = [point(1, 0), point(0, 1), point(-1, 0), point(0, -1)];

/** The box of `strokeOutline(outline, pen)`, found from the few points that can be outermost. */
export function strokeBox(outline: Outline, pen: Pen): Box | null {
  const extremes: Point[] = [];
  for (const subpath of pen.dash ? dashOutline(outline, pen.dash) : outline) addExtremes(subpath, pen, extremes);
  return boxAround(extremes);
}

function addExtremes(subpath: Subpath, pen: Pen, extremes: Point[]): void {
  const radius = pen.width / 2;
  const reach = (p: Point, towards: Point): void => void extremes.push(add(p, times(towards, radius)));
  const across = (p: Point, along: Point): void => {
    reach(p, perpendicular(along));
    reach(p, times(perpendicular(along), -1));
  };
  /** The pen's round edge between arriving along `a` and leaving along `b`. */
  const round = (p: Point, a: Point, b: Point): void => {
    for (const axis of AXES) if (dot(axis, a) >= 0 && dot(axis, b) <= 0) reach(p, axis);
  };
  const cap = (p: Point, outwards: Point): void => {
    if (pen.cap === 'round') round(p, outwards, times(outwards, -1));
    if (pen.cap === 'square') across(add(p, times(outwards, radius)), outwards);
  };
  const join = (p: Point, a: Point, b: Point): void => {
    if (pen.join === 'round') round(p, a, b);
    const isMitred = pen.join === 'mitre' && (1 + dot(a, b)) * pen.mitreLimit ** 2 >= 2;
    if (isMitred && Math.abs(cross(a, b)) > 1e-6) reach(p, times(subtract(a, b), 1 / Math.abs(cross(a, b))));
  };

  let setsOff: Point | null = null;
  let arrives: Point | null = null;
  let end = subpath.start;
  for (const { from, piece } of edgesOf(subpath)) {
    const leaves = startDirection(from, piece);
    if (!leaves) continue;
    if (arrives) join(from, arrives, leaves);
    setsOff ??= leaves;
    arrives = piece.kind === 'line' ? leaves : (endDirection(from, piece) ?? leaves);
    across(from, leaves);
    across((end = piece.to), arrives);
    if (piece.kind === 'line') continue;
    for (const t of turningPoints(from, piece))
      across(pointAt(from, piece, t), direction(velocityAt(from, piece, t)) ?? leaves);
  }
  if (subpath.closed && setsOff && arrives) return join(subpath.start, arrives, setsOff);
  cap(subpath.start, times(setsOff ?? AXES[0]!, -1));
  cap(end, arrives ?? AXES[0]!);
}
