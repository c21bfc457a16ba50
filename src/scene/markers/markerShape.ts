import { clamp } from '../../geometry/point';
import { strokeOutline } from '../../geometry/stroke';
import { toBp } from '../../geometry/units';
import type { Marker } from '../../model/stroke';
import { ARROWS } from './arrows';
import { BRACKETS } from './brackets';
import { CAPS } from './caps';
import type { Family } from './drawing';
import { HEARTS } from './hearts';
import { HOOKS_AND_CUSPS } from './hooks';
import { LEAF_CAPS } from './leafCaps';
import { PLOT_MARKS } from './plotMarks';
import { SCISSORS } from './scissors';
import { SIZED_SHAPES } from './sizedShapes';
import { STARS } from './stars';
import type { MarkerMetrics, MarkerPart, MarkerShape } from './types';

const DRAWINGS: Family = {
  ...ARROWS,
  ...BRACKETS,
  ...HOOKS_AND_CUSPS,
  ...PLOT_MARKS,
  ...STARS,
  ...HEARTS,
  ...SCISSORS,
  ...CAPS,
  ...LEAF_CAPS,
  ...SIZED_SHAPES,
};

const KEEP_THEIR_SIDE = new Set([
  16, 17, 18, 19, 22, 23, 31, 32, 33, 34, 35, 36, 37, 38, 40, 41, 62, 63, 65, 66, 67, 68, 71, 72,
]);

/** Whether the marker is mirrored at the start of a path, so that it is on the same side of the line at both ends. */
export const keepsItsSide = (type: number): boolean => KEEP_THEIR_SIDE.has(type);

const MOST_REMEMBERED = 1000;

/** In the order in which they were last asked for. */
const remembered = new Map<string, MarkerShape>();

/** The shape of the marker with id `type`. Asking again gives the same object, so painters can cache by identity. */
export function markerShape(type: number, metrics: MarkerMetrics): MarkerShape {
  const key = `${type} ${metrics.size} ${metrics.width} ${metrics.pen}`;
  const shape = remembered.get(key) ?? draw(type, metrics);
  remembered.delete(key);
  remembered.set(key, shape);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  return shape;
}

/** A marker's shape on a line `pen` bp wide. */
export const shapeOf = ({ type, size, width }: Marker, pen: number): MarkerShape =>
  markerShape(type, { size: toBp(size), width: toBp(width ?? size), pen });

function draw(type: number, { size, width, pen }: MarkerMetrics): MarkerShape {
  const drawing = DRAWINGS[type];
  if (!drawing) throw new Error(`There is no marker with id ${type}.`);
  return inked(drawing({ size: tame(size), width: tame(width), pen: Math.max(0, tame(pen)) }));
}

const [SHORTEST, LONGEST] = [1e-9, 1e6];

/** Keeps a length within the range where products and ratios of lengths stay finite. */
const tame = (length: number): number => (Math.abs(length) >= SHORTEST ? clamp(length, -LONGEST, LONGEST) : 0);

function inked(part: MarkerPart): MarkerShape {
  if (part.kind === 'fill') return { parts: [part], outline: part.outline, rule: part.rule };
  // A line of no thickness leaves no ink, but PDF would draw it as a hairline.
  const parts = part.pen.width > 0 ? [part] : [];
  // The notches are part of how FlowframTk draws a small brace with a thick pen.
  return { parts, outline: strokeOutline(part.outline, part.pen, 'notched'), rule: 'nonzero' };
}
