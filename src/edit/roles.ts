import { isConnector } from '../model/diagram';
import { isShape, type DrawingObject, type Path, type PathStyle, type Shape } from '../model/objects';
import { tiesOf } from '../model/ties';
import { basePath, mapBasePath, mapShared } from '../model/tree';

/** What a shape is to its style: a fill is for an area, and arrow tips are for lines and connectors. */
export type Role = 'area' | 'line' | 'connector';

export function roleOf(shape: Shape): Role {
  if (isConnector(shape)) return 'connector';
  const { closed, fill } = basePath(shape);
  const isOpen = shape.kind === 'path' && !closed && tiesOf(shape).preset?.kind !== 'cylinder';
  return isOpen && fill.kind === 'none' ? 'line' : 'area';
}

/** Changes the path of every shape in an object, at any depth. */
export function mapPaths(object: DrawingObject, change: (path: Path, role: Role) => Path): DrawingObject {
  if (isShape(object)) return mapBasePath(object, (path) => change(path, roleOf(object)));
  if (object.kind !== 'group') return object;
  const children = mapShared(object.children, (child) => mapPaths(child, change));
  return children === object.children ? object : { ...object, children };
}

/** Among shapes of several roles, a fill passes the connectors by. */
export const takesFill = (role: Role, among: ReadonlySet<Role>): boolean => role !== 'connector' || among.size === 1;

/** Among shapes of several roles, markers pass the areas by. */
export const takesMarkers = (role: Role, among: ReadonlySet<Role>): boolean => role !== 'area' || among.size === 1;

export function withMarkersOf({ stroke }: PathStyle, other: PathStyle): PathStyle['stroke'] {
  const { startMarker, midMarker, endMarker } = other.stroke;
  return { ...stroke, startMarker, midMarker, endMarker };
}

/** `own` with the pen and colour of a style from another role. A line must not vanish because an area has none. */
export const withPenOf = (own: PathStyle, other: PathStyle): PathStyle => ({
  fill: own.fill,
  line: other.line.kind === 'none' ? own.line : other.line,
  stroke: withMarkersOf(other, own),
});
