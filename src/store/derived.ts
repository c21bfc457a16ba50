import { frameAround, selectedObjects, soleSelected } from '../edit/snapshot';
import type { Box } from '../geometry/box';
import { diagramOf, type Diagram } from '../model/diagram';
import { isShape, type ObjectId, type Shape } from '../model/objects';
import { sceneContext, type SceneContext } from '../scene/context';
import { nodeOf } from '../scene/scene';
import type { SceneNode } from '../scene/types';
import { shownScene } from './layout';
import type { EditorState } from './state';

// What follows from the state. Each is cached by identity further down, so it is cheap to ask again.

/** For what the canvas shows. */
export const contextOf = ({ picture, host, labelView }: EditorState): SceneContext =>
  sceneContext(picture, host, labelView);

export const sceneOf = (state: EditorState): SceneNode => nodeOf(state.picture.root, contextOf(state));

/** The nodes of the objects that can be selected now, back to front. */
export function memberNodes(state: EditorState): readonly SceneNode[] {
  const inside = (nodes: readonly SceneNode[], id: ObjectId): readonly SceneNode[] =>
    nodes.find(({ object }) => object.id === id)?.children ?? [];
  return state.scope.reduce(inside, shownScene(state).children);
}

export const currentDiagram = (state: EditorState): Diagram => diagramOf(state.picture.root);

export const selectionFrame = (state: EditorState): Box | null => frameAround(selectedObjects(state), contextOf(state));

export const hasSelection = (state: EditorState): boolean => state.selection.length > 0;

/** The shape whose points are being edited. */
export function shapeInPoints(state: EditorState): Shape | undefined {
  const object = state.points && soleSelected(state);
  return object && isShape(object) ? object : undefined;
}

/** Whether there is work that no file holds. */
export const isUnsaved = ({ picture, file }: EditorState): boolean =>
  file.saved ? picture !== file.saved : picture.root.children.length > 0;
