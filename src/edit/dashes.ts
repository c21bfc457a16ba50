import type { Dash } from '../geometry/dash';
import { parseLength } from '../geometry/quantities';
import { BP_PER_UNIT, toBp, type Unit } from '../geometry/units';
import type { Stroke } from '../model/stroke';

/** As long as the line is wide. */
const DOT = 0;

/** TikZ's patterns, in pt. They grow with a line that is wider than 1 pt. */
const PATTERNS = {
  solid: [],
  dashed: [3, 3],
  'densely dashed': [3, 2],
  'loosely dashed': [3, 6],
  dotted: [DOT, 2],
  'densely dotted': [DOT, 1],
  'loosely dotted': [DOT, 4],
  'dash dot': [3, 2, DOT, 2],
  'dash dot dot': [3, 2, DOT, 2, DOT, 2],
} as const;

export type DashName = keyof typeof PATTERNS;
export const DASH_NAMES = Object.keys(PATTERNS) as DashName[];

/** A named pattern for this pen. Round and square caps lengthen each dash, which is allowed for. */
export function namedDash(name: DashName, { width, cap }: Stroke): Dash | null {
  const pen = toBp(width);
  const [scale, overhang] = [Math.max(pen, BP_PER_UNIT.pt), cap === 'butt' ? 0 : pen];
  const lengths = PATTERNS[name].map((length, i) => {
    const seen = length === DOT ? pen : length * scale;
    return i % 2 === 0 ? Math.max(seen - overhang, scale / 100) : seen + overhang;
  });
  return lengths.length > 0 ? { lengths, offset: 0 } : null;
}

/** Null for a pattern of the user's own. */
export function dashNameOf(stroke: Stroke): DashName | null {
  const lengths = stroke.dash?.lengths ?? [];
  const matches = (name: DashName): boolean =>
    PATTERNS[name].length === lengths.length &&
    (namedDash(name, stroke)?.lengths ?? []).every((length, i) => Math.abs(length - lengths[i]!) < 1e-3);
  return DASH_NAMES.find(matches) ?? null;
}

/** Changes a stroke. A named dash pattern keeps its look under a new width or cap. */
export function withPen(stroke: Stroke, change: Partial<Stroke>): Stroke {
  const [name, changed] = [dashNameOf(stroke), { ...stroke, ...change }];
  const dash = name && (change.width ?? change.cap) && namedDash(name, changed);
  return dash ? { ...changed, dash: { ...dash, offset: stroke.dash?.offset ?? 0 } } : changed;
}

/** Reads lengths such as `3 1,5` or `2 mm, 1 mm`, and gives them in bp. Null if they make no pattern. */
export function parseDashes(text: string, unit: Unit): number[] | null {
  const words = text
    .replace(/\s+(?=[a-z])/gi, '')
    .split(/,?\s+|;|(?<=[a-z]),/i)
    .filter(Boolean);
  const lengths = words.flatMap((word) => parseLength(word, unit) ?? []).map(toBp);
  const isPattern = lengths.length === words.length && lengths.every((length) => length >= 0);
  return isPattern && lengths.some((length) => length > 0) ? lengths : null;
}
