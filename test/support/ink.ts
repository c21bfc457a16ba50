import { createCanvas, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { centreOf, heightOf, widthOf, type Box } from '../../src/geometry/box';
import { trace, type FillRule, type Outline } from '../../src/geometry/outline';

/** An area of the page: what filling `path` by `rule` covers. */
export interface Ink {
  readonly path: Path2D;
  readonly rule: FillRule;
}

export function inkOf(outline: Outline, rule: FillRule = 'nonzero'): Ink {
  const path = new Path2D();
  trace(outline, path);
  return { path, rule };
}

const PIXELS = 400;
const context = createCanvas(PIXELS, PIXELS).getContext('2d');

/** The length of one pixel when `box` is compared. A tolerance below this measures nothing but antialiasing. */
export const pixelOf = (box: Box): number => Math.max(widthOf(box), heightOf(box)) / PIXELS;

function look(box: Box): SKRSContext2D {
  const [scale, centre] = [1 / pixelOf(box), centreOf(box)];
  context.reset();
  context.setTransform(scale, 0, 0, scale, PIXELS / 2 - scale * centre.x, PIXELS / 2 - scale * centre.y);
  return context;
}

/** How many pixels of `ink` lie further than `tolerance` from `other`. */
function strayPixels(ink: Ink, other: Ink, box: Box, tolerance: number): number {
  const page = look(box);
  page.fill(ink.path, ink.rule);
  page.globalCompositeOperation = 'destination-out';
  page.fill(other.path, other.rule);
  Object.assign(page, { lineWidth: 2 * tolerance, lineJoin: 'round', lineCap: 'round' });
  page.stroke(other.path);
  const { data } = page.getImageData(0, 0, PIXELS, PIXELS);
  let count = 0;
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]! > 127) count++;
  return count;
}

/** How many pixels within `box` belong to one area and lie further than `tolerance` from the other. */
export const differingPixels = (a: Ink, b: Ink, box: Box, tolerance: number): number =>
  strayPixels(a, b, box, tolerance) + strayPixels(b, a, box, tolerance);
