import { withFollowers } from '../edit/diagram/followers';
import { times, type Point } from '../geometry/point';
import type { ObjectId } from '../model/objects';
import type { Context2D } from '../scene/canvasPainter';
import type { SceneNode } from '../scene/types';
import { shownScene } from '../store/layout';
import type { EditorState } from '../store/state';
import { panned } from '../store/view';
import { Raster } from './raster';

/** The scene without the given members of the group that `scope` leads to, and those members alone. */
function split(
  node: SceneNode,
  scope: readonly ObjectId[],
  ids: ReadonlySet<ObjectId>,
): { rest: SceneNode; taken: SceneNode } {
  const inner = node.children.find(({ object }) => object.id === scope[0]);
  if (inner) {
    const { rest, taken } = split(inner, scope.slice(1), ids);
    return { rest: { ...node, children: node.children.map((child) => (child === inner ? rest : child)) }, taken };
  }
  const [rest, taken]: [SceneNode[], SceneNode[]] = [[], []];
  for (const child of node.children) (ids.has(child.object.id) ? taken : rest).push(child);
  return { rest: { ...node, children: rest }, taken: { ...node, children: taken } };
}

interface Lifted {
  readonly from: SceneNode;
  readonly rest: SceneNode;
  readonly taken: SceneNode;
  readonly raster: Raster;
  by: Point;
}

/**
 * Makes a function that draws the picture, and until that is sharp and up to date gives the ms to its next turn.
 * A lifted selection has a bitmap of its own, which appears once it is ready and stays until the picture below
 * has caught up with the drop.
 */
export function createPictureView(pixelRatio: number): (context: Context2D, state: EditorState) => number | undefined {
  const raster = new Raster(pixelRatio);
  let lifted: Lifted | null = null;

  return (context, state) => {
    const [root, { view, lift }] = [shownScene(state), state];
    if (lift && lifted?.from !== root) {
      lifted = {
        from: root,
        ...split(root, state.scope, new Set(withFollowers(state).selection)),
        raster: new Raster(pixelRatio),
        by: lift,
      };
    }
    if (lift && lifted) lifted.by = lift;
    const isDone =
      lift && lifted
        ? lifted.raster.advance(lifted.taken, view) && raster.advance(lifted.rest, view)
        : raster.advance(root, view);
    if (isDone && !lift) lifted = null;

    raster.drawOn(context, view);
    lifted?.raster.drawOn(context, panned(view, times(lifted.by, view.scale)));
    return isDone ? undefined : (lifted && lift ? lifted.raster : raster).timeToWait();
  };
}
