import { boxAt, centreOf, heightOf, widthOf, type Box } from '../geometry/box';
import type { Matrix } from '../geometry/matrix';
import { clamp, point, type Point } from '../geometry/point';

/** What the canvas shows. A page point p is at `p * scale + (x, y)`, in CSS pixels from the canvas's corner. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

/** The scale that is called 100%: an inch of paper is a CSS inch. */
export const ACTUAL_SIZE = 96 / 72;

/** The rulers lie over the top and left of the canvas, this many pixels wide. */
export const RULER_SIZE = 20;

const SCALE_RANGE = [0.01 * ACTUAL_SIZE, 128 * ACTUAL_SIZE] as const;
const FIT_MARGIN = 48;

export const toScreen = (view: View, p: Point): Point => point(p.x * view.scale + view.x, p.y * view.scale + view.y);
export const toPage = (view: View, p: Point): Point => point((p.x - view.x) / view.scale, (p.y - view.y) / view.scale);
export const viewMatrix = ({ scale, x, y }: View): Matrix => [scale, 0, 0, scale, x, y];

/** The part of the page that is in view. */
export const visibleArea = ({ x, y, scale, width, height }: View): Box =>
  boxAt(-x / scale, -y / scale, width / scale, height / scale);

export const panned = (view: View, by: Point): View => ({ ...view, x: view.x + by.x, y: view.y + by.y });

/** Zooms so that what lies under the screen point `at`, by default the middle, stays there. */
export function zoomed(view: View, factor: number, at: Point = point(view.width / 2, view.height / 2)): View {
  const scale = clamp(view.scale * factor, ...SCALE_RANGE);
  const held = toPage(view, at);
  return { ...view, scale, x: at.x - held.x * scale, y: at.y - held.y * scale };
}

export function centredOn(view: View, centre: Point): View {
  return {
    ...view,
    x: Math.round(view.width / 2 - centre.x * view.scale),
    y: Math.round(view.height / 2 - centre.y * view.scale),
  };
}

/** Shows all of `box`, as large as it fits but at no more than `largest`. */
export function fitted(view: View, box: Box, largest: number = 16 * ACTUAL_SIZE): View {
  const room = (side: number): number => Math.max(side - 2 * FIT_MARGIN, side / 2);
  const scale = Math.min(room(view.width) / widthOf(box), room(view.height) / heightOf(box), largest);
  return centredOn({ ...view, scale: clamp(scale || ACTUAL_SIZE, ...SCALE_RANGE) }, centreOf(box));
}
