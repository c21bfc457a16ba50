import { boxBetween, containsBox, grow, heightOf, widthOf, type Box } from '../geometry/box';
import type { DrawingObject } from '../model/objects';
import { isRidden } from '../edit/diagram/tiedLabels';
import { hits } from '../scene/hit';
import { nodesReaching } from '../scene/nearby';
import { frameOf } from '../scene/silhouette';
import type { SceneNode } from '../scene/types';
import { currentDiagram, memberNodes } from '../store/derived';
import type { EditorState } from '../store/state';
import type { Pointer } from './tool';

const areaOf = ({ box }: SceneNode): number => (box ? widthOf(box) * heightOf(box) : 0);

/** The nodes under the pointer: those whose ink is there, front to back, then unfilled ones round it, smallest first. */
export function* nodesAt(nodes: readonly SceneNode[], { point, reach }: Pointer): Generator<SceneNode> {
  const tolerance = 0.6 * reach;
  const missed: SceneNode[] = [];
  for (const node of nodesReaching(nodes, grow(boxBetween(point, point), tolerance))) {
    if (hits(node, point, tolerance)) yield node;
    else missed.push(node);
  }
  for (const node of missed.sort((a, b) => areaOf(a) - areaOf(b))) if (hits(node, point, tolerance, true)) yield node;
}

/** A label in the middle of a shape stands for the shape, if that can be selected. */
export function standIn(state: EditorState, object: DrawingObject): DrawingObject {
  const host = currentDiagram(state).labels.get(object.id)?.host;
  return host && !isRidden(host) && memberNodes(state).some((node) => node.object === host) ? host : object;
}

export interface Picked {
  readonly object: DrawingObject;
  /** The pointer is only inside its unfilled outline. */
  readonly isHollow: boolean;
}

/** What a click would select. */
export function pick(state: EditorState, pointer: Pointer): Picked | undefined {
  const [node] = nodesAt(memberNodes(state), pointer);
  return node && { object: standIn(state, node.object), isHollow: !hits(node, pointer.point, 0.6 * pointer.reach) };
}

/** The object under the selected one, going round to the top again. */
export function pickBehind(state: EditorState, pointer: Pointer): DrawingObject | undefined {
  const stack = [...new Set([...nodesAt(memberNodes(state), pointer)].map(({ object }) => standIn(state, object)))];
  return stack[(stack.findIndex(({ id }) => state.selection.includes(id)) + 1) % stack.length];
}

/** The objects that lie wholly inside a marquee. */
export function pickWithin(state: EditorState, marquee: Box): DrawingObject[] {
  const isInside = (node: SceneNode): boolean => {
    const frame = frameOf(node);
    return frame !== null && containsBox(marquee, frame);
  };
  return memberNodes(state)
    .filter(isInside)
    .map(({ object }) => object)
    .filter((object) => standIn(state, object) === object);
}
