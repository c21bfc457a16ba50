import { compose, invert, linearPart, meanScale, translation, type Matrix } from '../../geometry/matrix';
import type { Outline } from '../../geometry/outline';
import { point } from '../../geometry/point';
import type { Colour } from '../../model/paint';
import type { TexSettings } from '../../model/picture';
import { DEFAULT_LATEX, labelSource, type HAlign, type LatexFont, type VAlign } from '../../model/text';
import type { SceneContext } from '../../scene/context';
import { isGradientInk } from '../../scene/ink';
import { glyphsOutline, TEXT_OUTLINE_PEN } from '../../scene/lettering';
import type { Ink, ShapePrimitive, TextPrimitive } from '../../scene/types';
import { toLatex } from '../../typeset/source';
import { characterInText } from '../../typeset/source/characters';
import { namesIn } from '../../typeset/source/packages';
import type { Glyph, Typeset } from '../../typeset/types';
import { quoted } from '../figure';
import { packagesFor, type Packages } from './packages';
import type { Space } from './space';

/** Text for TeX to set, pinned at the origin of `frame`. */
export interface Label {
  readonly latex: string;
  readonly frame: Matrix;
  readonly colour: Colour;
}

/** What a text primitive becomes: labels in one font and alignment, and outlines for what cannot stay text. */
export interface SetText {
  /** The declarations that differ from ordinary text. */
  readonly font: string;
  readonly hAlign: HAlign;
  readonly vAlign: VAlign;
  readonly labels: readonly Label[];
  readonly outlines: readonly ShapePrimitive[];
}

const FONT_PARTS = ['family', 'series', 'shape', 'size'] as const;

/** The defaults are left out, so that a label looks like the text round it. */
function fontCode(font: LatexFont): string {
  const declarations = FONT_PARTS.map((part) => font[part].trim()).filter(
    (code, i) => code !== DEFAULT_LATEX[FONT_PARTS[i]!],
  );
  return toLatex(declarations.join('')).latex;
}

/** TeX's arithmetic holds for labels between these scales, and up to this size in bp. */
const [SMALLEST_SCALE, LARGEST_SIZE] = [0.002, 14_400];

const outlinesOf = (outline: Outline, fill: Ink | null, line: Ink | null): ShapePrimitive[] =>
  outline.length > 0
    ? [{ kind: 'shape', outline, fillRule: 'nonzero', fill, line, pen: TEXT_OUTLINE_PEN, tips: [] }]
    : [];

const solid = (ink: Ink): Colour => (isGradientInk(ink) ? ink.stops[0]!.colour : ink);

const codeOfCharacters = (text: string): string =>
  [...text].map((character) => characterInText(character) ?? '').join('');

/** How a glyph's characters come out when they are set alone, in the font of their text. */
const setAlone = ({ shape }: Glyph, text: TextPrimitive, { sources, tex }: SceneContext): Typeset | undefined =>
  sources.typesetter.latex(codeOfCharacters(shape.text), text.lettering.latex, tex);

/** Loads what it takes to tell which glyphs of a text on a path are plain characters. */
export async function loadLetters(texts: readonly TextPrimitive[], context: SceneContext): Promise<void> {
  for (const text of texts) if (!text.pin) text.glyphs.forEach((glyph) => setAlone(glyph, text, context));
  await context.sources.typesetter.settled();
}

/** Turns a figure's text into what TeX is to set. */
export class Labels {
  /** The names of the labels' commands and environments. */
  readonly names = new Set<string>();
  /** The labels that Ajar cannot typeset, each with the reason. */
  readonly unchecked = new Map<string, string>();
  /** Whether any label has a command, which might be the preamble's. */
  haveCommands = false;
  areUsed = false;

  constructor(
    private readonly context: SceneContext,
    private readonly space: Space,
    private readonly warnings: Set<string>,
  ) {}

  set(text: TextPrimitive): SetText {
    const { latex } = text.lettering;
    const parts = text.pin ? this.straight(text) : this.alongPath(text);
    this.areUsed ||= parts.labels.length > 0;
    const alignment = text.pin ? latex : ({ hAlign: 'centre', vAlign: 'baseline' } as const);
    return { ...parts, font: fontCode(latex), hAlign: alignment.hAlign, vAlign: alignment.vAlign };
  }

