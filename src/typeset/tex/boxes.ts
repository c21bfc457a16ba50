import { boxAt, transformBox } from '../../geometry/box';
import { compose, type Matrix } from '../../geometry/matrix';
import { rectangle } from '../../geometry/shapes';
import type { Colour } from '../../model/paint';
import type { TexFont } from '../fonts/texFonts';
import { mapLoading } from '../loading';
import type { Glyph, GlyphShape } from '../types';
import { fail } from './problem';

/** A glyph whose outline is fetched only when the whole label has been laid out. */
interface Mark {
  readonly shape: () => GlyphShape;
  readonly colour: Colour | null;
}

export interface Part {
  readonly matrix: Matrix;
  readonly content: TexBox | Mark;
}

/** As in TeX, in pt. Its parts are placed with y down, from the left end of its baseline. */
export interface TexBox {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly parts: readonly Part[];
}

const RULE: GlyphShape = { outline: [rectangle(boxAt(0, -1, 1, 1))], advance: 1, text: '', font: null };

export const blank = (width: number, height = 0, depth = 0): TexBox => ({ width, height, depth, parts: [] });

export const totalHeight = ({ height, depth }: TexBox): number => height + depth;

export const place = (content: TexBox, x: number, raise = 0): Part => ({ matrix: [1, 0, 0, 1, x, -raise], content });

export const glyphPart = (shape: () => GlyphShape, size: number, colour: Colour | null): Part => ({
  matrix: [size, 0, 0, size, 0, 0],
  content: { shape, colour },
});

export function characterBox(font: TexFont, slot: number, meaning: string, colour: Colour | null): TexBox {
  const metrics = font.metrics.character(slot);
  if (!metrics) return blank(0);
  const { size } = font;
  return {
    width: metrics.width * size,
    height: metrics.height * size,
    depth: metrics.depth * size,
    parts: [glyphPart(() => font.shape(slot, meaning), size, colour)],
  };
}

export const italicCorrection = (font: TexFont, slot: number): number =>
  (font.metrics.character(slot)?.italicCorrection ?? 0) * font.size;

/** `\fontdimen n`, in pt. */
export const fontDimension = (font: TexFont, n: number): number => font.metrics.parameter(n) * font.size;

export function rule(width: number, height: number, depth: number, colour: Colour | null): TexBox {
  const part: Part = { matrix: [width, 0, 0, height + depth, 0, depth], content: { shape: () => RULE, colour } };
  return { width, height, depth, parts: width > 0 && height + depth > 0 ? [part] : [] };
}

/** `\hbox`: side by side. A number is a space. */
export function row(items: readonly (TexBox | number)[]): TexBox {
  const parts: Part[] = [];
  let [width, height, depth] = [0, 0, 0];
  for (const item of items) {
    if (typeof item === 'number') {
      width += item;
      continue;
    }
    parts.push(place(item, width));
    width += item.width;
    height = Math.max(height, item.height);
    depth = Math.max(depth, item.depth);
  }
  return { width, height, depth, parts };
}

export const raised = (box: TexBox, by: number): TexBox => ({
  width: box.width,
  height: box.height + by,
  depth: box.depth - by,
  parts: [place(box, 0, by)],
});

/** `\vbox`: one below the other, on the baseline of the item at `anchor`. A number is a space. */
export function column(items: readonly (TexBox | number)[], anchor = items.length - 1): TexBox {
  const baselines: number[] = [];
  let total = 0;
  for (const item of items) {
    baselines.push(total + (typeof item === 'number' ? item : item.height));
    total += typeof item === 'number' ? item : totalHeight(item);
  }
  const height = baselines[anchor] ?? 0;
  return {
    width: items.reduce<number>((widest, item) => Math.max(widest, typeof item === 'number' ? 0 : item.width), 0),
    height,
    depth: total - height,
    parts: items.flatMap((item, i) => (typeof item === 'number' ? [] : [place(item, 0, height - baselines[i]!)])),
  };
}

/** Where `l`, `c` and `r` put something, as the share of the spare room that is to its left. */
export const ALIGNMENTS: Readonly<Record<string, number>> = { l: 0, c: 0.5, r: 1 };

/** The box in the middle of a new width, or at another share of it. */
export const widened = (box: TexBox, width: number, share = 0.5): TexBox => ({
  ...box,
  width,
  parts: [place(box, share * (width - box.width))],
});

/** The boxes one over another, with their left ends and baselines together. */
export const overlaid = (first: TexBox, ...others: TexBox[]): TexBox => ({
  ...row([...others.map((box) => ({ ...box, width: 0 })), first]),
  parts: [first, ...others].map((box) => place(box, 0)),
});

/** `\vcenter`. */
export const centredOn = (box: TexBox, axis: number): TexBox => raised(box, axis - (box.height - box.depth) / 2);

/** As graphicx does it: the new box is the hull of the old one, and starts at its left edge. */
export function transformed(box: TexBox, matrix: Matrix): TexBox {
  const { minX, minY, maxX, maxY } = transformBox(matrix, boxAt(0, -box.height, box.width, totalHeight(box)));
  return {
    width: maxX - minX,
    height: -minY,
    depth: maxY,
    parts: [{ matrix: compose([1, 0, 0, 1, -minX, 0], matrix), content: box }],
  };
}

/** A box can be used many times over, so a short source can stand for more than there is time to draw. */
const MAX_BOXES = 200_000;

export function glyphsOf(box: TexBox, frame: Matrix): Glyph[] {
  const marks: { matrix: Matrix; mark: Mark }[] = [];
  let visits = 0;
  const collect = ({ parts }: TexBox, outer: Matrix): void => {
    if (++visits > MAX_BOXES) fail('The label is too long');
    for (const { matrix, content } of parts) {
      if ('parts' in content) collect(content, compose(outer, matrix));
      else marks.push({ matrix: compose(outer, matrix), mark: content });
    }
  };
  collect(box, frame);
  return mapLoading(marks, ({ matrix, mark }) => ({ shape: mark.shape(), matrix, colour: mark.colour }));
}
