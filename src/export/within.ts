import { overlap, type Box } from '../geometry/box';
import type { SceneNode } from '../scene/types';

function shownIn(node: SceneNode, area: Box): SceneNode[] {
  if (node.object.kind === 'group') {
    const group = within(node, area);
    return group.children.length > 0 ? [group] : [];
  }
  // A clip that lies outside the area still hides what comes after it.
  const matters = node.primitives[0]?.kind === 'clip' || (node.box !== null && overlap(node.box, area));
  return matters ? [node] : [];
}

/** The group without the objects that lie wholly outside the area, which a vector file would hold unseen. */
export const within = (group: SceneNode, area: Box): SceneNode => ({
  ...group,
  children: group.children.flatMap((child) => shownIn(child, area)),
});
