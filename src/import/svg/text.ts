import { boxAt, transformBox } from '../../geometry/box';
import { compose, IDENTITY, meanScale, rotation, scaling, translation, type Matrix } from '../../geometry/matrix';
import { measure } from '../../geometry/measure';
import { transformOutline } from '../../geometry/outline';
import { point } from '../../geometry/point';
import { toBp } from '../../geometry/units';
import { createPath, newIdentity, type DrawingObject } from '../../model/objects';
import { BLACK, NO_PAINT } from '../../model/paint';
import { fromOutline } from '../../model/pathGeometry';
import { DEFAULT_STROKE } from '../../model/stroke';
import type { HAlign, Lettering, ScreenFont } from '../../model/text';
import { follow, type Context } from './context';
import { survivesClips } from './images';
import { latexFontOf, literalSource, screenFontOf } from './lettering';
import { outlineOf, outlineOfData } from './outlines';
import { paintOf, strokeOf } from './paints';
import { drawShape, isUsable } from './shapes';
import { fontSizeOf } from './style';
import { glyphsOf } from './svgFonts';
import { runsOf, type Run } from './textRuns';
import { inRange, lengthFrom, transformFrom } from './values';
import { transformed } from './viewports';
import type { SvgElement } from './xml';

/** Runs that become one label, since they differ in weight and slant at most. */
type Phrase = readonly [Run, ...Run[]];

/** In em. It stands in while there is no font to measure with. */
const USUAL_ADVANCE = 0.5;
/** In bp: TeX takes no font of 2048 pt. */
const LARGEST_FONT = 1000;
const SHARES = { left: 0, centre: 0.5, right: 1 } as const;
const SHARED_STYLE = ['font-family', 'font-size', 'fill', 'fill-opacity', 'stroke', 'visibility'] as const;

const startsChunk = (run: Run, before: Run | undefined): boolean =>
  !before || run.x !== undefined || run.y !== undefined || run.track !== before.track;

function splitBefore<T>(items: readonly T[], starts: (item: T, before: T | undefined) => boolean): [T, ...T[]][] {
  const parts: [T, ...T[]][] = [];
  items.forEach((item, i) => (i === 0 || starts(item, items[i - 1]) ? parts.push([item]) : parts.at(-1)!.push(item)));
  return parts;
}

function startsPhrase(run: Run, before: Run | undefined): boolean {
  if (!before || run.dx || run.dy || run.rotate || before.rotate || run.drop !== before.drop) return true;
  const [a, b] = [run.context, before.context];
  return a.opacity !== b.opacity || SHARED_STYLE.some((property) => a.style[property] !== b.style[property]);
}

/** The plain view has only whole sizes in bp, so the label's transform makes up the rest. */
function fontOf({ style, matrix }: Context): { font: ScreenFont; unit: number } {
  const size = Math.min(Math.max(1, Math.round(fontSizeOf(style) * meanScale(matrix))), LARGEST_FONT);
  return { font: screenFontOf(style, size), unit: fontSizeOf(style) / size };
}

/** In user units. */
function advanceOf(text: string, context: Context): number {
  const { font, unit } = fontOf(context);
  const own = glyphsOf(text, context);
  return (
    own?.width ?? unit * (context.reading.layOut(text, font)?.width ?? text.length * USUAL_ADVANCE * toBp(font.size))
  );
}

const wordsOf = (phrase: Phrase): string => phrase.map(({ text }) => text).join('');
const widthOfPhrase = (phrase: Phrase): number =>
  phrase.reduce((sum, run) => sum + advanceOf(run.text, run.context), 0);

function sourceOf(phrase: Phrase): string {
  const base = latexFontOf(fontOf(phrase[0].context).font);
  const parts = phrase.map(({ text, context }, i) => {
    const { series, shape } = latexFontOf(fontOf(context).font);
    const changes = (series === base.series ? '' : series) + (shape === base.shape ? '' : shape);
    const started = i === 0 ? text.trimStart() : text;
    const source = literalSource(i === phrase.length - 1 ? started.trimEnd() : started);
    return changes ? `{${changes}{}${source}}` : source;
  });
  return parts.join('');
}

