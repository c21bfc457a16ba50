import { replaceSelected, selectedObjects } from '../edit/snapshot';
import { isShape, type DrawingObject } from '../model/objects';
import { isAbridged } from '../scene/limits';
import type { SceneContext } from '../scene/context';
import { contextOf } from '../store/derived';
import { commit } from '../store/history';
import type { Command } from './command';

/** Gives, for each selected object in turn, what takes its place. */
type Replacements = (objects: readonly DrawingObject[], context: SceneContext) => Promise<(readonly DrawingObject[])[]>;

/** The `run` of a command whose result takes a while to work out, as when it loads a library or a font. */
export const replacing =
  (work: Replacements): Command['run'] =>
  async (editor) => {
    const objects = selectedObjects(editor.getState());
    if (objects.some((object) => isShape(object) && isAbridged(object))) {
      throw new Error('A shape has more copies or markers than can be drawn, and some would be lost.');
    }
    const results = await work(objects, contextOf(editor.getState()));
    const now = selectedObjects(editor.getState());
    if (now.length !== objects.length || now.some((object, i) => object !== objects[i]))
      throw new Error('The selection changed meanwhile.');
    const resultFor = new Map(objects.map((object, i) => [object, results[i] ?? []]));
    commit(editor, (snapshot) => replaceSelected(snapshot, (object) => resultFor.get(object) ?? []));
    editor.setState({ points: null });
  };

/** For work that is done object by object. Null leaves an object as it is. */
export const replacingEach = (
  work: (object: DrawingObject, context: SceneContext) => Promise<DrawingObject | null> | null,
): Command['run'] =>
  replacing((objects, context) =>
    Promise.all(objects.map(async (object) => [(await work(object, context)) ?? object])),
  );
