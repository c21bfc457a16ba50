import { add, angleOf, distance, polar, subtract, type Point } from '../geometry/point';
import { formatIn, fromShownDegrees, parseDegrees, parseLength } from '../geometry/quantities';
import { toBp, type Unit } from '../geometry/units';
import type { Feedback } from '../store/state';
import { angleReadout } from './readout';

/** One number by which a point can be given. */
export interface PointField {
  readonly name: string;
  /** X and Y, as against the measures from the last point. The two kinds cannot be mixed. */
  readonly isPlace: boolean;
  show(p: Point, unit: Unit): string;
  /** The point with this number changed, or null if the text is no such number. */
  set(p: Point, text: string, unit: Unit): Point | null;
}

function lengthField(
  name: string,
  isPlace: boolean,
  get: (p: Point) => number,
  set: (p: Point, length: number) => Point,
): PointField {
  return {
    name,
    isPlace,
    show: (p, unit) => `${formatIn(get(p), unit)} ${unit}`,
    set(p, text, unit) {
      const length = parseLength(text, unit);
      return length && set(p, toBp(length));
    },
  };
}

const axisField = (name: string, axis: 'x' | 'y', zero: number | null): PointField =>
  lengthField(
    name,
    zero === null,
    (p) => p[axis] - (zero ?? 0),
    (p, length) => ({ ...p, [axis]: (zero ?? 0) + length }),
  );

function polarFields(from: Point): PointField[] {
  const heading = (p: Point): number => angleOf(subtract(p, from));
  return [
    lengthField(
      'Length',
      false,
      (p) => distance(from, p),
      (p, length) => add(from, polar(length, heading(p))),
    ),
    {
      name: 'Angle',
      isPlace: false,
      show: (p) => angleReadout(heading(p)),
      set(p, text) {
        const angle = parseDegrees(text);
        // With no length yet, a short arm holds the angle until one is typed.
        return angle === null ? null : add(from, polar(distance(from, p) || 1, fromShownDegrees(angle)));
      },
    },
  ];
}

/** The measures from the last point, if there is one, and then X and Y. */
export function pointFields(from: Feedback['measuredFrom']): PointField[] {
  const place = [axisField('X', 'x', null), axisField('Y', 'y', null)];
  if (!from) return place;
  const { point, as } = from;
  return [
    ...(as === 'polar' ? polarFields(point) : [axisField('Width', 'x', point.x), axisField('Height', 'y', point.y)]),
    ...place,
  ];
}

/** The point that the typed fields give, taking the rest from `origin`. Null if one of them cannot be read. */
export function typedPoint(origin: Point, typed: ReadonlyMap<PointField, string>, unit: Unit): Point | null {
  return [...typed].reduce<Point | null>(
    (p, [field, text]) => (p && text.trim() ? field.set(p, text, unit) : p),
    origin,
  );
}
