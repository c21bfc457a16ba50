import { boxAt, heightOf, widthOf, type Box } from '../geometry/box';
import { compose, scaling } from '../geometry/matrix';
import { trace, type Outline } from '../geometry/outline';
import type { Point } from '../geometry/point';
import type { Context2D } from '../scene/canvasPainter';
import { viewMatrix, type View } from '../store/view';
import { CANVAS_FONT, INK } from './palette';

/** A 2D context that is set to page coordinates, for marks whose thickness is in pixels at any zoom. */
export interface Sketch {
  readonly context: Context2D;
  /** The size of a CSS pixel, in bp. */
  readonly pixel: number;
}

export function sketchOn(context: Context2D, view: View, pixelRatio: number): Sketch {
  context.setTransform(...compose(scaling(pixelRatio), viewMatrix(view)));
  return { context, pixel: 1 / view.scale };
}

export function hairline(
  { context, pixel }: Sketch,
  outline: Outline,
  colour: string,
  dashes: readonly number[] = [],
  width = 1,
): void {
  context.beginPath();
  trace(outline, context);
  Object.assign(context, {
    strokeStyle: colour,
    lineWidth: width * pixel,
    lineCap: 'butt',
    lineJoin: 'round',
    lineDashOffset: 0,
  });
  context.setLineDash(dashes.map((length) => length * pixel));
  context.stroke();
  context.setLineDash([]);
}

const CAPTION_FONT = `11px ${CANVAS_FONT}`;

/** A line of small text, from its top left corner, left out if it is wider than `room`. */
export function caption({ context, pixel }: Sketch, text: string, at: Point, colour: string, room: number): void {
  context.save();
  context.transform(pixel, 0, 0, pixel, at.x, at.y);
  Object.assign(context, { font: CAPTION_FONT, fillStyle: colour, textBaseline: 'top' });
  if ((context.measureText(text).width + 8) * pixel <= room) context.fillText(text, 4, 4);
  context.restore();
}

export function tagBox({ context, pixel }: Sketch, text: string, at: Point): Box {
  context.font = CAPTION_FONT;
  return boxAt(at.x + pixel, at.y + pixel, (context.measureText(text).width + 6) * pixel, 16 * pixel);
}

/** A caption on a patch of paper, so that it can be read on any colour. */
export function tag(sketch: Sketch, text: string, at: Point, colour: string): void {
  const patch = tagBox(sketch, text, at);
  sketch.context.fillStyle = INK.tag;
  sketch.context.fillRect(patch.minX, patch.minY, widthOf(patch), heightOf(patch));
  caption(sketch, text, at, colour, Infinity);
}