  packages(tex: TexSettings): Packages {
    return packagesFor(this.names, tex);
  }

  private straight(text: TextPrimitive): Pick<SetText, 'labels' | 'outlines'> {
    const { lettering, fill, line, pin, problem } = text;
    const ink = line ?? fill;
    if (!ink || !pin) return { labels: [], outlines: [] };
    const frame = this.space.shrunk(compose(translation(pin.anchor), linearPart(lettering.transform)));
    const isPlain = !line && !isGradientInk(ink);
    const size = Math.max(pin.layout.width, pin.layout.height + pin.layout.depth, 1);
    if ((!isPlain && !problem) || !fitsTex(frame, size)) return { labels: [], outlines: this.outlined(text) };

    const source = labelSource(lettering);
    if (!isPlain) {
      this.warnings.add(
        `The label ${quoted(source)} is set in one plain colour, because Ajar cannot trace it: ${problem}`,
      );
    } else if (problem) this.unchecked.set(source, problem);
    return { labels: [{ latex: this.code(source, lettering.latex.hAlign), frame, colour: solid(ink) }], outlines: [] };
  }

  private alongPath(text: TextPrimitive): Pick<SetText, 'labels' | 'outlines'> {
    const { fill, line, problem } = text;
    if (!fill || line || isGradientInk(fill) || problem) return { labels: [], outlines: this.outlined(text) };
    const labels: Label[] = [];
    const others: Glyph[] = [];
    for (const glyph of text.glyphs) {
      if (glyph.shape.outline.length === 0) continue;
      const frame = this.letterFrame(glyph, text);
      if (frame)
        labels.push({ latex: this.code(codeOfCharacters(glyph.shape.text)), frame, colour: colourOf(glyph, fill) });
      else others.push(glyph);
    }
    return { labels, outlines: this.outlined({ ...text, glyphs: others }) };
  }

  /** The frame at the middle of a glyph's baseline, if its characters alone give that very glyph. */
  private letterFrame(glyph: Glyph, text: TextPrimitive): Matrix | null {
    const alone = setAlone(glyph, text, this.context);
    if (!alone || !('layout' in alone)) return null;
    const [twin, ...more] = alone.layout.glyphs;
    const toEm = twin?.shape === glyph.shape && more.length === 0 && invert(twin.matrix);
    if (!toEm) return null;
    const middle = translation(point(alone.layout.width / 2, 0));
    const frame = this.space.shrunk(compose(text.matrix, glyph.matrix, toEm, middle));
    return fitsTex(frame, alone.layout.width) ? frame : null;
  }

  private outlined({ glyphs, matrix, fill, line }: TextPrimitive): ShapePrimitive[] {
    if (line || (fill && isGradientInk(fill))) return outlinesOf(glyphsOutline(glyphs, matrix), fill, line);
    if (!fill) return [];
    return [...new Set(glyphs.map((glyph) => glyph.colour))].flatMap((colour) => {
      const alike = glyphs.filter((glyph) => glyph.colour === colour);
      return outlinesOf(glyphsOutline(alike, matrix), colourOf(alike[0]!, fill), null);
    });
  }

  private code(source: string, hAlign?: HAlign): string {
    const { latex, unsupported } = toLatex(source, hAlign);
    for (const name of namesIn(latex)) this.names.add(name);
    this.haveCommands ||= /\\[a-zA-Z]/.test(source);
    if (unsupported.length > 0) {
      this.warnings.add(
        `pdflatex cannot set ${quoted(unsupported.join(''))}, so the label ${quoted(source)} has a question mark for each.`,
      );
    }
    return latex;
  }
}

const colourOf = (glyph: Glyph, colour: Colour): Colour =>
  glyph.colour ? { ...glyph.colour, alpha: colour.alpha } : colour;

function fitsTex(frame: Matrix, size: number): boolean {
  const stretch = Math.max(1, ...frame.slice(0, 4).map(Math.abs));
  return meanScale(frame) >= SMALLEST_SCALE && size * stretch <= LARGEST_SIZE;
}
