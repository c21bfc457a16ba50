import type { ClipPrimitive, Primitive, SceneNode } from './types';

/** An object that is not a group, with the clips that lie below it. */
export interface Leaf {
  readonly node: SceneNode;
  /** The same array for every leaf between one clip and the next. */
  readonly clips: readonly ClipPrimitive[];
}

/** Back to front. */
export function leavesOf(root: SceneNode): Leaf[] {
  const leaves: Leaf[] = [];
  let clips: readonly ClipPrimitive[] = [];
  const visit = (node: SceneNode): void => {
    if (node.object.kind === 'group') return node.children.forEach(visit);
    leaves.push({ node, clips });
    const [first] = node.primitives;
    if (first?.kind === 'clip') clips = [...clips, first];
  };
  visit(root);
  return leaves;
}

/** Every primitive of a node and its members, with those inside copies listed once. */
export function primitivesOf(root: SceneNode): Primitive[] {
  const unpack = (primitive: Primitive): Primitive[] =>
    primitive.kind === 'copies' ? primitive.primitives.flatMap(unpack) : [primitive];
  return leavesOf(root).flatMap(({ node }) => node.primitives.flatMap(unpack));
}
