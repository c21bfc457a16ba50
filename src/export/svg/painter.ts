import { compose, IDENTITY, invert, scaling, type Matrix } from '../../geometry/matrix';
import { transformOutline, type FillRule, type Outline } from '../../geometry/outline';
import type { Pen } from '../../geometry/stroke';
import { toHex } from '../../model/colour';
import type { Colour } from '../../model/paint';
import { letteringOf } from '../../model/tree';
import type { LoadedImage } from '../../scene/images';
import type { Painter } from '../../scene/painter';
import type { Ink, SceneNode } from '../../scene/types';
import { toScreenText } from '../../typeset/screenText';
import type { Glyph, GlyphShape } from '../../typeset/types';
import { labelSource } from '../../model/text';
import { matrixText, placesUnder } from '../numbers';
import { inkAttributes, pathData, penAttributes } from './attributes';
import { element, escaped, startTag, type Attributes, type Definitions } from './markup';

/** Glyphs are defined in the units of a font, in which most of their coordinates are whole. */
const UNITS_PER_EM = 1000;

export const titleOf = ({ object }: SceneNode): string =>
  object.description.trim() && element('title', {}, escaped(object.description));

/** Labels are drawn as shapes, so a screen reader has to be told what they say. */
function spokenAttributes({ object }: SceneNode): Attributes | null {
  const lettering = letteringOf(object);
  return lettering ? { role: 'img', 'aria-label': escaped(toScreenText(labelSource(lettering))) } : null;
}

export class SvgPainter implements Painter {
  private readonly lines: string[] = [];
  private readonly glyphIds = new Map<GlyphShape, string>();
  /** Each clip so far has a group open, inside the innermost group of the picture's own. */
  private readonly clipTags: string[] = [];
  private toPage = IDENTITY;
  private places = placesUnder(IDENTITY);
  /** A stroke that follows straight on a fill of the same outline joins its element. */
  private lastFill: { outline: Outline; attributes: Attributes; line: number } | null = null;

  constructor(
    private readonly definitions: Definitions,
    private readonly imageIds: ReadonlyMap<LoadedImage, string>,
  ) {}

  finish(): string[] {
    return [...this.lines, ...this.clipTags.map(() => '</g>')];
  }

  fill(outline: Outline, rule: FillRule, ink: Ink): void {
    if (outline.length === 0) return;
    const attributes = {
      d: pathData(outline, this.places),
      ...inkAttributes('fill', ink, this.definitions, this.places),
      'fill-rule': rule === 'evenodd' ? rule : undefined,
    };
    this.lastFill = { outline, attributes, line: this.lines.length };
    this.lines.push(element('path', attributes));
  }

  stroke(outline: Outline, pen: Pen, ink: Ink): void {
    if (outline.length === 0) return;
    const filled = this.lastFill?.outline === outline && this.lastFill.line === this.lines.length - 1 && this.lastFill;
    if (filled) this.lines.pop();
    this.lastFill = null;
    this.lines.push(
      element('path', {
        ...(filled ? filled.attributes : { d: pathData(outline, this.places), fill: 'none' }),
        ...inkAttributes('stroke', ink, this.definitions, this.places),
        ...penAttributes(pen, this.places),
      }),
    );
  }

  glyphs(glyphs: readonly Glyph[], matrix: Matrix, colour: Colour): void {
    this.lines.push(startTag('g', inkAttributes('fill', colour, this.definitions, this.places)));
    for (const glyph of glyphs) {
      if (glyph.shape.outline.length === 0) continue;
      const placed = compose(matrix, glyph.matrix, scaling(1 / UNITS_PER_EM));
      this.use(this.glyphId(glyph.shape), placed, { fill: glyph.colour ? toHex(glyph.colour) : undefined });
    }
    this.lines.push('</g>');
  }

  image(image: LoadedImage, matrix: Matrix): void {
    this.use(this.imageIds.get(image)!, matrix);
  }

  clip(outline: Outline, rule: FillRule): void {
    const path = element('path', { d: pathData(outline, this.places), 'clip-rule': rule });
    const tag = startTag('g', { 'clip-path': `url(#${this.definitions.idOf('clipPath', {}, path)})` });
    this.clipTags.push(tag);
    this.lines.push(tag);
  }

  transformed(matrix: Matrix, paint: () => void): void {
    if (!invert(matrix)) return;
    const { toPage, places } = this;
    this.lines.push(startTag('g', { transform: `matrix(${matrixText(matrix, places)})` }));
    this.toPage = compose(toPage, matrix);
    this.places = placesUnder(this.toPage);
    paint();
    [this.toPage, this.places] = [toPage, places];
    this.lines.push('</g>');
  }

  object(node: SceneNode, paint: () => void): void {
    this.lastFill = null;
    const [title, spoken] = [titleOf(node), spokenAttributes(node)];
    if (!title && !spoken && node.object.kind !== 'group') return paint();

    const earlierClips = this.clipTags.length;
    this.lines.push(startTag('g', spoken ?? {}) + title);
    paint();
    // A clip outlasts the group that it stands in, so it is closed with the group and opened again after it.
    const newClips = this.clipTags.slice(earlierClips);
    this.lines.push('</g>'.repeat(newClips.length + 1) + newClips.join(''));
  }

  private use(id: string, matrix: Matrix, attributes: Attributes = {}): void {
    if (!invert(matrix)) return;
    const transform = `matrix(${matrixText(matrix, this.places)})`;
    this.lines.push(element('use', { 'xlink:href': `#${id}`, transform, ...attributes }));
  }

  private glyphId(shape: GlyphShape): string {
    const id =
      this.glyphIds.get(shape) ??
      this.definitions.idOf('path', { d: pathData(transformOutline(scaling(UNITS_PER_EM), shape.outline), 1) });
    this.glyphIds.set(shape, id);
    return id;
  }
}
