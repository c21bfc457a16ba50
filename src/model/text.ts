import type { Matrix } from '../geometry/matrix';
import type { Length } from '../geometry/units';
import type { Paint } from './paint';

// Each list is in the order of its codes in a file.
export const FONT_SHAPES = ['upright', 'emphasised', 'italic', 'slanted', 'small-caps'] as const;
export const FONT_WEIGHTS = ['medium', 'bold'] as const;
export const H_ALIGNS = ['left', 'centre', 'right'] as const;
export const V_ALIGNS = ['top', 'middle', 'baseline', 'bottom'] as const;

export type HAlign = (typeof H_ALIGNS)[number];
export type VAlign = (typeof V_ALIGNS)[number];

/** The font of the plain view. It plays no part in what LaTeX prints. */
export interface ScreenFont {
  /** A system font's name, or Serif, SansSerif or Monospaced. */
  readonly family: string;
  readonly shape: (typeof FONT_SHAPES)[number];
  readonly weight: (typeof FONT_WEIGHTS)[number];
  readonly size: Length;
}

/** Four free pieces of LaTeX that choose the font, such as `\rmfamily`, `\bfseries`, `\upshape` and `\large`. */
export interface LatexFont {
  readonly family: string;
  readonly series: string;
  readonly shape: string;
  readonly size: string;
}

export interface LatexText extends LatexFont {
  /** With `vAlign`, the point of the label that is pinned to the page. */
  readonly hAlign: HAlign;
  readonly vAlign: VAlign;
  /** Empty means the same as the screen text. */
  readonly text: string;
}

/** What a text area and a text path have in common. */
export interface Lettering {
  /** The screen text, which the plain view shows. */
  readonly text: string;
  readonly font: ScreenFont;
  readonly latex: LatexText;
  readonly transform: Matrix;
  readonly paint: Paint;
  /** If set, the glyphs are filled with `fill` and stroked with `paint`. */
  readonly outline: { readonly fill: Paint } | null;
}

/** What a file means when it stores no LaTeX data. */
export const DEFAULT_LATEX: LatexText = {
  family: '\\rmfamily',
  series: '\\mdseries',
  shape: '\\upshape',
  size: '\\normalsize',
  hAlign: 'left',
  vAlign: 'baseline',
  text: '',
};

/** The text that LaTeX is given, before the rule for bare special characters is applied. */
export const labelSource = ({ latex, text }: Lettering): string => latex.text || text;

/** The look of a label, without its words or its place. `latex.text` plays no part. */
export type LabelStyle = Pick<Lettering, 'font' | 'latex' | 'paint' | 'outline'>;
