import { cornersOf, pointIn, type Box } from '../geometry/box';
import { coincide, distance } from '../geometry/point';
import { isGradient, type Colour, type Compass, type Gradient, type Paint } from '../model/paint';
import type { GradientInk, Ink, InkStop } from './types';

/** Each compass point as a step from the centre, with y down. */
const STEPS: Readonly<Record<Compass | 'centre', readonly [number, number]>> = {
  n: [0, -1],
  ne: [1, -1],
  e: [1, 0],
  se: [1, 1],
  s: [0, 1],
  sw: [-1, 1],
  w: [-1, 0],
  nw: [-1, -1],
  centre: [0, 0],
};

export const isGradientInk = (ink: Ink): ink is GradientInk => ink.kind === 'linear' || ink.kind === 'radial';

/** Places a paint on the page. `referenceBox` is asked only for a gradient. */
export function inkOf(paint: Paint, referenceBox: () => Box | null): Ink | null {
  if (paint.kind === 'none') return null;
  if (!isGradient(paint)) return paint;
  const [stops, box] = [stopsOf(paint), referenceBox()];
  if (!stops || !box) return null;
  const lastColour = stops.at(-1)!.colour;

  if (paint.kind === 'linear') {
    const [u, v] = STEPS[paint.towards];
    const [from, to] = [pointIn(box, (1 - u) / 2, (1 - v) / 2), pointIn(box, (1 + u) / 2, (1 + v) / 2)];
    return coincide(from, to) ? lastColour : { kind: 'linear', from, to, stops };
  }
  const [u, v] = STEPS[paint.from];
  const centre = pointIn(box, 1 / 2 + u / 3, 1 / 2 + v / 3);
  const radius = Math.max(...cornersOf(box).map((corner) => distance(centre, corner)));
  return radius > 0 ? { kind: 'radial', centre, radius, stops } : lastColour;
}

/** An end with no paint fades its neighbour out. Null if no stop has a colour. */
function stopsOf({ start, mid, end }: Gradient): InkStop[] | null {
  const stops = mid && mid.kind !== 'none' ? [start, mid, end] : [start, end];
  const neighbour = [stops[1]!, start].find((stop): stop is Colour => stop.kind !== 'none');
  if (!neighbour) return null;
  return stops.map((stop, i) => ({
    offset: i / (stops.length - 1),
    colour: stop.kind === 'none' ? { ...neighbour, alpha: 0 } : stop,
  }));
}
