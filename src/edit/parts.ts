import {
  isConstruction,
  isShape,
  type Construction,
  type DrawingObject,
  type Group,
  type Path,
  type TextArea,
  type TextPath,
} from '../model/objects';
import { basePath, chainOf, descendants, letteringOf } from '../model/tree';
import { withFollowers } from './diagram/followers';
import { roleOf, takesFill, takesMarkers } from './roles';
import { selectedObjects, type Snapshot } from './snapshot';

/** What in the selection has properties to show. */
export interface Parts {
  /** At any depth. The hidden guide of a text path is not among them. */
  readonly paths: readonly Path[];
  /** Those of them whose fill and whose markers are worth showing. */
  readonly fillable: readonly Path[];
  readonly markable: readonly Path[];
  /** At any depth, with the labels of the selected shapes. */
  readonly letterings: readonly (TextArea | TextPath)[];
  /** Those of the selected shapes themselves, outermost first. */
  readonly constructions: readonly Construction[];
}

const known = new WeakMap<readonly DrawingObject[], { root: Group; parts: Parts }>();

function showsPath(object: DrawingObject): boolean {
  const lettering = letteringOf(object);
  return lettering?.kind !== 'text-path' || lettering.showPath;
}

/** The same parts come back until the picture or the selection changes. */
export function partsOf(snapshot: Snapshot): Parts {
  const [objects, { root }] = [selectedObjects(snapshot), snapshot.picture];
  const earlier = known.get(objects);
  if (earlier?.root === root) return earlier.parts;
  const all = selectedObjects(withFollowers(snapshot)).flatMap((object) => [...descendants(object)]);
  const shapes = all.filter(isShape).filter(showsPath);
  const roles = new Set(shapes.map(roleOf));
  const paths = shapes.map(basePath);
  const taking = (takes: typeof takesFill): Path[] =>
    roles.size === 1 ? paths : shapes.filter((shape) => takes(roleOf(shape), roles)).map(basePath);
  const isBareConnectors =
    roles.size === 1 && roles.has('connector') && paths.every(({ fill }) => fill.kind === 'none');
  const parts = {
    paths,
    fillable: isBareConnectors ? [] : taking(takesFill),
    markable: taking(takesMarkers),
    letterings: all.flatMap((object) => letteringOf(object) ?? []),
    constructions: objects.filter(isConstruction).flatMap(chainOf).filter(isConstruction),
  };
  known.set(objects, { root, parts });
  return parts;
}
