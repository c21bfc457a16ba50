import { heightOf, widthOf } from '../../geometry/box';
import { offsetOf } from '../../geometry/matrix';
import { controlBox, outlineBox, type Outline } from '../../geometry/outline';
import { toRgb } from '../../model/colour';
import type { GradientInk } from '../../scene/types';
import { isOpaque } from '../tex/palette';
import { isCmykGradient, shadingFrame } from '../tex/shadings';
import { coordinate } from './paths';
import { bracketed } from './statement';
import { linearOptions } from './transforms';
import type { Writing } from './writing';

/** By what part of its length a gradient may be out of place, without a change of colour that shows. */
const SLACK = 0.015;

/** PGF cannot fit a shading to a path that is thinner or larger than this, in bp. */
const [THINNEST, LARGEST] = [1, 4000];

/** TikZ's own options, which fit the gradient to the path's box. Null if they would not give the same picture. */
export function sideColours(ink: GradientInk, outline: Outline, { palette, space, inCopy }: Writing): string[] | null {
  const box = controlBox(outline);
  if (
    ink.kind !== 'linear' ||
    !box ||
    inCopy ||
    isCmykGradient(ink) ||
    !ink.stops.every(({ colour }) => isOpaque(colour))
  )
    return null;
  const sides = [widthOf(box), heightOf(box)].map((side) => side * space.scale);
  if (Math.min(...sides) < THINNEST || Math.max(...sides) > LARGEST) return null;
  const { from, to } = ink;
  if (from.x !== to.x && from.y !== to.y) return null;
  const [start, end, low, high] =
    from.y === to.y ? [from.x, to.x, box.minX, box.maxX] : [from.y, to.y, box.minY, box.maxY];
  const miss = Math.max(Math.abs(Math.min(start, end) - low), Math.abs(Math.max(start, end) - high));
  if (miss > SLACK * (high - low)) return null;

  const colours = ink.stops.map(({ colour }) => palette.name(toRgb(colour)));
  if (start > end) colours.reverse();
  const [first, last] = from.y === to.y ? ['left', 'right'] : ['top', 'bottom'];
  const middle = colours.length === 3 ? [`middle color=${colours[1]}`] : [];
  return [`${first} color=${colours[0]}`, `${last} color=${colours.at(-1)}`, ...middle];
}

/** Any gradient, as a pic that shows through the path. */
export function gradientPicture(
  ink: GradientInk,
  outline: Outline,
  { space, shadings, definitions }: Writing,
): string[] {
  const box = outlineBox(outline);
  if (!box) return [];
  const { name, code } = shadings.of(ink);
  const pic = definitions.pic(name, ['\\pgflowlevelsynccm', ...code]);
  const frame = space.shrunk(shadingFrame(ink, box));
  const placing = bracketed(['transform shape', ...linearOptions(frame)]);
  return [`path picture={\\pic${placing} at ${coordinate(offsetOf(frame), space)} {${pic}};}`];
}
