import { expandedSize } from '../../codec/grammar/shapes';
import { isShape, type DrawingObject, type Shape } from '../../model/objects';
import { basePath } from '../../model/tree';

// A weight is a rough measure of work, in segments. An object weighs a few more than it has.

const OBJECT_WEIGHT = 6;
const CHARACTER_WEIGHT = 4;

function weigh(object: DrawingObject, enough: number, leafWeight: (leaf: DrawingObject) => number): number {
  if (object.kind !== 'group') return OBJECT_WEIGHT + leafWeight(object);
  let weight = OBJECT_WEIGHT;
  for (const child of object.children) {
    weight += weigh(child, enough - weight, leafWeight);
    if (weight >= enough) break;
  }
  return weight;
}

const storedSegments = (shape: Shape): number => basePath(shape).segments.length;

/** What it takes to copy or store an object. Counting stops at `enough`. */
export const storedWeight = (object: DrawingObject, enough: number): number =>
  weigh(object, enough, (leaf) => (isShape(leaf) ? storedSegments(leaf) : 0));

function drawnSegments(leaf: DrawingObject): number {
  if (leaf.kind === 'text') return CHARACTER_WEIGHT * leaf.text.length;
  return isShape(leaf) ? expandedSize(leaf) : 0;
}

/** Whether an object, with its patterns, markers and letters drawn out, weighs at least `weight`. */
export const isHeavierThan = (weight: number, object: DrawingObject): boolean =>
  weigh(object, weight, drawnSegments) >= weight;
