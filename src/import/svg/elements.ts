import { FormatError } from '../../codec/errors';
import { BEYOND_LIMIT, MAX_NESTING } from '../../codec/limits';
import { boxAt, heightOf, unionOf, widthOf, type Box } from '../../geometry/box';
import {
  about,
  compose,
  determinant,
  IDENTITY,
  linearPart,
  offsetOf,
  translation,
  type Matrix,
} from '../../geometry/matrix';
import { outlineBox } from '../../geometry/outline';
import type { Piece } from '../../geometry/piece';
import { point } from '../../geometry/point';
import { createGroup, type DrawingObject } from '../../model/objects';
import { toOutline } from '../../model/pathGeometry';
import { descendants } from '../../model/tree';
import { createClip, type Clip } from './clipping';
import { follow, spend, type Context } from './context';
import { drawForeignText } from './foreignText';
import { UNIT_BOX } from './gradients';
import { drawImage } from './images';
import { Losses } from './losses';
import { outlineOf } from './outlines';
import { hostOf } from './paints';
import { drawShape } from './shapes';
import { isSet } from './style';
import { drawText } from './text';
import { fitting, fractionFrom, lengthFrom, lookUp, transformFrom, urlFrom } from './values';
import { clippedTo, inViewport, portOf, transformed } from './viewports';
import { textIn, type SvgElement } from './xml';

/** What an element counts for against the limit on segments, since an object takes the memory of many. */
const ELEMENT_COST = 20;
/** Leaves room for the group of a shape with its markers, and for the one that inserting puts round it all. */
const DEEPEST = MAX_NESTING - 2;

const SHAPES = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];
const NEVER_DRAWN =
  /:|^(defs|symbol|marker|clipPath|mask|pattern|filter|\w+Gradient|font|style|title|desc|metadata|view|script|set|animate\w*)$/;
const ORIGIN_WORDS = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

const leavesOf = (objects: readonly DrawingObject[]): DrawingObject[] =>
  objects.flatMap((object) => [...descendants(object)]).filter(({ kind }) => kind !== 'group');

export function titleOf({ children, attributes }: SvgElement): string {
  const title = children.find(({ name }) => name === 'title') ?? children.find(({ name }) => name === 'desc');
  return (title ? textIn(title) : (attributes['inkscape:label'] ?? '')).replace(/\s+/g, ' ').trim();
}

function meetsConditions({ attributes: { requiredExtensions, systemLanguage } }: SvgElement): boolean {
  return requiredExtensions === undefined && (systemLanguage === undefined || /(^|,)\s*en\b/i.test(systemLanguage));
}

export const drawChildren = ({ children }: SvgElement, context: Context): DrawingObject[] =>
  children.flatMap((child) => drawElement(child, context));

function drawViewport(element: SvgElement, context: Context, size: SvgElement['attributes'] = {}): DrawingObject[] {
  const { attributes } = element;
  const port = portOf(
    { ...attributes, width: size.width ?? attributes.width, height: size.height ?? attributes.height },
    context,
  );
  if (widthOf(port) <= 0 || heightOf(port) <= 0) return [];
  return drawChildren(element, inViewport(attributes, port, clippedTo(port, context)));
}

function drawUse(use: SvgElement, context: Context): DrawingObject[] {
  const target = follow(context.reading, use.attributes.href ?? '#');
  return target ? drawElement(target, { ...context, host: hostOf(context, UNIT_BOX) }, use) : [];
}

function drawSwitch({ children }: SvgElement, context: Context): DrawingObject[] {
  const choices = children.filter((child) => !NEVER_DRAWN.test(child.name) && meetsConditions(child));
  const choice = choices.find(({ name }) => lookUp(DRAWERS, name) ?? SHAPES.includes(name)) ?? choices[0];
  return choice ? drawElement(choice, context) : [];
}

function drawLink(link: SvgElement, context: Context): DrawingObject[] {
  if (link.attributes.href) context.reading.losses.add('link');
  return drawChildren(link, context);
}

