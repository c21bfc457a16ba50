import { grow, type Box } from '../../geometry/box';
import { dashOutline } from '../../geometry/dash';
import { decimal } from '../../geometry/decimal';
import { compose, IDENTITY, invert, type Matrix } from '../../geometry/matrix';
import { outlineBox, type FillRule, type Outline } from '../../geometry/outline';
import type { Pen } from '../../geometry/stroke';
import { strokeBox } from '../../geometry/strokeBox';
import { BLACK, type Colour } from '../../model/paint';
import { letteringOf } from '../../model/tree';
import type { LoadedImage } from '../../scene/images';
import { isGradientInk } from '../../scene/ink';
import { primitivesOf } from '../../scene/leaves';
import { glyphsOutline } from '../../scene/lettering';
import type { Painter } from '../../scene/painter';
import type { Ink, SceneNode } from '../../scene/types';
import type { Glyph } from '../../typeset/types';
import { matrixText, placesUnder } from '../numbers';
import { colourOperator, operatorFor, type Use } from './colour';
import type { PdfFile } from './file';
import type { FontGlyphs } from './fonts';
import { gradientMask, gradientPattern } from './gradients';
import type { PdfImage } from './images';
import { needsOwnDashes, pathOperators, penOperators } from './operators';
import { textRuns, wordsSpan } from './text';

export interface PageParts {
  readonly file: PdfFile;
  readonly fonts: FontGlyphs;
  readonly images: ReadonlyMap<LoadedImage, PdfImage>;
  /** From the drawing's page to PDF's own frame, which has y up. */
  readonly toPaper: Matrix;
}

const ALPHA_KEYS = { fill: 'ca', stroke: 'CA' } as const;

const byRule = (operator: string, rule: FillRule): string => (rule === 'evenodd' ? `${operator}*` : operator);
const isOpaqueColour = (ink: Ink): boolean => !isGradientInk(ink) && ink.alpha === 1;

export class PdfPainter implements Painter {
  readonly lines: string[] = [];
  /** What each part of the graphics state was last set to, so that it is not set again. */
  private state: Record<string, string> = { ca: '1', CA: '1' };
  private toPage = IDENTITY;
  private places = placesUnder(IDENTITY);
  private hasShownText = false;
  private isOnPath = false;
  /** An opaque stroke that follows straight on an opaque fill of the same outline shares its path. */
  private lastFill: { outline: Outline; rule: FillRule; path: string; line: number } | null = null;

  constructor(private readonly page: PageParts) {}

  fill(outline: Outline, rule: FillRule, ink: Ink): void {
    if (outline.length === 0) return;
    const path = pathOperators(outline, this.places);
    this.paint('fill', ink, path + byRule('f', rule), () => outlineBox(outline));
    this.lastFill = isOpaqueColour(ink) ? { outline, rule, path, line: this.lines.length - 1 } : null;
  }

  stroke(outline: Outline, pen: Pen, ink: Ink): void {
    if (outline.length === 0) return;
    if (needsOwnDashes(outline, pen)) return this.stroke(dashOutline(outline, pen.dash!), { ...pen, dash: null }, ink);
    const { lastFill } = this;
    const isShared = isOpaqueColour(ink) && lastFill?.outline === outline && lastFill.line === this.lines.length - 1;
    if (isShared) this.lines.pop();
    this.lastFill = null;
    for (const [part, operator] of Object.entries(penOperators(pen, this.places))) this.set(part, operator);
    const operators = isShared ? lastFill.path + byRule('B', lastFill.rule) : `${pathOperators(outline, this.places)}S`;
    this.paint('stroke', ink, operators, () => strokeBox(outline, { ...pen, dash: null }));
  }

  glyphs(glyphs: readonly Glyph[], matrix: Matrix, colour: Colour): void {
    if (!invert(matrix)) return;
    const colourOf = (own: Colour | null): Colour => (own ? { ...own, alpha: colour.alpha } : colour);
    this.asText(glyphs, () => {
      // Glyphs keep their order, because a box's background is a glyph too.
      let start = 0;
      glyphs.forEach((glyph, i) => {
        if (this.page.fonts.has(glyph.shape) || glyph.shape.outline.length === 0) return;
        this.showText(glyphs.slice(start, i), matrix, colourOf);
        this.fill(glyphsOutline([glyph], matrix), 'nonzero', colourOf(glyph.colour));
        start = i + 1;
      });
      this.showText(glyphs.slice(start), matrix, colourOf);
    });
  }

