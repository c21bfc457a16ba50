import { selectedObjects, soleSelected } from '../edit/snapshot';
import { isShape, type DrawingObject, type Path } from '../model/objects';
import { basePath } from '../model/tree';
import type { EditorState } from '../store/state';

export type Condition = (state: EditorState) => boolean;

export const some =
  (test: (object: DrawingObject) => boolean): Condition =>
  (state) =>
    selectedObjects(state).some(test);

/** At least `count` objects are selected, and all pass the test. */
export const all =
  (test: (object: DrawingObject) => boolean, count = 1): Condition =>
  (state) =>
    state.selection.length >= count && selectedObjects(state).every(test);

export const sole =
  (test: (object: DrawingObject, state: EditorState) => boolean): Condition =>
  (state) => {
    const object = soleSelected(state);
    return object !== undefined && test(object, state);
  };

export const somePath = (test: (path: Path) => boolean): Condition =>
  some((object) => isShape(object) && test(basePath(object)));

export const hasPoints: Condition = ({ points }) => points !== null && points.length > 0;

export const isPath = (object: DrawingObject): object is Path => object.kind === 'path';
