import { outlineBox, type FillRule, type Outline } from '../../geometry/outline';
import { rectangle } from '../../geometry/shapes';
import { strokeOutline } from '../../geometry/stroke';
import type { Colour } from '../../model/paint';
import { isGradientInk } from '../../scene/ink';
import { linesAndDots } from '../../scene/painter';
import type { ClipPrimitive, Ink, ShapePrimitive } from '../../scene/types';
import { isOpaque, opacityOf } from '../tex/palette';
import { gradientPicture, sideColours } from './gradients';
import { looseMarks, pathWords, type Mark } from './paths';
import { penOptions } from './pens';
import { cornerRadius, isConvex } from '../tex/recognise';
import type { Look, Statement } from './statement';
import { lookName } from './styles';
import { shortenOptions, tippingOf, type Tipping } from './tips';
import type { Writing } from './writing';

/** A shape whose line, if it has one, is of a plain colour. */
type Drawable = ShapePrimitive & { readonly line: Colour | null };

/** Writes the path of a shape. A pattern has its own way. */
export type PathWriter = (keepsCourse: boolean, marks: readonly Mark[]) => string[];

const unlessBlack = (name: string): string[] => (name === 'black' ? [] : [name]);
const opacity = (key: string, colour: Colour): string[] => (isOpaque(colour) ? [] : [`${key}=${opacityOf(colour)}`]);
const needsEvenOdd = (outline: Outline, rule: FillRule): boolean => rule === 'evenodd' && !isConvex(outline);

/** The command, and the options for colours and opacities. `own` are those that no other shape will share. */
function paintOf(shape: Drawable, writing: Writing): { command: string; shared: string[]; own?: string[] } {
  const { outline, fill, line } = shape;
  const { palette } = writing;
  const rule = fill && needsEvenOdd(outline, shape.fillRule) ? ['even odd rule'] : [];
  const drawing = line ? [...unlessBlack(palette.name(line)), ...opacity(fill ? 'draw opacity' : 'opacity', line)] : [];
  if (!fill) return { command: line ? '\\draw' : '\\path', shared: drawing };

  if (isGradientInk(fill)) {
    const sides = sideColours(fill, outline, writing);
    if (sides) return { command: line ? '\\shadedraw' : '\\shade', shared: [...drawing, ...sides, ...rule] };
    return {
      command: line ? '\\draw' : '\\path',
      shared: [...drawing, ...rule],
      own: gradientPicture(fill, outline, writing),
    };
  }
  const colour = palette.name(fill);
  if (!line) return { command: '\\fill', shared: [...unlessBlack(colour), ...opacity('opacity', fill), ...rule] };
  const filling = [...opacity('fill opacity', fill), ...rule];
  // When PDF fills and strokes at once, the fill does not show through the line.
  if (!isOpaque(line))
    return { command: '\\draw', shared: [...drawing, `preaction={${[`fill=${colour}`, ...filling].join(', ')}}`] };
  if (colour === palette.name(line)) return { command: '\\filldraw', shared: [...drawing, ...filling] };
  return { command: '\\draw', shared: [...drawing, `fill=${colour}`, ...filling] };
}

/** Words for a shape's paint, to go into the name of its style. */
export function adjectivesOf({ fill, line, pen }: ShapePrimitive, { palette, space, pen: usual }: Writing): string[] {
  const width = space.dimension(pen.width);
  const weight =
    line && width !== usual['line width'] && (parseFloat(width) > parseFloat(usual['line width']) ? 'thick' : 'thin');
  const main = fill ?? line;
  const colour = main && (isGradientInk(main) ? 'shaded' : palette.words(main));
  const isFaint = main && !isGradientInk(main) && !isOpaque(main);
  const words = [weight, line && pen.dash && 'dashed', isFaint && 'faint', (fill || colour !== 'black') && colour];
  return words.filter((word) => typeof word === 'string');
}

/** All of a shape's statement but its path. */
interface Dress extends Omit<Tipping, 'arrows'> {
  readonly command: string;
  readonly look: Look;
  readonly own?: string[];
}

