import { unionOf } from '../geometry/box';
import { sharedEnds } from '../model/changes';
import { isShape, tagsOf, type DrawingObject, type Group } from '../model/objects';
import { toOutline } from '../model/pathGeometry';
import type { Picture } from '../model/picture';
import { basePath, letteringOf } from '../model/tree';
import { primitiveBox } from './bounds';
import { geometryOf } from './constructions';
import { sceneContext, type SceneContext } from './context';
import { drawLabel } from './labels';
import { drawShape } from './shapes';
import type { LabelView, Primitive, SceneNode, SceneSources } from './types';

const NONE: readonly never[] = [];

export const isClip = (object: DrawingObject, clipTag: string): boolean =>
  clipTag !== '' && isShape(object) && !letteringOf(object) && tagsOf(object).includes(clipTag);

/** Undefined while something that the object needs is loading. */
function draw(object: Exclude<DrawingObject, Group>, context: SceneContext): Primitive[] | undefined {
  if (object.kind === 'text') {
    const label = drawLabel(object, context);
    return label && [label];
  }
  if (object.kind === 'bitmap') {
    const image = context.sources.images.get(object.filename);
    return image === undefined ? undefined : [{ kind: 'image', bitmap: object, image }];
  }
  if (!isClip(object, context.clipTag)) return drawShape(object, context);
  return [{ kind: 'clip', outline: toOutline(geometryOf(object)), fillRule: basePath(object).stroke.fillRule }];
}

/** From this many members, looking up the node of each would be most of the cost of an edit. */
const LARGE_GROUP = 1000;

/** The members that begin and end a large group are mostly those of the last one built, so their nodes are at hand. */
function memberNodes({ children: members }: Group, context: SceneContext): SceneNode[] {
  const build = (member: DrawingObject): SceneNode => nodeOf(member, context);
  const last = members.length >= LARGE_GROUP ? context.lastLargeGroup?.deref() : undefined;
  if (last?.object.kind !== 'group') return members.map(build);
  const { head, tail } = sharedEnds(last.object.children, members);
  const between = members.slice(head, members.length - tail).map(build);
  return last.children.slice(0, head).concat(between, last.children.slice(last.children.length - tail));
}

function buildGroup(object: Group, context: SceneContext): SceneNode {
  const children = memberNodes(object, context);
  let [leafCount, pending, failure]: [number, boolean, SceneNode['failure']] = [0, false, undefined];
  const boxes = children.map((child) => {
    leafCount += child.leafCount;
    pending ||= child.pending;
    failure ??= child.failure;
    return child.box;
  });
  const node = { object, primitives: NONE, children, box: unionOf(boxes), leafCount, pending, failure };
  if (children.length >= LARGE_GROUP && !pending) context.lastLargeGroup = new WeakRef(node);
  return node;
}

function buildNode(object: DrawingObject, context: SceneContext): SceneNode {
  if (object.kind === 'group') return buildGroup(object, context);
  try {
    return buildLeaf(object, context);
  } catch (error) {
    return {
      object,
      primitives: NONE,
      children: NONE,
      box: null,
      leafCount: 1,
      pending: false,
      failure: { object, error },
    };
  }
}

function buildLeaf(object: Exclude<DrawingObject, Group>, context: SceneContext): SceneNode {
  const drawn = draw(object, context);
  if (drawn && object.kind === 'text') context.lastShown.set(object.id, drawn);
  const primitives = drawn ?? context.lastShown.get(object.id) ?? NONE;
  const box = unionOf(primitives.map((primitive) => primitiveBox(primitive)));
  return { object, primitives, children: NONE, box, leafCount: 1, pending: !drawn };
}

/** What an object looks like with what has loaded so far. An object that has not changed gets the same node. */
export function nodeOf(object: DrawingObject, context: SceneContext): SceneNode {
  const known = context.nodes.get(object);
  if (known) return known;
  const node = buildNode(object, context);
  if (!node.pending) context.nodes.set(object, node);
  return node;
}

export async function sourcesSettled({ typesetter, images }: SceneSources): Promise<void> {
  await Promise.all([typesetter.settled(), images.settled()]);
}

/** What an object looks like once all that it needs has loaded. It throws rather than leave anything out. */
export async function loadNode(object: DrawingObject, context: SceneContext): Promise<SceneNode> {
  for (;;) {
    const node = nodeOf(object, context);
    if (node.failure) throw node.failure.error;
    if (!node.pending) return node;
    await sourcesSettled(context.sources);
  }
}

/** The node of the picture's root group, complete. */
export const loadScene = (picture: Picture, sources: SceneSources, view?: LabelView): Promise<SceneNode> =>
  loadNode(picture.root, sceneContext(picture, sources, view));
