import { placementOn } from '../../edit/layout/pageView';
import type { Box } from '../../geometry/box';
import { diagramOf } from '../../model/diagram';
import { isFramed } from '../../model/layout';
import type { ObjectId } from '../../model/objects';
import { nodesReaching } from '../../scene/nearby';
import { nodeOf } from '../../scene/scene';
import type { SceneNode } from '../../scene/types';
import { contextOf } from '../../store/derived';
import { gestureBase } from '../../store/history';
import { shownPage } from '../../store/layout';
import type { EditorState } from '../../store/state';

export const NOTHING: ReadonlySet<ObjectId> = new Set();

/**
 * The objects, other than groups, that reach into `area`, front to back and at most `most` of them. They are taken
 * as they were before the gesture, without those that it moves or that follow those.
 */
export function sceneryIn(state: EditorState, area: Box, moving: ReadonlySet<ObjectId>, most: number): SceneNode[] {
  const { picture } = gestureBase(state);
  const { root } = picture;
  const page = shownPage(state);
  const place = page === null ? null : placementOn(picture, page);
  const { connectors, labels } = diagramOf(root);
  const follows = (id: ObjectId): boolean => {
    const connector = connectors.get(id);
    return labels.has(id) || [connector?.from, connector?.to].some((end) => end && moving.has(end.target.id));
  };
  const found: SceneNode[] = [];
  const visit = (node: SceneNode): void => {
    if (moving.has(node.object.id)) return;
    if (place && isFramed(node.object) && !place(node.object)) return;
    if (node.object.kind !== 'group' && !follows(node.object.id)) found.push(node);
    for (const child of nodesReaching(node.children, area)) {
      if (found.length >= most) return;
      visit(child);
    }
  };
  visit(nodeOf(root, contextOf(state)));
  return found;
}
