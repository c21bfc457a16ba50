import type { DrawingObject, ObjectId } from '../model/objects';
import type { Picture } from '../model/picture';
import type { TexContext } from '../typeset/types';
import type { LabelView, Primitive, SceneNode, SceneSources } from './types';

/** All that decides an object's look, apart from the object, and the nodes that were built under it. */
export interface SceneContext {
  readonly sources: SceneSources;
  readonly view: LabelView;
  readonly clipTag: string;
  readonly tex: TexContext;
  readonly nodes: WeakMap<DrawingObject, SceneNode>;
  /** What each label last looked like, to show while its next wording is typeset, so that typing does not flicker. */
  readonly lastShown: Map<ObjectId, readonly Primitive[]>;
  /** The last complete node of a group with many members. */
  lastLargeGroup?: WeakRef<SceneNode>;
}

const latest = { typeset: new WeakMap<SceneSources, SceneContext>(), plain: new WeakMap<SceneSources, SceneContext>() };

/** The same context as last time, with its nodes, unless a setting that it depends on has changed. */
export function sceneContext(picture: Picture, sources: SceneSources, view: LabelView = 'typeset'): SceneContext {
  const { clipTag, tex } = picture;
  const preamble = [tex.preamble, tex.midPreamble, tex.endPreamble].filter(Boolean).join('\n');
  const known = latest[view].get(sources);
  const sameTex = known?.tex.normalSize === tex.normalSize && known.tex.preamble === preamble;
  if (sameTex && known.clipTag === clipTag) return known;

  const context = {
    sources,
    view,
    clipTag,
    tex: { normalSize: tex.normalSize, preamble },
    nodes: new WeakMap(),
    lastShown: new Map(),
  };
  latest[view].set(sources, context);
  return context;
}
