import { SIZE_SCALES, sizeScale } from '../../model/fontSizes';
import type { Colour } from '../../model/paint';
import { T1 } from '../fonts/encodings';
import type { TexFont, TexFonts, TextFace } from '../fonts/texFonts';
import type { Hyphenator } from '../paragraph/hyphenation';
import { fontDimension, type TexBox } from './boxes';
import { Input, type Budget, type Definitions } from './input';
import type { Alignment, LineItem } from './items';
import type { Token } from './tokens';

/** The typesetting of one label. Text and maths hold each other, and reach each other through this. */
export interface Job {
  readonly fonts: TexFonts;
  readonly definitions: Definitions;
  readonly budget: Budget;
  readonly normalSize: number;
  /** The characters that no font has. */
  readonly missing: Set<string>;
  readonly hyphenator: () => Hyphenator;
  isBuiltIn(command: Token): boolean;
  setText(tokens: readonly Token[], setting: Setting): TexBox;
  setLines(tokens: readonly Token[], width: number, setting: Setting): (TexBox | number)[];
  setMaths(tokens: readonly Token[], setting: Setting): LineItem[];
}

/** All that a pair of braces keeps local. Sizes are in pt. */
export interface Setting extends TextFace {
  readonly job: Job;
  readonly size: number;
  readonly baselineSkip: number;
  readonly colour: Colour | null;
  readonly frenchSpacing: boolean;
  readonly boldMaths: boolean;
  readonly alignment: Alignment;
  /** Only within a box of paragraphs. */
  readonly lineWidth?: number;
}

export const textFont = (setting: Setting): TexFont => setting.job.fonts.text(setting, setting.size, T1);

/** The height of a fraction's bar, on which tables and boxes are centred. */
export const axisOf = ({ job, boldMaths, size }: Setting): number =>
  fontDimension(job.fonts.maths('symbols', boldMaths, size), 22);

export const inputOf = (tokens: readonly Token[], { job }: Setting): Input =>
  new Input(tokens, job.definitions, job.budget);

/** For each size that LaTeX knows, those of its scripts and of their scripts. */
// prettier-ignore
const SCRIPT_SIZES = new Map([
  [5, [5, 5]], [6, [5, 5]], [7, [5, 5]], [8, [6, 5]], [9, [6, 5]], [10, [7, 5]], [10.95, [8, 6]], [12, [8, 6]],
  [14.4, [10, 7]], [17.28, [12, 10]], [20.74, [14.4, 12]], [24.88, [20.74, 17.28]],
]);

/** The a0poster class has these as well. */
// prettier-ignore
const POSTER_SCRIPT_SIZES = new Map([
  ...SCRIPT_SIZES, [24.88, [20.74, 14.4]], [29.86, [20.74, 14.4]], [35.83, [24.88, 17.28]], [43, [35.83, 24.88]],
  [51.6, [35.83, 24.88]],
  [61.92, [43, 29.86]], [74.3, [51.6, 35.83]], [89.16, [61.92, 43]],
  [107, [74.3, 51.6]],
]);

/** The size of a script, at a depth of 1 or 2. */
export function scriptSize({ size, job }: Setting, depth: 1 | 2): number {
  const known = sizeScale(job.normalSize) === SIZE_SCALES.at(-1) ? POSTER_SCRIPT_SIZES : SCRIPT_SIZES;
  return known.get(size)?.[depth - 1] ?? size * (depth === 1 ? 0.7 : 0.5);
}
