import { edgesOf, type Subpath } from '../../geometry/outline';
import { pointAt } from '../../geometry/piece';
import { coincide, point } from '../../geometry/point';
import { distanceTo } from '../../geometry/proximity';
import { shortened } from '../../scene/connectorRules';
import { isGradientInk } from '../../scene/ink';
import type { MarkerShape } from '../../scene/markers/types';
import type { Ink, Primitive, ShapePrimitive, Tip } from '../../scene/types';
import { isOpaque } from '../tex/palette';
import { TOLERANCE } from './diagram/borders';

/** A marker with the shape of `Stealth` in arrows.meta. Places are along the line from the vertex, in bp. */
export interface Stealth {
  readonly back: number;
  readonly notch: number;
  readonly front: number;
  readonly width: number;
}

/** TeX's arithmetic gives out for a tip that is far longer than wide, or the reverse. */
const MOST_SLENDER = 10;

const SAMPLES = [0.2, 0.35, 0.5, 0.65, 0.8];

function stealthOf({ parts: [part, ...more] }: MarkerShape): Stealth | null {
  if (part?.kind !== 'fill' || more.length > 0 || part.outline.length !== 1) return null;
  const edges = edgesOf(part.outline[0]!);
  if (edges.length !== 4 || edges.some(({ piece }) => piece.kind !== 'line')) return null;
  const [barb, otherBarb, notch, front] = edges.map(({ from }) => from).sort((a, b) => a.x - b.x);
  if (!coincide(barb!, point(otherBarb!.x, -otherBarb!.y)) || notch!.y !== 0 || front!.y !== 0) return null;
  const [length, width] = [front!.x - barb!.x, 2 * Math.abs(barb!.y)];
  const isSound = notch!.x > barb!.x && notch!.x < 0 && length < MOST_SLENDER * width && width < MOST_SLENDER * length;
  return isSound ? { back: barb!.x, notch: notch!.x, front: front!.x, width } : null;
}

const isSolid = (ink: Ink | null): boolean => ink !== null && !isGradientInk(ink) && isOpaque(ink);

/** Whether the line keeps its course when TikZ draws its ends back. That bends a curve, whose handles stay. */
function keepsCourse(line: Subpath, atStart: number, atEnd: number): boolean {
  const edges = edgesOf(shortened(line, [atStart, atEnd]));
  return [edges[0], edges.at(-1)].every(
    (edge) => edge && SAMPLES.every((t) => distanceTo([line], pointAt(edge.from, edge.piece, t)) <= TOLERANCE),
  );
}

/** TikZ ends a line in the notch of a `Stealth`, and the canvas at the vertex. Nothing must show the difference. */
function suits(stealth: Stealth, tip: Tip, { outline, fill, line, pen, tips }: ShapePrimitive): boolean {
  const { back, notch, front, width } = stealth;
  const onEnd = (slot: Tip['slot']): number =>
    tips.some((other) => other.slot === slot && other.shape === tip.shape) ? -notch : 0;
  const isAlone = tips.every((other) => other === tip || other.vertex !== tip.vertex);
  const lineEnd = pen.cap === 'butt' ? 0 : pen.width / 2;
  const coversEnd = (width * (front - lineEnd)) / (front - back) >= pen.width - TOLERANCE;
  const shiftsDashes = pen.dash && tip.slot === 'startMarker';
  if (!isAlone || tip.marker.reversed || tip.marker.offset || !coversEnd || shiftsDashes) return false;
  if (fill || !isSolid(line) || !isSolid(tip.ink) || outline.length !== 1) return false;
  return keepsCourse(outline[0]!, onEnd('startMarker'), onEnd('endMarker'));
}

/** The markers that can be written as `Stealth` on every line that ends in them, so that one tip has one spelling. */
export function stealthHeads(primitives: readonly Primitive[]): Map<MarkerShape, Stealth | null> {
  const found = new Map<MarkerShape, Stealth | null>();
  for (const primitive of primitives) {
    if (primitive.kind !== 'shape') continue;
    for (const tip of primitive.tips) {
      if (tip.slot === 'midMarker') continue;
      const stealth = found.has(tip.shape) ? found.get(tip.shape) : stealthOf(tip.shape);
      found.set(tip.shape, stealth && suits(stealth, tip, primitive) ? stealth : null);
    }
  }
  return found;
}
