import { boxAt, type Box } from '../../geometry/box';
import { compose, translation, type Matrix } from '../../geometry/matrix';
import { transformOutline } from '../../geometry/outline';
import { point } from '../../geometry/point';
import { rectangle } from '../../geometry/shapes';
import { createClip } from './clipping';
import { lengthIn, type Context } from './context';
import { fitting, sizeOf, viewBoxFrom } from './values';
import type { SvgElement } from './xml';

type Attributes = SvgElement['attributes'];

export const transformed = (context: Context, by: Matrix): Context => ({
  ...context,
  matrix: compose(context.matrix, by),
});

/** The box that the attributes x, y, width and height give. */
export function portOf({ x, y, width, height }: Attributes, context: Context): Box {
  const { viewport } = context;
  return boxAt(
    lengthIn(context, x, 'x') ?? 0,
    lengthIn(context, y, 'y') ?? 0,
    lengthIn(context, width, 'x') ?? viewport.width,
    lengthIn(context, height, 'y') ?? viewport.height,
  );
}

/** From the coordinates inside an svg, symbol or marker element to those around it. */
export function viewMatrix({ viewBox, preserveAspectRatio }: Attributes, port: Box): Matrix {
  const view = viewBoxFrom(viewBox);
  return view ? fitting(view, port, preserveAspectRatio) : translation(point(port.minX, port.minY));
}

/** Hides what lies outside the box, unless the style lets it overflow. */
export function clippedTo(port: Box, context: Context): Context {
  if (context.style.overflow === 'visible' || context.style.overflow === 'auto') return context;
  const clip = createClip([{ outline: transformOutline(context.matrix, [rectangle(port)]), rule: 'nonzero' }]);
  return { ...context, clips: [...context.clips, clip] };
}

export const inViewport = (attributes: Attributes, port: Box, context: Context): Context => ({
  ...transformed(context, viewMatrix(attributes, port)),
  viewport: sizeOf(viewBoxFrom(attributes.viewBox) ?? port),
});
