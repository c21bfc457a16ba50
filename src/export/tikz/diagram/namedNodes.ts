import { add, distance, magnitude, point, subtract, type Point } from '../../../geometry/point';
import { labelSide } from '../../../scene/connectorRules';
import { isGradientInk } from '../../../scene/ink';
import { LABEL_PADDING, type Terminal } from '../../../scene/terminals';
import type { ShapePrimitive, TextPrimitive } from '../../../scene/types';
import { isOpaque, opacityOf } from '../../tex/palette';
import { sideColours } from '../gradients';
import { anchorOption } from '../nodes';
import { coordinate } from '../paths';
import { penOptions } from '../pens';
import { adjectivesOf, shapeStatements } from '../shapes';
import type { Statement } from '../statement';
import { lookName } from '../styles';
import type { Writing } from '../writing';
import { TOLERANCE, type NamedNode } from './borders';
import { formOf, sizeOptions, USUAL_SLACK, type Form } from './forms';
import { uprightText, type UprightText } from './uprightText';

/** An object as a node. */
export interface Written {
  readonly node: NamedNode;
  readonly statements: readonly Statement[];
  /** How many of the labels that follow the object are in the statements. */
  readonly labelCount: number;
}

const placing = (name: string, at: Point, { space }: Writing): string => `(${name}) at ${coordinate(at, space)}`;

/** Null if a node cannot look like the shape: it has no markers, and its dashes would start somewhere else. */
function paintOptions(shape: ShapePrimitive, writing: Writing): string[] | null {
  const { outline, fill, line, pen, tips } = shape;
  const { palette } = writing;
  if (tips.length > 0 || (line && (isGradientInk(line) || !isOpaque(line) || pen.dash))) return null;
  const colour = line && palette.name(line);
  const drawing = colour
    ? [colour === 'black' ? 'draw' : `draw=${colour}`, ...penOptions(pen, outline, writing.pen, writing.space)]
    : [];
  if (!fill) return drawing;
  if (isGradientInk(fill)) {
    const sides = sideColours(fill, outline, writing);
    return sides && [...drawing, ...sides];
  }
  const opacity = isOpaque(fill) ? [] : [`fill opacity=${opacityOf(fill)}`, 'text opacity=1'];
  return [...drawing, `fill=${palette.name(fill)}`, ...opacity];
}

function noteLibrary({ shape }: Form, { libraries }: Writing): void {
  if (shape === 'ellipse' || shape === 'diamond') libraries.add('shapes.geometric');
}

const isCentredOn = ({ set, anchor }: UprightText, centre: Point): boolean =>
  set.hAlign === 'centre' && set.vAlign === 'middle' && distance(anchor, centre) <= TOLERANCE;

/** A node that draws the shape, and holds `label` if that is in its middle and fits. Null if TikZ has no such node. */
export function shapeNode(
  name: string,
  shape: ShapePrimitive,
  label: TextPrimitive | undefined,
  writing: Writing,
): Written | null {
  const form = formOf(shape, writing.space);
  const paint = form && paintOptions(shape, writing);
  if (!paint) return null;
  noteLibrary(form, writing);
  const upright = label && uprightText(label, writing);
  const holding = upright && isCentredOn(upright, form.centre) ? form.toHold(upright.half) : null;
  const text = holding && upright;
  const statement: Statement = {
    command: '\\node',
    look: {
      options: [...form.options, ...paint],
      name: lookName(adjectivesOf(shape, writing), form.noun),
      details: [...form.sizes, ...(holding ?? []), ...(text?.options ?? [])],
      isWorthNaming: true,
    },
    body: [placing(name, form.centre, writing), ...(text?.body ?? ['{}'])],
  };
  return { node: { ...form, name }, statements: [statement], labelCount: text ? 1 : 0 };
}

/** For any other shape: an invisible node, and the shape drawn about it, so that they move together. */
export function framedShape(name: string, shape: ShapePrimitive, terminal: Terminal, writing: Writing): Written | null {
  const { space } = writing;
  const { centre, box } = terminal;
  const halfPen = shape.line ? shape.pen.width / 2 : 0;
  const half = point(
    Math.min(centre.x - box.minX, box.maxX - centre.x) + halfPen,
    Math.min(centre.y - box.minY, box.maxY - centre.y) + halfPen,
  );
  if (Math.min(half.x, half.y) < 1) return null;
  const form = formOf(shape, space);
  if (form) noteLibrary(form, writing);
  const node: NamedNode = form ? { ...form, name } : { name, shape: 'rectangle', centre, half, slack: magnitude(half) };
  const frame: Statement = {
    command: '\\node',
    options: [...(node.shape === 'rectangle' ? [] : [node.shape]), ...sizeOptions(node.half, space)],
    body: [placing(name, node.centre, writing), '{}'],
  };
  const drawing = shapeStatements(shape, { ...writing, space: space.from(node.centre) }).map((statement) => ({
    ...statement,
    options: [`shift={(${name})}`, ...(statement.options ?? [])],
  }));
  return { node, statements: [frame, ...drawing], labelCount: 0 };
}

/** A label that connectors end on, with the room that they leave round it. */
export function textNode(name: string, text: TextPrimitive, writing: Writing): Written | null {
  const upright = uprightText(text, writing);
  if (!upright || !text.pin) return null;
  const { set, anchor, half, options, adjectives, body } = upright;
  const side = labelSide(set);
  const down = set.vAlign === 'baseline' ? text.pin.layout.depth - half.y : side.y * half.y;
  const centre = add(anchor, point(side.x * half.x, down));
  const at = subtract(anchor, point(side.x * LABEL_PADDING, side.y * LABEL_PADDING));
  const statement: Statement = {
    command: '\\node',
    look: {
      options: [`inner sep=${LABEL_PADDING}bp`, ...options],
      name: lookName([...adjectives, 'padded'], 'text'),
      details: anchorOption(set.hAlign, set.vAlign),
      isWorthNaming: true,
    },
    body: [placing(name, at, writing), ...body],
  };
  const padded = add(half, point(LABEL_PADDING, LABEL_PADDING));
  const node: NamedNode = { name, shape: 'rectangle', centre, half: padded, slack: USUAL_SLACK };
  return { node, statements: [statement], labelCount: 0 };
}
