import { add, direction, point, subtract, times, type Point } from '../../../geometry/point';

/** How far TikZ's picture may be from the canvas's, in bp, for the sake of code that names its nodes. */
export const TOLERANCE = 0.3;

/** For each shape of node: a measure of a point that is 1 on the border, given its share of each half-axis. */
const GAUGES = {
  rectangle: (x, y) => Math.max(x, y),
  circle: (x, y) => Math.hypot(x, y),
  ellipse: (x, y) => Math.hypot(x, y),
  diamond: (x, y) => x + y,
} satisfies Record<string, (x: number, y: number) => number>;

export type NodeShape = keyof typeof GAUGES;

/** A node as TikZ's paths see it. */
export interface NamedNode {
  readonly name: string;
  readonly shape: NodeShape;
  readonly centre: Point;
  /** From the centre to the east and south anchors. */
  readonly half: Point;
  /** How far the canvas's outline may lie from this border, as it does at a rounded corner. */
  readonly slack: number;
}

/** Whether a point, counted from the centre, is inside a shape with these half-axes. */
export const isWithin = (shape: NodeShape, half: Point, { x, y }: Point): boolean =>
  GAUGES[shape](Math.abs(x) / half.x, Math.abs(y) / half.y) <= 1;

/** Where TikZ ends a line that comes from `p`. */
export function borderTowards({ shape, centre, half }: NamedNode, p: Point): Point {
  const way = direction(subtract(p, centre)) ?? point(0, 0);
  const gauge = GAUGES[shape](Math.abs(way.x) / half.x, Math.abs(way.y) / half.y);
  return gauge > 0 ? add(centre, times(way, 1 / gauge)) : centre;
}
