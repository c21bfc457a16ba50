import { edgesOf, flatten, type FillRule, type Outline } from './outline';
import { nearestParameter, pointAt } from './piece';
import { cross, distance, subtract, type Point } from './point';

/** Whether filling the outline covers `p`. Open subpaths count as closed. */
export function covers(outline: Outline, rule: FillRule, p: Point): boolean {
  let winding = 0;
  for (const subpath of outline) {
    const corners = flatten(subpath, 0.01);
    corners.forEach((a, i) => {
      const b = corners[i + 1] ?? subpath.start;
      if (a.y <= p.y === b.y <= p.y) return;
      const side = cross(subtract(b, a), subtract(p, a));
      if (a.y <= p.y && side > 0) winding++;
      if (a.y > p.y && side < 0) winding--;
    });
  }
  return rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0;
}

/** The point on the outline that is nearest to `p`, or null if the outline has no edge. */
export function nearestPoint(outline: Outline, p: Point): Point | null {
  let best: Point | null = null;
  for (const { from, piece } of outline.flatMap(edgesOf)) {
    const candidate = pointAt(from, piece, nearestParameter(from, piece, p));
    if (!best || distance(candidate, p) < distance(best, p)) best = candidate;
  }
  return best;
}

export function distanceTo(outline: Outline, p: Point): number {
  const nearest = nearestPoint(outline, p);
  return nearest ? distance(nearest, p) : Infinity;
}
