import { isDashed } from '../../geometry/dash';
import { decimal } from '../../geometry/decimal';
import type { Outline } from '../../geometry/outline';
import type { Pen } from '../../geometry/stroke';
import { toHex } from '../../model/colour';
import { isGradientInk } from '../../scene/ink';
import type { GradientInk, Ink } from '../../scene/types';
import { numbersText } from '../numbers';
import { element, type Attributes, type Definitions } from './markup';

const SVG_MITRE_LIMIT = 4;

export function pathData(outline: Outline, places: number): string {
  let data = '';
  for (const { start, pieces, closed } of outline) {
    data += `M${numbersText([start.x, start.y], places)}`;
    for (const piece of pieces) {
      const { x, y } = piece.to;
      if (piece.kind === 'line') data += `L${numbersText([x, y], places)}`;
      else data += `C${numbersText([piece.c1.x, piece.c1.y, piece.c2.x, piece.c2.y, x, y], places)}`;
    }
    if (closed) data += 'Z';
  }
  return data;
}

const opacity = (alpha: number): string | undefined => (alpha < 1 ? decimal(alpha, 4) : undefined);

function gradientId(ink: GradientInk, definitions: Definitions, places: number): string {
  const stops = ink.stops.map(({ offset, colour }) =>
    element('stop', { offset: decimal(offset, 4), 'stop-color': toHex(colour), 'stop-opacity': opacity(colour.alpha) }),
  );
  const lengths =
    ink.kind === 'linear'
      ? { x1: ink.from.x, y1: ink.from.y, x2: ink.to.x, y2: ink.to.y }
      : { cx: ink.centre.x, cy: ink.centre.y, r: ink.radius };
  const place = Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, decimal(length, places)]));
  return definitions.idOf(`${ink.kind}Gradient`, { gradientUnits: 'userSpaceOnUse', ...place }, stops.join(''));
}

export function inkAttributes(use: 'fill' | 'stroke', ink: Ink, definitions: Definitions, places: number): Attributes {
  if (isGradientInk(ink)) return { [use]: `url(#${gradientId(ink, definitions, places)})` };
  return { [use]: toHex(ink), [`${use}-opacity`]: opacity(ink.alpha) };
}

/** Only what differs from SVG's defaults. */
export function penAttributes({ width, cap, join, mitreLimit, dash }: Pen, places: number): Attributes {
  const dashes = dash && isDashed(dash) ? dash : null;
  const needsLimit = join === 'mitre' && mitreLimit !== SVG_MITRE_LIMIT;
  return {
    'stroke-width': width === 1 ? undefined : decimal(width, places + 1),
    'stroke-linecap': cap === 'butt' ? undefined : cap,
    'stroke-linejoin': join === 'mitre' ? undefined : join,
    'stroke-miterlimit': needsLimit ? decimal(Math.max(1, mitreLimit), 4) : undefined,
    // An error in a dash's length adds up along the line.
    'stroke-dasharray': dashes ? numbersText(dashes.lengths, places + 2) : undefined,
    'stroke-dashoffset': dashes?.offset ? decimal(dashes.offset, places) : undefined,
  };
}
