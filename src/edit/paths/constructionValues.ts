import { expandedSize } from '../../codec/grammar/shapes';
import { MAX_SEGMENTS } from '../../codec/limits';
import { apply } from '../../geometry/matrix';
import { add, direction, distance, dot, perpendicular, point, subtract, times } from '../../geometry/point';
import { degrees, toDegrees } from '../../geometry/units';
import {
  isConstruction,
  isPattern,
  isShape,
  type Construction,
  type DrawingObject,
  type Link,
  type Pattern,
  type Shape,
  type Symmetric,
} from '../../model/objects';
import { lastPoint } from '../../model/pathGeometry';
import { chainOf, descendants, mapDeep } from '../../model/tree';
import { geometryOf, mirrorOf } from '../../scene/constructions';
import { mapSelected, selectedObjects, type Snapshot } from '../snapshot';
import { settleSymmetry } from './constructions';

export type ConstructionOf<Kind> = Extract<Construction, { kind: Kind }>;

/** Changes the construction of one kind in each selected shape that has it. */
export const changeConstructions =
  <Kind extends Construction['kind']>(
    kind: Kind,
    change: (link: ConstructionOf<Kind>) => Partial<ConstructionOf<Kind>>,
  ) =>
  (snapshot: Snapshot): Snapshot =>
    mapSelected(snapshot, (object) => {
      if (!isConstruction(object)) return object;
      const changed = mapDeep(object, (link) =>
        link.kind === kind ? { ...link, ...change(link as ConstructionOf<Kind>) } : link,
      );
      return kind === 'symmetric' && changed !== object ? settleSymmetry(changed as Shape) : changed;
    });

/** A rotational pattern that fills the circle still fills it. */
export function withReplicas(pattern: Pattern, replicas: number): Pattern {
  if (pattern.kind !== 'rotational') return { ...pattern, replicas };
  const step = toDegrees(pattern.angle);
  // The circle is full if the original has a place of its own, or if the last copy takes that place.
  const extra = [1, 0].find((places) => Math.abs(Math.abs(step) * (pattern.replicas + places) - 360) < 0.1);
  const angle = extra === undefined ? pattern.angle : degrees((Math.sign(step) * 360) / (replicas + extra));
  return { ...pattern, replicas, angle };
}

/** More than these, in the patterns that are being edited, make every later edit of them slow. */
const MOST_LIVE = { segments: 100_000, replicas: 5000 };

const sizeOfAll = (objects: readonly DrawingObject[]): number =>
  objects.filter(isShape).reduce((sum, shape) => sum + expandedSize(shape), 0);

/** How many copies the selected patterns of one kind may have. It is never fewer than they all have now. */
export function mostReplicas(snapshot: Snapshot, kind: Pattern['kind']): number {
  const patternIn = (shape: Shape): Pattern | undefined =>
    chainOf(shape)
      .filter(isPattern)
      .find((link) => link.kind === kind);
  const shapes = selectedObjects(snapshot).filter(isShape).filter(patternIn);
  const counts = shapes.map((shape) => patternIn(shape)!.replicas);
  const perCopy = shapes.reduce((sum, shape, i) => sum + expandedSize(shape) / (counts[i]! + 1), 0);
  const others = sizeOfAll([...descendants(snapshot.picture.root)]) - sizeOfAll(shapes);
  const room = Math.min(MOST_LIVE.segments, MAX_SEGMENTS - others);
  const fewest = counts.reduce((least, count) => Math.min(least, count), Infinity);
  return Math.max(fewest, Math.min(MOST_LIVE.replicas, Math.floor(room / perCopy) - 1));
}

/** In bp. */
const LEAST_BULGE = 10;

/** A link of some kind for one end of a symmetric shape. A curve starts out bulging away from the other end. */
export function linkFor(symmetric: Symmetric, end: 'join' | 'close', kind: Link['kind']): Link {
  const current = symmetric[end];
  if (current?.kind === kind) return current;
  if (kind !== 'curve') return { kind };
  const [half, mirror] = [geometryOf(symmetric.shape), mirrorOf(symmetric)];
  const [from, other] = end === 'join' ? [lastPoint(half), half.start] : [apply(mirror, half.start), lastPoint(half)];
  const along = direction(subtract(symmetric.axisEnd, symmetric.axisStart)) ?? point(1, 0);
  const outwards = times(along, dot(subtract(from, other), along) < 0 ? -1 : 1);
  const span = distance(from, apply(mirror, from));
  // From a point on the axis, a curve only shows if its handle lies off the axis.
  const way = span < 1 ? add(outwards, perpendicular(outwards)) : outwards;
  return { kind, control: add(from, times(way, Math.max(span / 2, LEAST_BULGE))) };
}
