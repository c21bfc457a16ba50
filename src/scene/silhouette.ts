import { grow, unionOf, type Box } from '../geometry/box';
import { outlineBox, transformOutline, type Outline } from '../geometry/outline';
import { rectangle } from '../geometry/shapes';
import { isShape } from '../model/objects';
import { toOutline } from '../model/pathGeometry';
import { letteringOf } from '../model/tree';
import { imageFrame, labelFrame } from './bounds';
import { geometryOf } from './constructions';
import type { SceneNode } from './types';

/** An object's bare geometry: a shape's path, or the frame of a label, grown by `padding`, or of a bitmap. */
export function silhouetteOf(node: SceneNode, padding = 0): Outline {
  const {
    object,
    primitives: [first],
  } = node;
  if (object.kind === 'group') return node.children.flatMap((child) => silhouetteOf(child, padding));
  if (isShape(object)) {
    return object.kind === 'path' && first?.kind === 'shape' ? first.outline : toOutline(geometryOf(object));
  }
  if (first?.kind === 'image') return transformOutline(first.bitmap.transform, [rectangle(imageFrame(first))]);
  const frame = first?.kind === 'text' && labelFrame(first);
  return frame ? transformOutline(first.matrix, [rectangle(grow(frame, padding))]) : [];
}

const frames = new WeakMap<SceneNode, Box | null>();

/** The box that handles, fields and alignment use. Pens and tips do not count, so that sizes are exact. */
export function frameOf(node: SceneNode): Box | null {
  if (frames.has(node)) return frames.get(node) ?? null;
  const { object } = node;
  const frame =
    object.kind === 'group'
      ? unionOf(node.children.map(frameOf))
      : unionOf([outlineBox(silhouetteOf(node)), isShape(object) && letteringOf(object) ? node.box : null]);
  frames.set(node, frame);
  return frame;
}