type Drawer = (element: SvgElement, context: Context, size?: SvgElement['attributes']) => DrawingObject[];

const isHidden = ({ style }: Context): boolean => style.visibility === 'hidden' || style.visibility === 'collapse';

const DRAWERS: Readonly<Record<string, Drawer>> = {
  g: drawChildren,
  a: drawLink,
  svg: drawViewport,
  symbol: drawViewport,
  use: drawUse,
  switch: drawSwitch,
  text: drawText,
  image: (element, context) => (isHidden(context) ? [] : drawImage(element, context)),
};

function drawContent(element: SvgElement, context: Context, use?: SvgElement): DrawingObject[] {
  // It is not among the drawers, so that a switch prefers the plain text that it offers beside it.
  const drawer = element.name === 'foreignObject' ? drawForeignText : lookUp(DRAWERS, element.name);
  if (drawer) return drawer(element, context, use?.attributes);
  const joints = new Set<Piece>();
  const outline = outlineOf(element, context, joints);
  if (!outline) context.reading.losses.add('foreign');
  return outline && !isHidden(context) ? drawShape(element, outline, joints, context) : [];
}

/** Draws only to learn the geometry: all is filled, and nothing is reported. */
function bareObjects(context: Context, draw: (bare: Context) => DrawingObject[]): DrawingObject[] {
  const { reading } = context;
  const bare = {
    ...context,
    opacity: 1,
    isBare: true,
    reading: { ...reading, losses: new Losses(), images: new Map() },
  };
  const objects = leavesOf(draw(bare));
  reading.spent = bare.reading.spent;
  return objects;
}

/** The box of an element's shapes and images, in its own user units. */
function ownBoxOf(element: SvgElement, context: Context): Box {
  if (element.name === 'image') return portOf(element.attributes, context);
  const objects = bareObjects({ ...context, matrix: IDENTITY, clips: [] }, (bare) =>
    drawContent(element, { ...bare, style: bared(bare.style) }),
  );
  return (
    unionOf(objects.map((object) => (object.kind === 'path' ? outlineBox(toOutline(object)) : null))) ??
    boxAt(0, 0, context.viewport.width, context.viewport.height)
  );
}

const bared = (style: Context['style']): Context['style'] => ({
  ...style,
  ...{ fill: 'black', 'fill-opacity': '1', 'fill-rule': style['clip-rule'], stroke: 'none', opacity: '1' },
  ...{ 'marker-start': 'none', 'marker-mid': 'none', 'marker-end': 'none' },
});

function ownTransform(element: SvgElement, context: Context): Matrix {
  const { style, viewport, reading } = context;
  const matrix = transformFrom(style.transform, viewport);
  if (!matrix) reading.losses.add('value');
  const isInOwnBox = /^(fill|stroke)-box$/.test(style['transform-box'] ?? '');
  if (!matrix || matrix === IDENTITY || (!style['transform-origin'] && !isInOwnBox)) return matrix ?? IDENTITY;

  const box = isInOwnBox ? ownBoxOf(element, context) : boxAt(0, 0, viewport.width, viewport.height);
  const [first = '0', second = 'center'] = (style['transform-origin'] ?? '0 0').split(/\s+/);
  const [x, y] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const along = (word: string, whole: number): number => lengthFrom(lookUp(ORIGIN_WORDS, word) ?? word, whole) ?? 0;
  const origin = point(box.minX + along(x, widthOf(box)), box.minY + along(y, heightOf(box)));
  return compose(translation(offsetOf(matrix)), about(linearPart(matrix), origin));
}

/** A scatter plot asks for the same clip once for each point. */
const latestClips = new WeakMap<SvgElement, { matrix: Matrix; clip: Clip | null }>();

