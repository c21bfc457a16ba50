import { contours } from 'd3-contour';
import { point, type Point } from '../../geometry/point';
import { polygon } from '../../geometry/shapes';
import type { FaceStyle, SystemGlyph } from '../host';

/** Pixels to the em. The canvas is three em wide and two high, to hold wide signs and tall stacks of accents. */
const EM = 192;
const [WIDTH, HEIGHT, LEFT, BASELINE] = [3 * EM, 2 * EM, EM / 2, 1.375 * EM];
/** How far, in pixels, dropping a corner may move the contour. */
const TOLERANCE = 0.2;
/** No font has this, so it shows what the system draws for a character that it lacks. */
const NON_CHARACTER = '\u{10ffff}';

/** The part of a 2D canvas that tracing needs. */
export interface TextCanvas {
  font: string;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { width: number };
  getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
}

function coverage(canvas: TextCanvas, character: string): number[] {
  canvas.clearRect(0, 0, WIDTH, HEIGHT);
  canvas.fillText(character, LEFT, BASELINE);
  const { data } = canvas.getImageData(0, 0, WIDTH, HEIGHT);
  const alphas = new Array<number>(WIDTH * HEIGHT);
  for (let i = 0; i < alphas.length; i++) alphas[i] = data[4 * i + 3]!;
  return alphas;
}

/** Douglas and Peucker's simplification, which leaves out the last corner. */
function simplify(corners: readonly Point[]): Point[] {
  const [first, last] = [corners[0]!, corners.at(-1)!];
  const length = Math.hypot(last.x - first.x, last.y - first.y);
  const offsets = corners.map(({ x, y }) =>
    length === 0
      ? Math.hypot(x - first.x, y - first.y)
      : Math.abs((x - first.x) * (last.y - first.y) - (y - first.y) * (last.x - first.x)) / length,
  );
  const worst = Math.max(...offsets);
  if (worst <= TOLERANCE) return [first];
  const split = offsets.indexOf(worst);
  return [...simplify(corners.slice(0, split + 1)), ...simplify(corners.slice(split))];
}

/** Gets outlines from a canvas, which draws in the system's fonts but does not give them away. */
export function createGlyphTracer(
  makeCanvas: (width: number, height: number) => TextCanvas,
): (character: string, style: FaceStyle) => SystemGlyph | null {
  const canvas = makeCanvas(WIDTH, HEIGHT);
  const families = { serif: 'serif', sans: 'sans-serif', mono: 'monospace' };
  const lacking = new Map<string, number[]>();
  return (character, { family, bold, italic }) => {
    const font = `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${EM}px ${families[family]}`;
    canvas.font = font;
    if (!lacking.has(font)) lacking.set(font, coverage(canvas, NON_CHARACTER));
    const alphas = coverage(canvas, character);
    const isLacking = lacking.get(font)!.every((alpha, i) => alpha === alphas[i]);
    if (isLacking && !/\s/.test(character)) return null;
    const rings = contours().size([WIDTH, HEIGHT]).contour(alphas, 127.5).coordinates.flat();
    const outline = rings
      .map((ring) => simplify(ring.map(([x, y]) => point(x!, y!))))
      .map((corners) => polygon(corners.map(({ x, y }) => point((x - LEFT) / EM, (y - BASELINE) / EM))));
    return { outline, advance: canvas.measureText(character).width / EM };
  };
}
