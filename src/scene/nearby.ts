import type { Box } from '../geometry/box';
import type { SceneNode } from './types';

const packedBoxes = new WeakMap<readonly SceneNode[], Float64Array>();

/** The boxes side by side in memory, where a scan is many times quicker. No box is NaN, which overlaps nothing. */
function boxesOf(nodes: readonly SceneNode[]): Float64Array {
  const known = packedBoxes.get(nodes);
  if (known) return known;
  const boxes = new Float64Array(4 * nodes.length).fill(NaN);
  nodes.forEach(({ box }, i) => {
    if (!box) return;
    boxes[4 * i] = box.minX;
    boxes[4 * i + 1] = box.minY;
    boxes[4 * i + 2] = box.maxX;
    boxes[4 * i + 3] = box.maxY;
  });
  packedBoxes.set(nodes, boxes);
  return boxes;
}

/** The index of the last box before `end` that overlaps the area, or -1. */
function lastOverlapping(boxes: Float64Array, { minX, minY, maxX, maxY }: Box, end: number): number {
  for (let at = 4 * (end - 1); at >= 0; at -= 4) {
    if (boxes[at]! <= maxX && boxes[at + 2]! >= minX && boxes[at + 1]! <= maxY && boxes[at + 3]! >= minY) return at / 4;
  }
  return -1;
}

/** Those of the nodes whose boxes reach into `area`, front to back. */
export function* nodesReaching(nodes: readonly SceneNode[], area: Box): Generator<SceneNode> {
  if (nodes.length === 0) return;
  const boxes = boxesOf(nodes);
  for (let i = lastOverlapping(boxes, area, nodes.length); i >= 0; i = lastOverlapping(boxes, area, i)) yield nodes[i]!;
}
