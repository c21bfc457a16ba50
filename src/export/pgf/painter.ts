import { isTranslation, offsetOf, type Matrix } from '../../geometry/matrix';
import { outlineBox, type FillRule, type Outline } from '../../geometry/outline';
import { strokeOutline, type Pen } from '../../geometry/stroke';
import type { Colour } from '../../model/paint';
import type { HAlign, VAlign } from '../../model/text';
import { isGradientInk } from '../../scene/ink';
import { linesAndDots } from '../../scene/painter';
import type { ImagePrimitive, Ink, Primitive, SceneNode, ShapePrimitive, TextPrimitive } from '../../scene/types';
import { setText, type TexJob } from '../tex/job';
import { commentLines, enclosed, INDENT, wordsOf, wrap } from '../tex/lines';
import { isOpaque, opacityOf } from '../tex/palette';
import { pgfPath, pgfPen, pgfPoint, pgfTransform } from '../tex/pgfPaths';
import { shadingFrame } from '../tex/shadings';
import { namedPath } from './namedPaths';

const ALIGNMENT_KEYS: Readonly<Record<HAlign | VAlign, readonly string[]>> = {
  left: ['left'],
  centre: [],
  right: ['right'],
  top: ['top'],
  middle: [],
  baseline: ['base'],
  bottom: ['bottom'],
};

/** What every picture starts with. */
const OPENING_STATE = { fillOpacity: '\\pgfsetfillopacity{1}', lineOpacity: '\\pgfsetstrokeopacity{1}' };

/** Writes primitives as the commands of PGF's basic layer. */
export class PgfPainter {
  readonly lines: string[] = [];
  private indent = '';
  /** The command that each setting was last given, so that only changes are written. */
  private state: Record<string, string> = { ...OPENING_STATE };

  constructor(private readonly job: TexJob) {}

  /** Groups get no scope, because a clip lasts beyond its group. */
  node({ object, primitives, children }: SceneNode): void {
    for (const line of commentLines(object.description)) this.lines.push(line);
    for (const primitive of primitives) this.primitive(primitive);
    for (const child of children) this.node(child);
  }

  private primitive(primitive: Primitive): void {
    switch (primitive.kind) {
      case 'shape':
        return this.shape(primitive);
      case 'text':
        return this.text(primitive);
      case 'image':
        return this.image(primitive);
      case 'clip':
        return this.use(primitive.outline, 'clip', primitive.fillRule);
      case 'copies':
        for (const matrix of primitive.matrices) {
          this.inFrame(this.job.space.frameOf(matrix), () =>
            primitive.primitives.forEach((part) => this.primitive(part)),
          );
        }
    }
  }

  private shape({ outline, fillRule, fill, line, pen, tips }: ShapePrimitive): void {
    const { lines, dots } = linesAndDots(outline, pen);
    // When PDF fills and strokes at once, the fill does not show through the line.
    if (fill && line && !isGradientInk(fill) && !isGradientInk(line) && isOpaque(line) && lines === outline) {
      this.setFill(fill);
      this.setLine(line, pen, outline);
      this.use(outline, 'fill,stroke', fillRule, pen);
    } else {
      if (fill) this.fill(outline, fillRule, fill);
      if (line && lines.length > 0) this.stroke(lines, pen, line);
      if (line && dots.length > 0) this.fill(dots, 'nonzero', line);
    }
    for (const tip of tips) this.fill(tip.outline, tip.shape.rule, tip.ink);
  }

  private fill(outline: Outline, rule: FillRule, ink: Ink): void {
    if (!isGradientInk(ink)) {
      this.setFill(ink);
      return this.use(outline, 'fill', rule);
    }
    const box = outlineBox(outline);
    if (!box) return;
    this.scope(() => {
      this.use(outline, 'clip', rule);
      this.set(OPENING_STATE);
      const frame = this.job.space.shrunk(shadingFrame(ink, box));
      this.write([pgfTransform(frame, this.job.space), '\\pgflowlevelsynccm', ...this.job.shadings.of(ink).code]);
    });
  }

