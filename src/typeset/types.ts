import type { Box } from '../geometry/box';
import type { Matrix } from '../geometry/matrix';
import type { Outline } from '../geometry/outline';
import type { Colour } from '../model/paint';
import type { HAlign, LatexFont, ScreenFont } from '../model/text';

/** A glyph's shape, in em, with y down and the origin on the baseline. Equal shapes are the same object. */
export interface GlyphShape {
  readonly outline: Outline;
  readonly advance: number;
  /** The characters that it stands for: several for a ligature, none for a rule or a part of a tall bracket. */
  readonly text: string;
  /** Where it comes from, for outputs that embed fonts. Null for what no font file holds, such as a rule. */
  readonly font: { readonly file: string; readonly glyphId: number } | null;
}

export interface Glyph {
  readonly shape: GlyphShape;
  /** From the shape's em square to the layout's frame. */
  readonly matrix: Matrix;
  /** Set by `\textcolor` and its kin. Null takes the label's paint. */
  readonly colour: Colour | null;
}

/** Set text, in bp, with y down and the origin at the left end of the baseline. */
export interface TextLayout {
  readonly glyphs: readonly Glyph[];
  /** TeX's box: the advance, and the extent above and below the baseline. For plain text, the font's extent. */
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** The tight box of the outlines. */
  readonly ink: Box | null;
  /** Characters that no font could supply. Each is drawn as an empty frame. */
  readonly missing: string;
}

/** All that decides how a label is typeset, apart from its own source and font. */
export interface TexContext {
  readonly normalSize: number;
  readonly preamble: string;
}

export type Typeset = { readonly layout: TextLayout } | { readonly problem: string };

/**
 * Lays text out with what has been loaded so far. A call that needs more starts loading it and returns undefined;
 * ask again after `settled`. Results are cached, so the same question gets the same object.
 */
export interface Typesetter {
  /** As FlowframTk's canvas: a whole number of bp to the em, no kerning, one glyph a character, spaces included. */
  plain(text: string, font: ScreenFont): TextLayout | undefined;
  /** As pdflatex, or the reason why not. `hAlign` lines up a label of several lines; left, if not given. */
  latex(source: string, font: LatexFont & { readonly hAlign?: HAlign }, context: TexContext): Typeset | undefined;
  /** The bytes of a font file that a glyph names. */
  fontBytes(file: string): Promise<Uint8Array>;
  /** Resolves when nothing is loading any more. It never rejects: a failed load shows in the results. */
  settled(): Promise<void>;
}
