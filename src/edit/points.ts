import { isShape, type Path, type Shape } from '../model/objects';
import { basePath, mapBasePath } from '../model/tree';
import { asPlainPath } from './diagram/connect';
import { settleSymmetry } from './paths/constructions';
import { replaceSelected, type Edit } from './snapshot';

/** A shape with other points. It is no longer a connector or a preset, and its symmetry is kept whole. */
export const withBasePath = (shape: Shape, path: Path): Shape =>
  settleSymmetry(mapBasePath(asPlainPath(shape), () => asPlainPath(path)));

/** Changes the points of each selected shape. Null removes the shape. */
export const editPaths =
  (change: (path: Path) => Path | null): Edit =>
  (snapshot) =>
    replaceSelected(snapshot, (object) => {
      if (!isShape(object)) return [object];
      const path = change(basePath(object));
      return path === basePath(object) ? [object] : path ? [withBasePath(object, path)] : [];
    });
