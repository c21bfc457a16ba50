import { grow, union, type Box } from '../geometry/box';
import { differences } from '../model/changes';
import { inset } from '../model/picture';
import type { SceneNode } from '../scene/types';
import { reachOf } from './annotations';

const holdsClip = (node: SceneNode): boolean => node.primitives[0]?.kind === 'clip' || node.children.some(holdsClip);

/** The box of the object and of the frame that it carries, whose margins may be negative. */
export const extentOf = ({ box, object }: SceneNode): Box | null =>
  box && object.frame && object.frame.kind !== 'typeblock' ? union(box, inset(box, object.frame.margins)) : box;

/** Round all the pixels that a node can touch, at so many to the bp. */
export function footprintOf(node: SceneNode, scale: number): Box | null {
  const extent = extentOf(node);
  return extent && grow(extent, reachOf(node) / scale);
}

/** The part of the page that may look different in the two scenes. A changed clip affects everything above it. */
export function damageBetween(before: SceneNode, after: SceneNode, scale: number): Box | null | 'everything' {
  const { removed, added } = differences(before.children, after.children);
  const [was, now] = [removed[0], added[0]];
  const isOneGroup = removed.length === 1 && added.length === 1 && was!.object.id === now!.object.id;
  if (isOneGroup && was!.object.kind === 'group' && !was!.object.frame && !now!.object.frame)
    return damageBetween(was!, now!, scale);
  const changed = [...removed, ...added];
  return changed.some(holdsClip)
    ? 'everything'
    : changed.reduce<Box | null>((box, node) => union(box, footprintOf(node, scale)), null);
}
