import {
  isConstruction,
  isShape,
  type DrawingObject,
  type Path,
  type Shape,
  type TextArea,
  type TextPath,
} from './objects';

/** The path at the bottom of a chain of constructions. It holds the style. */
export const basePath = (shape: Shape): Path => (shape.kind === 'path' ? shape : basePath(shape.shape));

/** The shape and all that it wraps, outermost first. */
export const chainOf = (shape: Shape): Shape[] => (shape.kind === 'path' ? [shape] : [shape, ...chainOf(shape.shape)]);

export function mapBasePath(shape: Shape, change: (path: Path) => Path): Shape {
  return shape.kind === 'path' ? change(shape) : { ...shape, shape: mapBasePath(shape.shape, change) };
}

/** The part of an object that holds its text, if it has any. */
export function letteringOf(object: DrawingObject): TextArea | TextPath | undefined {
  if (object.kind === 'text') return object;
  return isShape(object) ? chainOf(object).find((link) => link.kind === 'text-path') : undefined;
}

/** The object and every member of it, at any depth, back to front. Wrapped shapes are not members. */
export function* descendants(object: DrawingObject): Generator<DrawingObject> {
  yield object;
  if (object.kind === 'group') for (const child of object.children) yield* descendants(child);
}

const links = new WeakMap<DrawingObject, readonly string[]>();

/** The files that the bitmaps in an object link, each once. */
export function linksIn(object: DrawingObject): readonly string[] {
  if (object.kind !== 'group') return object.kind === 'bitmap' ? [object.filename] : [];
  const holders = (): DrawingObject[] => object.children.filter(({ kind }) => kind === 'group' || kind === 'bitmap');
  const found = links.get(object) ?? [...new Set(holders().flatMap(linksIn))];
  links.set(object, found);
  return found;
}

/** `items.map(change)`, but the same array if no item changed, so that caches keyed by identity stay valid. */
export function mapShared<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = change(items[i]!);
    if (item !== items[i]) (changed ??= items.slice())[i] = item;
  }
  return changed ?? items;
}

/** Changes every object from the inside out, wrapped shapes too. `change` must give a shape for a wrapped shape. */
export function mapDeep(object: DrawingObject, change: (object: DrawingObject) => DrawingObject): DrawingObject {
  if (object.kind === 'group') {
    const children = mapShared(object.children, (child) => mapDeep(child, change));
    return change(children === object.children ? object : { ...object, children });
  }
  if (!isConstruction(object)) return change(object);
  const shape = mapDeep(object.shape, change) as Shape;
  return change(shape === object.shape ? object : { ...object, shape });
}
