import type { Outline } from '../../geometry/outline';
import type { Pen } from '../../geometry/stroke';
import { isGradientInk } from '../../scene/ink';
import type { Primitive } from '../../scene/types';
import { CAP_NAMES, dashOf, JOIN_NAMES, mitreLimitOf } from '../tex/pens';
import type { Space } from '../tex/space';

const KEYS = ['line width', 'line cap', 'line join', 'miter limit'] as const;

/** The value of each of TikZ's keys for a pen. */
export type PenSettings = Readonly<Record<(typeof KEYS)[number], string>>;

export const TIKZ_PEN: PenSettings = {
  'line width': '0.4pt',
  'line cap': 'butt',
  'line join': 'miter',
  'miter limit': '10',
};

/** Only those that show on this outline: a solid loop has no caps, and a single piece has no join. */
function settingsOf(pen: Pen, outline: Outline, space: Space): Partial<PenSettings> {
  const hasEnds = pen.dash !== null || outline.some(({ closed }) => !closed);
  const hasJoins = outline.some(({ closed, pieces }) => closed || pieces.length > 1);
  return {
    'line width': space.dimension(pen.width),
    'line cap': hasEnds ? CAP_NAMES[pen.cap] : undefined,
    'line join': hasJoins ? JOIN_NAMES[pen.join] : undefined,
    'miter limit': hasJoins && pen.join === 'mitre' ? mitreLimitOf(pen) : undefined,
  };
}

/** The settings that most of the lines have, for the whole picture. */
export function usualPen(primitives: readonly Primitive[], space: Space): PenSettings {
  const usual = { ...TIKZ_PEN };
  const counts = new Map<string, number>();
  const countOf = (key: string, value: string): number => counts.get(key + value) ?? 0;
  for (const shape of primitives) {
    if (shape.kind !== 'shape' || !shape.line || isGradientInk(shape.line)) continue;
    const settings = settingsOf(shape.pen, shape.outline, space);
    for (const key of KEYS) {
      const value = settings[key];
      if (value === undefined) continue;
      counts.set(key + value, countOf(key, value) + 1);
      if (countOf(key, value) > countOf(key, usual[key])) usual[key] = value;
    }
  }
  return usual;
}

export const changedSettings = (settings: Partial<PenSettings>, inForce: Partial<PenSettings>): string[] =>
  KEYS.filter((key) => settings[key] !== undefined && settings[key] !== inForce[key]).map(
    (key) => `${key}=${settings[key]}`,
  );

/** TikZ's own styles, where `dot` is as long as the line is wide. */
const namedPatterns = (dot: string): Readonly<Record<string, string>> => ({
  'on 3pt off 3pt': 'dashed',
  'on 3pt off 2pt': 'densely dashed',
  'on 3pt off 6pt': 'loosely dashed',
  [`on ${dot} off 2pt`]: 'dotted',
  [`on ${dot} off 1pt`]: 'densely dotted',
  [`on ${dot} off 4pt`]: 'loosely dotted',
  [`on 3pt off 2pt on ${dot} off 2pt`]: 'dash dot',
  [`on 3pt off 2pt on ${dot} off 2pt on ${dot} off 2pt`]: 'dash dot dot',
});

export function penOptions(pen: Pen, outline: Outline, inForce: Partial<PenSettings>, space: Space): string[] {
  const options = changedSettings(settingsOf(pen, outline, space), inForce);
  const dash = dashOf(pen, outline, space);
  if (!dash) return options;
  const pattern = dash.lengths.map((length, i) => `${i % 2 ? 'off' : 'on'} ${length}`).join(' ');
  const style = namedPatterns(space.dimension(pen.width))[pattern] ?? `dash pattern=${pattern}`;
  return [...options, style, ...(parseFloat(dash.phase) > 0 ? [`dash phase=${dash.phase}`] : [])];
}