  private stroke(outline: Outline, pen: Pen, ink: Ink): void {
    if (isGradientInk(ink)) return this.fill(strokeOutline(outline, pen), 'nonzero', ink);
    this.setLine(ink, pen, outline);
    this.use(outline, 'stroke', undefined, pen);
  }

  private text(text: TextPrimitive): void {
    const { font, hAlign, vAlign, labels, outlines } = setText(this.job, text);
    for (const { latex, frame, colour } of labels) {
      // A fraction's bar is a stroke.
      this.set({ fillOpacity: fillOpacity(colour), lineOpacity: lineOpacity(colour) });
      this.box(wordsOf(`${font}\\color{${this.job.palette.name(colour)}}${latex}`), frame, hAlign, vAlign);
    }
    for (const shape of outlines) this.shape(shape);
  }

  private image({ bitmap, image }: ImagePrimitive): void {
    const placed = image && this.job.bitmaps.place(bitmap, image);
    if (!placed) return;
    this.set(OPENING_STATE);
    this.box(placed.words, placed.frame, 'left', 'top');
  }

  private box(words: readonly string[], frame: Matrix, hAlign: HAlign, vAlign: VAlign): void {
    const keys = [...ALIGNMENT_KEYS[hAlign], ...ALIGNMENT_KEYS[vAlign]];

    if (isTranslation(frame)) {
      const at = `at={${pgfPoint(offsetOf(frame), this.job.space)}}`;
      return this.write(enclosed(`\\pgftext[${[...keys, at].join(',')}]{`, words, '}'));
    }
    this.write([`{${pgfTransform(frame, this.job.space)}`, ...enclosed(`\\pgftext[${keys.join(',')}]{`, words, '}}')]);
  }

  private setFill(colour: Colour): void {
    this.set({ fill: `\\pgfsetfillcolor{${this.job.palette.name(colour)}}`, fillOpacity: fillOpacity(colour) });
  }

  private setLine(colour: Colour, pen: Pen, outline: Outline): void {
    const line = `\\pgfsetstrokecolor{${this.job.palette.name(colour)}}`;
    this.set({ line, lineOpacity: lineOpacity(colour), ...pgfPen(pen, outline, this.job.space) });
  }

  private use(outline: Outline, action: string, rule?: FillRule, pen?: Pen): void {
    const path = (!pen?.dash && namedPath(outline, this.job.space)) || pgfPath(outline, this.job.space);
    if (path.length === 0 && action !== 'clip') return;
    if (rule) this.set({ rule: rule === 'evenodd' ? '\\pgfseteorule' : '\\pgfsetnonzerorule' });
    const nowhere = '\\pgfpathrectangle{\\pgfpointorigin}{\\pgfpointorigin}';
    this.write([...(path.length > 0 ? path : [nowhere]), `\\pgfusepath{${action}}`]);
  }

  private set(settings: Readonly<Record<string, string>>): void {
    const changes = Object.entries(settings).filter(([name, command]) => this.state[name] !== command);
    if (changes.length > 0) this.write(changes.map(([, command]) => command));
    Object.assign(this.state, settings);
  }

  /** The transform is PDF's own, so that it acts on pens and shadings too. */
  private inFrame(frame: Matrix, paint: () => void): void {
    this.scope(() => {
      this.write([`\\pgflowlevel{${pgfTransform(frame, this.job.space)}}`]);
      paint();
    });
  }

  private scope(paint: () => void): void {
    const { indent, state } = this;
    this.write(['\\begin{pgfscope}']);
    [this.indent, this.state] = [indent + INDENT, { ...state }];
    paint();
    [this.indent, this.state] = [indent, state];
    this.write(['\\end{pgfscope}']);
  }

  private write(words: readonly string[]): void {
    for (const line of wrap(words, this.indent, this.indent + INDENT)) this.lines.push(line);
  }
}

const fillOpacity = (colour: Colour): string => `\\pgfsetfillopacity{${opacityOf(colour)}}`;
const lineOpacity = (colour: Colour): string => `\\pgfsetstrokeopacity{${opacityOf(colour)}}`;
