import { compose, rotation, translation } from '../../geometry/matrix';
import { transformOutline, type Subpath } from '../../geometry/outline';
import { curveTo } from '../../geometry/piece';
import { ORIGIN, point } from '../../geometry/point';
import { ellipse } from '../../geometry/shapes';
import { closed, filled, withMirrorImage, type Family, type Figure } from './drawing';
import type { MarkerMetrics } from './types';

const ballRadius = ({ size, pen }: MarkerMetrics): number => 0.15 * size * pen;

const COS_30 = Math.sqrt(3) / 2;

/** The ball is set forward so far that a chord as long as its radius lies across the vertex. */
const ball: Figure = (metrics) => {
  const radius = ballRadius(metrics);
  return [ellipse(point(COS_30 * radius, 0), radius)];
};

const club: Figure = (metrics) => {
  const radius = ballRadius(metrics);
  const sideBalls = [-1, 1].map((side) => ellipse(point((COS_30 - 1) * radius, side * COS_30 * radius), radius));
  return [...ball(metrics), ...sideBalls];
};

/** A leaf that points forwards from the origin. It is four ball radii long, and widest after the first. */
function leaf(metrics: MarkerMetrics): Subpath {
  const [radius, halfWidth] = [ballRadius(metrics), 0.8 * metrics.pen];
  const [length, handle] = [4 * radius, halfWidth / Math.sqrt(3)];
  const pieces = [
    curveTo(point(0, -handle), point(radius - handle, -halfWidth), point(radius, -halfWidth)),
    curveTo(point(0.68 * length, -halfWidth), point(0.85 * length, 0), point(length, 0)),
  ];
  return closed(withMirrorImage({ start: ORIGIN, pieces, closed: false }));
}

/**
 * Leaves that spread from a hub on the line, each with its base `stalk` away from the hub.
 * Both are in units of the distance by which a single leaf overlaps the end of the line.
 */
const spray =
  (hub: number, stalk: number, degrees: readonly number[]): Figure =>
  (metrics) => {
    const overlap = (Math.sqrt(3) - 1) * ballRadius(metrics);
    const [toHub, alongStalk] = [translation(point(hub * overlap, 0)), translation(point(stalk * overlap, 0))];
    return degrees.flatMap((angle) =>
      transformOutline(compose(toHub, rotation((angle * Math.PI) / 180), alongStalk), [leaf(metrics)]),
    );
  };

export const LEAF_CAPS: Family = {
  80: filled(ball),
  84: filled(club),
  81: filled(spray(-1, 0, [0])),
  82: filled(spray(0, 0, [-90, 90])),
  83: filled(spray(-1.5, 0.5, [-90, 0, 90])),
  85: filled(spray(-1.5, 0.5, [-45, 0, 45])),
  86: filled(spray(-1, 0, [-135, 0, 135])),
  87: filled(spray(-1.5, 0.5, [-45, 45])),
  88: filled(spray(0, -1, [-135, 135])),
};
