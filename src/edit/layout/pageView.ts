import { unionOf } from '../../geometry/box';
import { translation } from '../../geometry/matrix';
import { coincide, ORIGIN, type Point } from '../../geometry/point';
import { framedObjects, isFramed, type FramedObject } from '../../model/layout';
import type { Picture } from '../../model/picture';
import type { SceneContext } from '../../scene/context';
import { isOnPage, shiftOnPage } from '../../scene/frames';
import { nodeOf } from '../../scene/scene';
import type { SceneNode } from '../../scene/types';
import { transformObject } from '../transform';

/** How far each frame is moved on one page. Null stands for a frame that is not on it. */
export type Placement = (object: FramedObject) => Point | null;

export function placementOn(picture: Picture, page: number): Placement {
  const frames = framedObjects(picture.root).map(({ frame }) => frame);
  return ({ frame }) => (isOnPage(frame, page, frames) ? shiftOnPage(picture, page, frame) : null);
}

const moved = new WeakMap<SceneNode, { by: Point; node: SceneNode }>();

/** The look of `copy` with the objects of `original`, so that what is picked is what the picture has. */
const standingFor = (original: SceneNode, copy: SceneNode): SceneNode => ({
  ...copy,
  object: original.object,
  children: copy.children.map((child, i) => standingFor(original.children[i]!, child)),
});

/** The node as it looks somewhere else. */
function movedNode(node: SceneNode, by: Point, context: SceneContext): SceneNode {
  if (coincide(by, ORIGIN)) return node;
  const known = moved.get(node);
  if (known && coincide(known.by, by)) return known.node;
  const result = standingFor(node, nodeOf(transformObject(translation(by), node.object), context));
  if (!result.pending) moved.set(node, { by, node: result });
  return result;
}

/** A group with its frames placed. Objects that are in no frame belong to no page, and stay. */
export function placedGroup(node: SceneNode, place: Placement, context: SceneContext): SceneNode {
  if (node.object.kind !== 'group' || framedObjects(node.object).length === 0) return node;
  const children = node.children.flatMap((child) => {
    if (!isFramed(child.object)) {
      const placed = placedGroup(child, place, context);
      return placed.children.length === 0 && placed !== child ? [] : placed;
    }
    const by = place(child.object);
    return by ? movedNode(child, by, context) : [];
  });
  return { ...node, children, box: unionOf(children.map(({ box }) => box)) };
}