  image(image: LoadedImage, matrix: Matrix): void {
    const { object, matrix: toPixels } = this.page.images.get(image)!;
    const name = this.page.file.resource('XObject', String(object), () => object);
    this.setAlpha('fill', 1);
    this.transformed(compose(matrix, toPixels), () => this.lines.push(`${name} Do`));
  }

  clip(outline: Outline, rule: FillRule): void {
    this.lines.push(`${pathOperators(outline, this.places) || '0 0 0 0 re '}${byRule('W', rule)} n`);
  }

  transformed(matrix: Matrix, paint: () => void): void {
    if (!invert(matrix)) return;
    this.saved(() => {
      this.lines.push(`${matrixText(matrix, this.places)} cm`);
      this.toPage = compose(this.toPage, matrix);
      this.places = placesUnder(this.toPage);
      paint();
    });
  }

  /** Outlined and shaded text is painted as paths, so it gets invisible glyphs for selecting and searching. */
  object(node: SceneNode, paint: () => void): void {
    [this.hasShownText, this.lastFill] = [false, null];
    this.isOnPath = letteringOf(node.object)?.kind === 'text-path';
    paint();
    if (this.hasShownText || node.object.kind === 'group' || node.object.kind === 'path') return;
    const text = primitivesOf(node).find((primitive) => primitive.kind === 'text');
    if (!text || !(text.fill || text.line) || !invert(text.matrix)) return;
    this.saved(() => {
      this.lines.push('3 Tr');
      this.asText(text.glyphs, () => this.showText(text.glyphs, text.matrix, () => BLACK));
    });
  }

  private asText(glyphs: readonly Glyph[], show: () => void): void {
    this.hasShownText = true;
    if (this.isOnPath) this.lines.push(wordsSpan(glyphs));
    show();
    if (this.isOnPath) this.lines.push('EMC');
  }

  private showText(glyphs: readonly Glyph[], matrix: Matrix, colourOf: (own: Colour | null) => Colour): void {
    const runs = textRuns(glyphs, matrix, this.page.fonts, this.places);
    if (runs.length === 0) return;
    this.lines.push('BT');
    for (const { colour, operators } of runs) {
      this.setColour('fill', colourOf(colour));
      this.lines.push(operators);
    }
    this.lines.push('ET');
  }

  private paint(use: Use, ink: Ink, operators: string, boxOf: () => Box | null): void {
    if (!isGradientInk(ink)) {
      this.setColour(use, ink);
      this.lines.push(operators);
      return;
    }
    const { file, toPaper } = this.page;
    const { alpha } = ink.stops[0]!.colour;
    const maskedBox = ink.stops.some(({ colour }) => colour.alpha !== alpha) ? boxOf() : null;
    const pattern = gradientPattern(file, ink, compose(toPaper, this.toPage));
    // Some viewers apply the fill's alpha to a mask, even for a stroke.
    if (maskedBox) this.setAlpha('fill', 1);
    this.setAlpha(use, maskedBox ? 1 : alpha);
    this.saved(() => {
      if (maskedBox) this.lines.push(`${gradientMask(file, ink, grow(maskedBox, 1))} gs`);
      this.lines.push(`/Pattern ${operatorFor(use, 'cs')} ${pattern} ${operatorFor(use, 'scn')}`, operators);
    });
  }

  private setColour(use: Use, colour: Colour): void {
    this.set(use, colourOperator(use, colour));
    this.setAlpha(use, colour.alpha);
  }

  private setAlpha(use: Use, alpha: number): void {
    const [key, value] = [ALPHA_KEYS[use], decimal(alpha, 4)];
    if (this.state[key] === value) return;
    this.state[key] = value;
    this.lines.push(`${this.page.file.resource('ExtGState', key + value, () => ({ [key]: Number(value) }))} gs`);
  }

  private set(part: string, operator: string): void {
    if (this.state[part] !== operator) this.lines.push(operator);
    this.state[part] = operator;
  }

  private saved(paint: () => void): void {
    const { state, toPage, places } = this;
    this.state = { ...state };
    this.lines.push('q');
    paint();
    this.lines.push('Q');
    [this.state, this.toPage, this.places] = [state, toPage, places];
  }
}
