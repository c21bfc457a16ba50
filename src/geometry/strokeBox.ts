import type { Box } from './box';
import { dashOutline } from './dash';
import { edgesOf, type Outline, type Subpath } from './outline';
import { endDirection, pointAt, startDirection, turningPoints, velocityAt } from './piece';
import { add, cross, direction, dot, point, times, type Point } from './point';
import type { Pen } from './stroke';

const AXES = [point(1, 0), point(0, 1), point(-1, 0), point(0, -1)];

/** A box that grows to take in points. Every shape is measured with one, so it keeps no list of them. */
class Extent {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;

  constructor(private readonly pen: Pen) {}

  /** The point that lies `x` and `y` half widths of the pen from `p`. */
  reach(p: Point, x: number, y: number): void {
    const radius = this.pen.width / 2;
    const atX = p.x + x * radius;
    const atY = p.y + y * radius;
    if (atX < this.minX) this.minX = atX;
    if (atX > this.maxX) this.maxX = atX;
    if (atY < this.minY) this.minY = atY;
    if (atY > this.maxY) this.maxY = atY;
  }

  across(p: Point, along: Point): void {
    this.reach(p, -along.y, along.x);
    this.reach(p, along.y, -along.x);
  }

  /** The pen's round edge between arriving along `a` and leaving along `b`. */
  round(p: Point, a: Point, b: Point): void {
    for (const axis of AXES) if (dot(axis, a) >= 0 && dot(axis, b) <= 0) this.reach(p, axis.x, axis.y);
  }

  cap(p: Point, outwards: Point): void {
    const { cap, width } = this.pen;
    if (cap === 'round') this.round(p, outwards, times(outwards, -1));
    if (cap === 'square') this.across(add(p, times(outwards, width / 2)), outwards);
  }

  join(p: Point, a: Point, b: Point): void {
    const { join, mitreLimit } = this.pen;
    if (join === 'round') this.round(p, a, b);
    const sine = Math.abs(cross(a, b));
    const isMitred = join === 'mitre' && (1 + dot(a, b)) * mitreLimit ** 2 >= 2;
    if (isMitred && sine > 1e-6) this.reach(p, (a.x - b.x) * (1 / sine), (a.y - b.y) * (1 / sine));
  }
}

/** The box of `strokeOutline(outline, pen)`, found from the few points that can be outermost. */
export function strokeBox(outline: Outline, pen: Pen): Box | null {
  const extent = new Extent(pen);
  for (const subpath of pen.dash ? dashOutline(outline, pen.dash) : outline) addExtremes(subpath, extent);
  const { minX, minY, maxX, maxY } = extent;
  return minX <= maxX && minY <= maxY ? { minX, minY, maxX, maxY } : null;
}

function addExtremes(subpath: Subpath, extent: Extent): void {
  let setsOff: Point | null = null;
  let arrives: Point | null = null;
  let end = subpath.start;
  for (const { from, piece } of edgesOf(subpath)) {
    const leaves = startDirection(from, piece);
    if (!leaves) continue;
    if (arrives) extent.join(from, arrives, leaves);
    setsOff ??= leaves;
    arrives = piece.kind === 'line' ? leaves : (endDirection(from, piece) ?? leaves);
    extent.across(from, leaves);
    extent.across((end = piece.to), arrives);
    if (piece.kind === 'line') continue;
    for (const t of turningPoints(from, piece))
      extent.across(pointAt(from, piece, t), direction(velocityAt(from, piece, t)) ?? leaves);
  }
  if (subpath.closed && setsOff && arrives) return extent.join(subpath.start, arrives, setsOff);
  extent.cap(subpath.start, times(setsOff ?? AXES[0]!, -1));
  extent.cap(end, arrives ?? AXES[0]!);
}
