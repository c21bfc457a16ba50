import { centreOf, heightOf, widthOf, type Box } from '../geometry/box';
import { intersections } from '../geometry/intersections';
import { edgesOf, flatten, outlineBox, type Outline } from '../geometry/outline';
import { lineTo } from '../geometry/piece';
import { add, cross, distance, ORIGIN, point, subtract, times, type Point } from '../geometry/point';
import { nearestPoint } from '../geometry/proximity';
import { strokeOutline } from '../geometry/stroke';
import type { Side } from '../model/ties';
import { silhouetteOf } from './silhouette';
import type { SceneNode } from './types';

/** An object as connectors and labels see it. */
export interface Terminal {
  readonly centre: Point;
  readonly box: Box;
  /** Its edges, with the outer edge of its stroke. */
  readonly border: Outline;
}

/** The space that a connector leaves round a label: TikZ's inner sep at 10 pt. */
export const LABEL_PADDING = 3.32;

export const SIDE_DIRECTIONS: Readonly<Record<Side, Point>> = {
  n: point(0, -1),
  e: point(1, 0),
  s: point(0, 1),
  w: point(-1, 0),
};

/** The centre of the area of an outline with one closed loop, such as a triangle; otherwise that of its box. */
function middleOf(outline: Outline, box: Box): Point {
  const middle = centreOf(box);
  const loops = outline.filter(({ closed }) => closed);
  if (loops.length !== 1) return middle;
  const corners = flatten(loops[0]!, 0.05).map((corner) => subtract(corner, middle));
  let [area, moment] = [0, ORIGIN];
  corners.slice(1).forEach((b, i) => {
    const a = corners[i]!;
    area += cross(a, b);
    moment = add(moment, times(add(a, b), cross(a, b)));
  });
  // A loop that crosses itself can enclose next to nothing on balance.
  if (Math.abs(area) < 0.2 * widthOf(box) * heightOf(box) || area === 0) return middle;
  const offset = times(moment, 1 / (3 * area));
  return distance(offset, ORIGIN) < 0.05 ? middle : add(middle, offset);
}

const terminals = new WeakMap<SceneNode, Terminal>();

/** Null for an object with no extent yet. */
export function terminalOf(node: SceneNode): Terminal | null {
  const known = terminals.get(node);
  if (known) return known;
  const outline = silhouetteOf(node, LABEL_PADDING);
  const box = outlineBox(outline);
  if (!box) return null;
  const [first] = node.primitives;
  const stroked =
    first?.kind === 'shape' && first.line ? strokeOutline(outline, { ...first.pen, dash: null }) : outline;
  const terminal = { centre: middleOf(outline, box), box, border: stroked };
  terminals.set(node, terminal);
  return terminal;
}

/** Where a ray from the centre, along the unit vector `towards`, last leaves the object. */
export function borderPoint({ centre, box, border }: Terminal, towards: Point): Point {
  const reach = 2 * (widthOf(outlineBox(border) ?? box) + heightOf(outlineBox(border) ?? box)) + 1;
  const ray = { from: centre, piece: lineTo(add(centre, times(towards, reach))) };
  const crossings = border.flatMap(edgesOf).flatMap((edge) => intersections(ray, edge));
  if (crossings.length === 0) return nearestPoint(border, centre) ?? centre;
  return add(centre, times(towards, reach * Math.max(...crossings.map(({ ta }) => ta))));
}
