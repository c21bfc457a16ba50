import { FormatError } from '../../codec/errors';
import { MAX_SEGMENTS } from '../../codec/limits';
import type { Box } from '../../geometry/box';
import type { Matrix } from '../../geometry/matrix';
import type { DrawingObject } from '../../model/objects';
import type { Paint } from '../../model/paint';
import type { Size } from '../../model/paper';
import type { ScreenFont } from '../../model/text';
import type { TextLayout } from '../../typeset/types';
import type { Clip } from './clipping';
import type { Losses } from './losses';
import { fontSizeOf, type Style, type Styles } from './style';
import { lengthFrom } from './values';
import type { SvgDocument, SvgElement } from './xml';

/** One pass over one file. */
export interface Reading {
  readonly name: string;
  readonly document: SvgDocument;
  readonly styles: Styles;
  readonly losses: Losses;
  readonly images: Map<string, Uint8Array>;
  /** The elements that are being drawn, by which cycles are found and depth is measured. */
  readonly active: Set<SvgElement>;
  /** Undefined while a font loads, or if there are no fonts. */
  layOut(text: string, font: ScreenFont): TextLayout | undefined;
  /** Draws an element under its parent. */
  draw(element: SvgElement, parent: Context): DrawingObject[];
  /** In segments. */
  spent: number;
}

/** Where and how an element is drawn. */
export interface Context {
  readonly reading: Reading;
  readonly style: Style;
  /** From user units to the page. */
  readonly matrix: Matrix;
  /** What percentages refer to, in user units. */
  readonly viewport: Size;
  /** Of the element and all its ancestors together. */
  readonly opacity: number;
  readonly clips: readonly Clip[];
  /** Whether only geometry is wanted, as for a clip. */
  readonly isBare: boolean;
  /** What `context-fill` and `context-stroke` stand for. */
  readonly host: Readonly<Record<'fill' | 'stroke', (pageBox: Box) => Paint>> | null;
}

/** Counts work against the format's limit, so that a small file cannot expand without end. */
export function spend(reading: Reading, segments: number): void {
  reading.spent += segments;
  if (reading.spent <= MAX_SEGMENTS) return;
  throw new FormatError(
    `${reading.name}: the SVG, with its copies and markers expanded, is beyond the limit of ${MAX_SEGMENTS / 1e6} million segments.`,
  );
}

/** The element of this file that a link names, if it is of one of the kinds given. */
export function follow({ document, losses }: Reading, link: string, ...kinds: string[]): SvgElement | undefined {
  const isLocal = link.trim().startsWith('#');
  const target = isLocal ? document.byId.get(link.trim().slice(1)) : undefined;
  if (target && (kinds.length === 0 || kinds.includes(target.name))) return target;
  losses.add(isLocal ? 'dangling' : 'outside');
  return undefined;
}

export type Axis = 'x' | 'y' | 'diagonal';

/** In user units. */
export function lengthIn({ viewport, style }: Context, text: string | undefined, axis: Axis): number | undefined {
  const { width, height } = viewport;
  const whole = axis === 'x' ? width : axis === 'y' ? height : Math.hypot(width, height) / Math.SQRT2;
  return lengthFrom(text, whole, fontSizeOf(style));
}