/** `frame` has its origin where the phrase starts. Null if there is nothing to see. */
function letteringOf(phrase: Phrase, frame: Matrix, hAlign: HAlign): Lettering | null {
  const { context } = phrase[0];
  const { reading, style } = context;
  const { font, unit } = fontOf(context);
  const [words, size] = [wordsOf(phrase), fontSizeOf(style)];
  const text = words.trim();
  const indent = advanceOf(words.slice(0, words.indexOf(text)), context);
  const box = boxAt(indent, -0.7 * size, advanceOf(text, context), 0.7 * size);
  const toPage = compose(context.matrix, frame);
  if (!text || size === 0) return null;

  const [fill, line] = (['fill', 'stroke'] as const).map((part) =>
    paintOf(part, context, transformBox(frame, box), transformBox(toPage, box)),
  );
  const pen = strokeOf(context).width.value;
  // The format outlines text with a pen of 1 bp, which would smother small letters or paint a halo over them.
  const isOutlined =
    line!.kind !== 'none' &&
    pen > 0 &&
    (fill!.kind === 'none' || (pen > 0.5 && !style['paint-order']?.startsWith('stroke')));
  if (line!.kind !== 'none' && pen > 0 && (!isOutlined || Math.abs(pen - 1) > 0.1)) reading.losses.add('lettering');
  if (!isOutlined && fill!.kind === 'none') return null;

  // The format takes a label's anchor from its ink, so this puts that anchor where SVG has its own.
  const ink = reading.layOut(text, font)?.ink;
  const inkShift = ink ? SHARES[hAlign] * (widthOfPhrase(phrase) - indent - unit * (ink.minX + ink.maxX + 1)) : 0;
  const transform = compose(toPage, translation(point(indent + inkShift, 0)), scaling(unit));
  if (!transform.every(inRange)) reading.losses.add('vast');
  if (!transform.every(inRange) || (!phrase[0].track && !survivesClips(box, toPage, context))) return null;
  return {
    text,
    font,
    latex: { ...latexFontOf(font), hAlign, vAlign: 'baseline', text: sourceOf(phrase) },
    transform,
    paint: isOutlined ? line! : fill!,
    outline: isOutlined ? { fill: fill! } : null,
  };
}

function drawOnPath(phrase: Phrase, track: SvgElement, along: number, across: number): DrawingObject[] {
  const { context } = phrase[0];
  const { reading, matrix, viewport } = context;
  const { path, href = '', startOffset } = track.attributes;
  const guide = path ? undefined : follow(reading, href);
  const own = guide ? (outlineOf(guide, context) ?? []) : outlineOfData(path ?? '', reading.losses);
  const placed = transformOutline(transformFrom(guide?.attributes.transform, viewport) ?? IDENTITY, own);
  const outline = transformOutline(matrix, placed);
  const geometry = isUsable(outline) && fromOutline(outline);
  const lettering = geometry && letteringOf(phrase, IDENTITY, 'left');
  if (!lettering) return [];

  const start =
    lengthFrom(
      startOffset,
      placed.reduce((sum, subpath) => sum + measure(subpath).length, 0),
    ) ?? 0;
  const [scale, size] = [meanScale(matrix), meanScale(lettering.transform)];
  const transform: Matrix = [size, 0, 0, size, scale * (start + along), scale * across];
  if (!transform.every(inRange)) return [];
  const shape = createPath(geometry, { line: BLACK, fill: NO_PAINT, stroke: DEFAULT_STROKE });
  return [
    { kind: 'text-path', ...newIdentity(), ...lettering, transform, shape, showPath: false, delimiters: ['|', '|'] },
  ];
}

function drawPhrase(element: SvgElement, phrase: Phrase, x: number, y: number, hAlign: HAlign): DrawingObject[] {
  const { context, drop, rotate = 0, track } = phrase[0];
  if (/hidden|collapse/.test(context.style.visibility ?? '')) return [];
  if (track) return drawOnPath(phrase, track, x, y + drop);
  const frame = compose(translation(point(x, y + drop)), rotation((rotate * Math.PI) / 180));
  const glyphs = glyphsOf(wordsOf(phrase), context);
  if (glyphs) {
    context.reading.losses.add('glyphs');
    return drawShape(element, glyphs.outline, new Set(), transformed(context, frame));
  }
  const lettering = letteringOf(phrase, frame, hAlign);
  return lettering ? [{ kind: 'text', ...newIdentity(), ...lettering }] : [];
}

/** A label for each stretch of the text that has a place or a look of its own. */
export function drawText(element: SvgElement, context: Context): DrawingObject[] {
  let [x, y] = [0, 0];
  return splitBefore(runsOf(element, context), startsChunk).flatMap((chunk) => {
    const [first, last] = [chunk[0], chunk.at(-1)!];
    last.text = last.text.trimEnd();
    const anchor = first.context.style['text-anchor'];
    const hAlign = anchor === 'middle' ? 'centre' : anchor === 'end' ? 'right' : 'left';
    const phrases = splitBefore(chunk, startsPhrase);
    const width = phrases.reduce(
      (sum, phrase, i) => sum + widthOfPhrase(phrase) + (i > 0 ? (phrase[0].dx ?? 0) : 0),
      0,
    );
    [x, y] = first.track ? [0, 0] : [first.x ?? x, first.y ?? y];
    x -= SHARES[hAlign] * width;
    return phrases.flatMap((phrase) => {
      [x, y] = [x + (phrase[0].dx ?? 0), y + (phrase[0].dy ?? 0)];
      const objects = drawPhrase(element, phrase, x, y, phrases.length === 1 ? hAlign : 'left');
      x += widthOfPhrase(phrase);
      return objects;
    });
  });
}
