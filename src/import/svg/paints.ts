import type { Box } from '../../geometry/box';
import { isDashed, type Dash } from '../../geometry/dash';
import { meanScale, type Matrix } from '../../geometry/matrix';
import { clamp } from '../../geometry/point';
import { bp } from '../../geometry/units';
import { BLACK, NO_PAINT, type Paint } from '../../model/paint';
import { DEFAULT_STROKE, type Stroke } from '../../model/stroke';
import { follow, lengthIn, type Context } from './context';
import { gradientPaint, GRADIENTS } from './gradients';
import { BP_PER_PX, colourFrom, fractionFrom, inRange, quantitiesIn, urlFrom } from './values';

/** `ownBox` is the element's box in user units, and `pageBox` the box across which the format lays a gradient. */
export function paintOf(part: 'fill' | 'stroke', context: Context, ownBox: Box, pageBox: Box): Paint {
  const { style, reading, host } = context;
  const opacity = context.opacity * fractionFrom(style[`${part}-opacity`]);
  let value = style[part] ?? (part === 'fill' ? 'black' : 'none');
  const url = urlFrom(value);
  if (url) {
    const server = follow(reading, url.link, ...GRADIENTS, 'pattern');
    if (server?.name === 'pattern') reading.losses.add('pattern');
    else if (server) return gradientPaint(server, context, opacity, ownBox, pageBox);
    value = url.rest.toLowerCase() || 'none';
  }
  if (value === 'none') return NO_PAINT;
  const paint = value.startsWith('context-')
    ? host?.[value === 'context-fill' ? 'fill' : 'stroke'](pageBox)
    : value === 'currentcolor'
      ? (colourFrom(style.color ?? '') ?? BLACK)
      : colourFrom(value);
  if (paint?.kind !== 'rgb') return paint ?? NO_PAINT;
  return paint.alpha * opacity === 0 ? NO_PAINT : { ...paint, alpha: paint.alpha * opacity };
}

/** What `context-fill` and `context-stroke` mean within the markers or the copy that this element draws. */
export function hostOf(context: Context, ownBox: Box): Context['host'] {
  const bare = { ...context, opacity: 1, style: { ...context.style, 'fill-opacity': '1', 'stroke-opacity': '1' } };
  return { fill: (box) => paintOf('fill', bare, ownBox, box), stroke: (box) => paintOf('stroke', bare, ownBox, box) };
}

/** In user units. */
export const penWidthOf = (context: Context): number =>
  lengthIn(context, context.style['stroke-width'], 'diagonal') ?? 1;

export const scalesPen = ({ style }: Context): boolean => style['vector-effect'] !== 'non-scaling-stroke';

/** Whether a round pen is visibly not round after the transform. Files round their matrices, so this is lenient. */
export const isStretching = ([a, b, c, d]: Matrix): boolean =>
  Math.hypot(a * a + b * b - c * c - d * d, 2 * (a * c + b * d)) > 0.01 * (a * a + b * b + c * c + d * d);

function dashOf(context: Context, scale: number): Dash | null {
  const length = (text?: string): number => scale * (lengthIn(context, text, 'diagonal') ?? 0);
  const lengths = quantitiesIn(context.style['stroke-dasharray']).map(length);
  const dash = {
    lengths: lengths.length % 2 ? [...lengths, ...lengths] : lengths,
    offset: length(context.style['stroke-dashoffset']),
  };
  if (!isDashed(dash) || ![...lengths, dash.offset].every(inRange)) return null;
  // FlowframTk takes no negative offset.
  const period = dash.lengths.reduce((sum, part) => sum + part);
  return dash.offset < 0 ? { ...dash, offset: period + (dash.offset % period) } : dash;
}

/** `dashScale` is what a pathLength attribute makes of the dashes. */
export function strokeOf(context: Context, dashScale = 1): Stroke {
  const { style } = context;
  const scale = scalesPen(context) ? meanScale(context.matrix) : BP_PER_PX;
  const [cap, join] = [style['stroke-linecap'], style['stroke-linejoin']];
  const isMitred = join !== 'round' && join !== 'bevel';
  return {
    ...DEFAULT_STROKE,
    width: bp(scale * penWidthOf(context)),
    dash: dashOf(context, scale * dashScale),
    cap: cap === 'round' || cap === 'square' ? cap : 'butt',
    join: isMitred ? 'mitre' : join,
    mitreLimit: isMitred ? clamp(Number(style['stroke-miterlimit']) || 4, 1, 1e6) : DEFAULT_STROKE.mitreLimit,
    fillRule: style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero',
  };
}