/** Null if the clip has labels in it, which have no outline to cut with. */
function clipOf(path: SvgElement, context: Context): Clip | null {
  const latest = latestClips.get(path);
  if (latest?.matrix.every((value, i) => value === context.matrix[i])) return latest.clip;
  const objects = bareObjects(context, (bare) => drawChildren(path, bare));
  const regions = objects.flatMap((object) =>
    object.kind === 'path' ? [{ outline: toOutline(object), rule: object.stroke.fillRule }] : [],
  );
  const clip = regions.length === objects.length ? createClip(regions) : null;
  latestClips.set(path, { matrix: context.matrix, clip });
  return clip;
}

/** Adds the clip that `value` names, and any that clips the clip. */
function withClip(value: string | undefined, element: SvgElement, context: Context): Context {
  const { reading } = context;
  const url = urlFrom(value);
  if (!url && isSet(value)) reading.losses.add('clip');
  const path = url && follow(reading, url.link, 'clipPath');
  if (!path || reading.active.has(path)) return context;
  const style = reading.styles.of(path);
  const units =
    path.attributes.clipPathUnits === 'objectBoundingBox'
      ? fitting(UNIT_BOX, ownBoxOf(element, context), 'none')
      : IDENTITY;
  const inner = transformed(
    { ...context, style, clips: [] },
    compose(transformFrom(style.transform, context.viewport) ?? IDENTITY, units),
  );

  return whileDrawing(path, context, () => {
    const clip = clipOf(path, inner);
    if (!clip) reading.losses.add('clip');
    return withClip(style['clip-path'], element, clip ? { ...context, clips: [...context.clips, clip] } : context);
  });
}

function whileDrawing<T>(element: SvgElement, { reading }: Context, work: () => T): T {
  if (reading.active.size >= DEEPEST) throw new FormatError(`${reading.name}: ${BEYOND_LIMIT.groups}.`);
  reading.active.add(element);
  const result = work();
  reading.active.delete(element);
  return result;
}

function hasSeveralInks(objects: readonly DrawingObject[]): boolean {
  const [only, second] = objects;
  if (second || only?.kind === 'group') return true;
  return only?.kind === 'path' && only.line.kind !== 'none' && only.fill.kind !== 'none';
}

/** Applies what any element can have (a transform, a clip, opacity) to what `draw` makes of it. */
export function drawStyled(
  element: SvgElement,
  parent: Context,
  draw: (context: Context) => DrawingObject[],
): DrawingObject[] {
  const { losses, styles } = parent.reading;
  const own = styles.under(parent.style, element);
  const style = parent.isBare ? bared(own) : own;
  const opacity = fractionFrom(style.opacity);
  if (style.display === 'none' || opacity === 0) return [];
  let context: Context = { ...parent, style, opacity: parent.opacity * opacity };
  context = transformed(context, ownTransform(element, context));
  if (element.name === 'use') {
    const { minX, minY } = portOf(element.attributes, context);
    context = transformed(context, translation(point(minX, minY)));
  }
  if (determinant(context.matrix) === 0) return [];

  const objects = draw(withClip(style['clip-path'], element, context));
  if (objects.length === 0) return [];
  if (isSet(style.mask)) losses.add('mask');
  if (isSet(style.filter) || isSet(style['mix-blend-mode'])) losses.add('filter');
  if (opacity < 1 && hasSeveralInks(objects)) losses.add('opacity');
  return objects;
}

/** One object at most: several become a group. `use` is the element that asks for this copy. */
export function drawElement(element: SvgElement, parent: Context, use?: SvgElement): DrawingObject[] {
  const { reading } = parent;
  spend(reading, ELEMENT_COST);
  if ((NEVER_DRAWN.test(element.name) && !(use && element.name === 'symbol')) || !meetsConditions(element)) return [];
  if (reading.active.has(element)) {
    reading.losses.add('cycle');
    return [];
  }
  const objects = whileDrawing(element, parent, () =>
    drawStyled(element, parent, (context) => drawContent(element, context, use)),
  );
  if (objects.length === 0) return [];
  const object = objects.length === 1 ? objects[0]! : createGroup(objects);
  const description = titleOf(element);
  return [description && (element.name === 'use' || !object.description) ? { ...object, description } : object];
}
