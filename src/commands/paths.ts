import { asPlainPath } from '../edit/diagram/connect';
import { reversedRoute } from '../edit/diagram/route';
import { settleSymmetry } from '../edit/paths/constructions';
import { convertSegments, insertVertex, setSmooth } from '../edit/paths/points';
import {
  breakAt,
  closePath,
  joinPaths,
  mergePaths,
  openPath,
  reversePath,
  separatePath,
  toPolygon,
} from '../edit/paths/topology';
import { editPaths } from '../edit/points';
import { mapSelected, replaceSelected, selectedObjects, type Edit } from '../edit/snapshot';
import { isConnector } from '../model/diagram';
import { isShape, type DrawingObject, type Path } from '../model/objects';
import { isDrawn } from '../model/pathGeometry';
import { tiesOf, withTies } from '../model/ties';
import { basePath, chainOf, mapBasePath } from '../model/tree';
import { shapeInPoints } from '../store/derived';
import { commit } from '../store/history';
import { editPoints as startEditingPoints } from '../store/selection';
import type { Editor, EditorState } from '../store/state';
import { command, editing, type Command } from './command';
import { all, hasPoints, isPath, sole, some, somePath } from './conditions';

export const editPoints = command({
  label: 'Edit points',
  keys: ['Shift+Enter'],
  enabled: sole(isShape),
  checked: ({ points }) => points !== null,
  run: (editor) => (editor.getState().points ? editor.setState({ points: null }) : startEditingPoints(editor)),
});

/** The segments between selected points or, if there are none, those that lead on from them. */
function chosenSegments(state: EditorState): number[] {
  const [shape, points] = [shapeInPoints(state), state.points ?? []];
  if (!shape) return [];
  const { segments, closed } = basePath(shape);
  const leading = points.filter((i) => i < segments.length);
  const between = leading.filter((i) => points.includes(closed ? (i + 1) % segments.length : i + 1));
  return (between.length > 0 ? between : leading).toSorted((a, b) => a - b);
}

const hasSegments = (state: EditorState): boolean => chosenSegments(state).length > 0;

const smoothing = (label: string, keys: string, smooth: boolean): Command => ({
  label,
  keys: [keys],
  enabled: hasPoints,
  run: (editor) =>
    commit(
      editor,
      editPaths((path) => setSmooth(path, editor.getState().points ?? [], smooth)),
    ),
});

export const makeSmooth = smoothing('Make points smooth', 'Shift+S', true);
export const makeCorner = smoothing('Make points corners', 'Shift+C', false);

/** For edits after which the numbers of the points mean something else. */
const renumbering =
  (edit: Edit) =>
  (editor: Editor): void => {
    commit(editor, edit);
    editor.setState(({ points }) => ({ points: points && [] }));
  };

const converting = (kind: 'line' | 'curve' | 'gap'): Command => ({
  label: `Make segments ${kind}s`,
  enabled: hasSegments,
  run(editor) {
    const edit = editPaths((path) => convertSegments(path, chosenSegments(editor.getState()), kind));
    (kind === 'gap' ? renumbering : editing)(edit)(editor);
  },
});

export const makeLines = converting('line');
export const makeCurves = converting('curve');
export const makeGaps = converting('gap');

export const addPoint = command({
  label: 'Add point',
  keys: ['Insert', '+'],
  enabled: hasSegments,
  run(editor) {
    const segments = chosenSegments(editor.getState());
    commit(
      editor,
      editPaths((path) => segments.reduceRight((edited, segment) => insertVertex(edited, segment, 0.5), path)),
    );
    editor.setState({ points: segments.map((segment, earlier) => segment + earlier + 1) });
  },
});

const splitting =
  (split: (path: Path) => Path[]): Edit =>
  (snapshot) =>
    replaceSelected(snapshot, (object) => (isPath(object) ? split(asPlainPath(object)) : [object]));

export const breakPath = command({
  label: 'Break at points',
  enabled: (state) => hasPoints(state) && sole(isPath)(state),
  run: (editor) => renumbering(splitting((path) => breakAt(path, editor.getState().points ?? [])))(editor),
});

/** The half of a symmetric shape stays open; it is closed by its link. */
const canClose = (object: DrawingObject): boolean =>
  isShape(object) && !basePath(object).closed && !chainOf(object).some(({ kind }) => kind === 'symmetric');

export const close = command({
  label: 'Close path',
  enabled: all(canClose),
  run: renumbering(editPaths(closePath)),
});

export const open = command({
  label: 'Open path',
  enabled: somePath(({ closed }) => closed),
  run: renumbering(editPaths(openPath)),
});

function reversed(object: DrawingObject): DrawingObject {
  if (!isShape(object)) return object;
  const turned = mapBasePath(object, reversePath);
  const { route, from, to } = tiesOf(object);
  if (!route || !isConnector(object)) return settleSymmetry(asPlainPath(turned));
  return withTies(turned, { from: to, to: from, route: reversedRoute(route, basePath(object)) });
}

export const reverse = command({
  label: 'Reverse path',
  enabled: some(isShape),
  run: renumbering((snapshot) => mapSelected(snapshot, reversed)),
});

/** Makes one path of the selected ones, in the place of the lowest. */
const uniting =
  (unite: (paths: readonly Path[]) => Path): Edit =>
  (snapshot) => {
    const paths = selectedObjects(snapshot).filter(isPath);
    return replaceSelected(snapshot, (object) => (object === paths[0] ? [unite(paths.map(asPlainPath))] : []));
  };

export const join = command({
  label: 'Join paths',
  keys: ['Mod+J'],
  enabled: all((object) => isPath(object) && !object.closed, 2),
  run: editing(uniting(joinPaths)),
});

export const merge = command({ label: 'Merge paths', enabled: all(isPath, 2), run: editing(uniting(mergePaths)) });

export const separate = command({
  label: 'Separate paths',
  enabled: some((object) => isPath(object) && !object.segments.every(isDrawn)),
  run: renumbering(splitting(separatePath)),
});

/** In bp: a polygon this close to its curve has few corners and still shows the shape. */
const POLYGON_TOLERANCE = 0.5;

export const convertToPolygon = command({
  label: 'Convert to polygon',
  enabled: somePath(({ segments }) => segments.some(({ kind }) => kind === 'curve')),
  run: renumbering(editPaths((path) => toPolygon(path, POLYGON_TOLERANCE))),
});
