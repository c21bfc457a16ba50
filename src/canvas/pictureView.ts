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
  const inner = scope.length > 0 && node.children.find(({ object }) => object.id === scope[0]);
  if (inner) {
    const { rest, taken } = split(inner, scope.slice(1), ids);
    return { rest: { ...node, children: node.children.map((child) => (child === inner ? rest : child)) }, taken };
  }
  const [rest, taken]: [SceneNode[], SceneNode[]] = [[], []];
  for (const child of node.children) (ids.has(child.object.id) ? taken : rest).push(child);
  return { rest: { ...node, children: rest }, taken: { ...node, children: taken } };
}

/** In ms: how long a frame may go on painting. */
const SLICE = 24;

/** A drag's first frame has much else to do, so a scene of more objects than this is split in the second. */
const MOST_TO_SPLIT_AT_ONCE = 20_000;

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
  let wasLifting = false;

  return (context, state) => {
    const deadline = performance.now() + SLICE;
    const [root, { view, lift }] = [shownScene(state), state];
    const mustWait = lift && !wasLifting && !lifted && root.leafCount > MOST_TO_SPLIT_AT_ONCE;
    wasLifting = lift !== null;
    if (mustWait) {
      raster.drawOn(context, view);
      return 0;
    }
    if (lift && lifted?.from !== root) {
      lifted = {
        from: root,
        ...split(root, state.scope, new Set(withFollowers(state).selection)),
        raster: new Raster(pixelRatio),
        by: lift,
      };
    }
    if (lift && lifted) lifted.by = lift;
    // Splitting a very large scene can use up the first frame of a drag.
    const advance = ({ raster: own, taken, rest }: Lifted): boolean =>
      performance.now() < deadline && own.advance(taken, view, deadline) && raster.advance(rest, view, deadline);
    const isDone = lift && lifted ? advance(lifted) : raster.advance(root, view, deadline);
    if (isDone && !lift) lifted = null;

    raster.drawOn(context, view);
    lifted?.raster.drawOn(context, panned(view, times(lifted.by, view.scale)));
    return isDone ? undefined : (lifted && lift ? lifted.raster : raster).timeToWait();
  };
}