export function dressOf(shape: Drawable, writing: Writing): Dress {
  const { outline, fill, line, pen } = shape;
  const { arrows, reach, marks } = tippingOf(shape, writing);
  const { command, shared, own } = paintOf(shape, writing);
  const noun = arrows ? 'arrow' : !fill ? 'line' : line ? 'shape' : 'area';
  const look: Look = {
    options: [
      ...(arrows ? [arrows] : []),
      ...shared,
      ...(line ? penOptions(pen, outline, writing.pen, writing.space) : []),
    ],
    name: lookName(adjectivesOf(shape, writing), noun),
  };
  return { command, look, own, reach, marks };
}

function statementOf(shape: Drawable, writing: Writing, writePath?: PathWriter): Statement {
  const { outline, fill, line, pen } = shape;
  const { space } = writing;
  const { command, look, own, reach, marks } = dressOf(shape, writing);
  const keepsCourse = Boolean(line && pen.dash) || Boolean(fill && shape.fillRule === 'nonzero' && outline.length > 1);

  // TikZ does not scale rounded corners with a copy, and would round those of a pic as well.
  const mayRound = outline.length === 1 && !keepsCourse && !writePath && !writing.inCopy && !own && marks.length === 0;
  const radius = mayRound && cornerRadius(outline[0]!, space.step);
  if (radius) {
    const body = pathWords([rectangle(outlineBox(outline)!)], { keepsCourse }, space);
    return { command, look, options: [`rounded corners=${space.dimension(radius)}`], body };
  }
  const body = writePath?.(keepsCourse, marks) ?? pathWords(outline, { keepsCourse, marks }, space);
  // The canvas draws a tip beyond the end of its line.
  const lengthening = shortenOptions([-reach[0], -reach[1]]);
  return { command, look, options: lengthening.length > 0 ? [...(own ?? []), ...lengthening] : own, body };
}

/** One statement, unless the line or a marker has a gradient: PDF can only fill with one. */
export function shapeStatements(shape: ShapePrimitive, writing: Writing, writePath?: PathWriter): Statement[] {
  const { outline, fill, line, pen, tips } = shape;
  const area = (region: Outline, fillRule: FillRule, ink: Ink): Statement =>
    statementOf({ ...shape, outline: region, fillRule, fill: ink, line: null, tips: [] }, writing);

  const tipAreas = (): Statement[] => tips.map((tip) => area(tip.outline, tip.shape.rule, tip.ink));

  const { lines, dots } = linesAndDots(outline, pen);
  if (line && dots.length > 0) {
    const rest = lines.length > 0 ? shapeStatements({ ...shape, outline: lines, tips: [] }, writing) : [];
    return [...rest, area(dots, 'nonzero', line), ...tipAreas()];
  }
  if (tips.some(({ ink }) => isGradientInk(ink))) {
    return [...shapeStatements({ ...shape, tips: [] }, writing, writePath), ...tipAreas()];
  }
  if (!line || !isGradientInk(line)) return [statementOf({ ...shape, line }, writing, writePath)];

  const stroke = area(strokeOutline(outline, pen), 'nonzero', line);
  const marks = looseMarks(tippingOf(shape, writing).marks, writing.space);
  return [
    ...(fill ? [statementOf({ ...shape, line: null, tips: [] }, writing, writePath)] : []),
    { ...stroke, body: [...(stroke.body ?? []), ...marks] },
  ];
}

/** `\clip` takes no options, so its rule is set round it. */
export function clipStatement({ outline, fillRule }: ClipPrimitive, { space }: Writing): Statement {
  const path = pathWords(outline, { keepsCourse: fillRule === 'nonzero' && outline.length > 1 }, space);
  const body = path.length > 0 ? path : ['(0,0) rectangle (0,0)'];
  if (!needsEvenOdd(outline, fillRule)) return { command: '\\clip', body };
  return { command: '\\pgfseteorule \\clip', body, end: '; \\pgfsetnonzerorule' };
}
