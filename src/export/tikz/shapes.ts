import type { FillRule, Outline } from '../../geometry/outline';
import { strokeOutline } from '../../geometry/stroke';
import type { Colour } from '../../model/paint';
import { isGradientInk } from '../../scene/ink';
import type { ClipPrimitive, Ink, ShapePrimitive } from '../../scene/types';
import { isOpaque, opacityOf } from '../tex/palette';
import { gradientPicture, sideColours } from './gradients';
import { looseMarks, pathWords, type Mark } from './paths';
import { penOptions } from './pens';
import { isConvex } from './recognise';
import type { Look, Statement } from './statement';
import { lookName } from './styles';
import { tippingOf } from './tips';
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

function styleName({ fill, line, pen }: Drawable, hasArrows: boolean, { palette, space, pen: usual }: Writing): string {
  const width = space.dimension(pen.width);
  const weight =
    line && width !== usual['line width'] && (parseFloat(width) > parseFloat(usual['line width']) ? 'thick' : 'thin');
  const main = fill ?? line;
  const colour = main && (isGradientInk(main) ? 'shaded' : palette.words(main));
  const isFaint = main && !isGradientInk(main) && !isOpaque(main);
  const noun = hasArrows ? 'arrow' : !fill ? 'line' : line ? 'shape' : 'area';
  return lookName(
    [weight, line && pen.dash && 'dashed', isFaint && 'faint', (fill || colour !== 'black') && colour],
    noun,
  );
}

function statementOf(shape: Drawable, writing: Writing, writePath?: PathWriter): Statement {
  const { outline, fill, line, pen } = shape;
  const { arrows, marks } = tippingOf(shape, writing);
  const { command, shared, own } = paintOf(shape, writing);
  const look: Look = {
    options: [
      ...(arrows ? [arrows] : []),
      ...shared,
      ...(line ? penOptions(pen, outline, writing.pen, writing.space) : []),
    ],
    name: styleName(shape, arrows !== null, writing),
  };
  const keepsCourse = Boolean(line && pen.dash) || Boolean(fill && shape.fillRule === 'nonzero' && outline.length > 1);
  const body = writePath?.(keepsCourse, marks) ?? pathWords(outline, { keepsCourse, marks }, writing.space);
  return { command, look, options: own, body };
}

/** One statement, unless the line or a marker has a gradient: PDF can only fill with one. */
export function shapeStatements(shape: ShapePrimitive, writing: Writing, writePath?: PathWriter): Statement[] {
  const { outline, fill, line, pen, tips } = shape;
  const area = (region: Outline, fillRule: FillRule, ink: Ink): Statement =>
    statementOf({ ...shape, outline: region, fillRule, fill: ink, line: null, tips: [] }, writing);

  if (tips.some(({ ink }) => isGradientInk(ink))) {
    const bare = shapeStatements({ ...shape, tips: [] }, writing, writePath);
    return [...bare, ...tips.map((tip) => area(tip.outline, tip.shape.rule, tip.ink))];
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
