import { compose, rotation, scaling, translation } from '../../geometry/matrix';
import { transformOutline, type Subpath } from '../../geometry/outline';
import { lineTo } from '../../geometry/piece';
import { ORIGIN, point } from '../../geometry/point';
import { arc } from '../../geometry/shapes';
import { closed, curve, filled, mirror, symmetricPolygon, type Family, type Figure } from './drawing';

// These caps carry the line on past its end, as wide as the pen and `size` long.

const rectangle: Figure = ({ size, pen }) => [symmetricPolygon(point(0, -pen / 2), point(size, -pen / 2))];
const triangle: Figure = ({ size, pen }) => [symmetricPolygon(point(0, -pen / 2), point(size, 0))];

const invertedTriangle: Figure = ({ size, pen }) => [
  symmetricPolygon(point(0, -pen / 2), point(size, -pen / 2), ORIGIN),
];

const round: Figure = ({ size, pen }) => {
  const [corner, handle] = [point(0, -pen / 2), point(1.35 * size, -0.4 * pen)];
  return [closed(curve(corner, handle, mirror(handle), mirror(corner)))];
};

const chevron: Figure = ({ size, pen }) => {
  const half = pen / 2;
  return [symmetricPolygon(point(half, 0), point(0, -half), point(size, -half), point(size + half, 0))];
};

const invertedChevron: Figure = ({ size, pen }) => {
  const half = pen / 2;
  return [symmetricPolygon(ORIGIN, point(half, -half), point(size + half, -half), point(size, 0))];
};

/** A right-angled end on the line, a gap, and then a chevron that matches the end. */
const fast =
  (end: Figure, ahead: Figure): Figure =>
  (metrics) => [
    ...end({ ...metrics, size: metrics.pen / 2 }),
    ...transformOutline(translation(point(metrics.size, 0)), ahead(metrics)),
  ];

/** Half an ellipse on each edge of the line, standing out by `size`. */
const bulges: Figure = ({ size, pen }) => {
  const dome = closed(arc(ORIGIN, 1, Math.PI, Math.PI));
  const upper = transformOutline(compose(translation(point(pen / 2, -pen / 2)), scaling(pen / 2, size)), [dome]);
  return [...upper, ...transformOutline(rotation(Math.PI, point(pen / 2, 0)), upper)];
};

/** Both bulges and the square between them, as one area. */
const joinedBulges: Figure = (metrics) => {
  const [upper, lower] = bulges(metrics) as [Subpath, Subpath];
  return [{ ...upper, pieces: [...upper.pieces, lineTo(lower.start), ...lower.pieces] }];
};

export const CAPS: Family = {
  48: filled(rectangle),
  49: filled(chevron),
  50: filled(fast(triangle, chevron)),
  51: filled(round),
  52: filled(triangle),
  53: filled(invertedTriangle),
  54: filled(invertedChevron),
  55: filled(fast(invertedTriangle, invertedChevron)),
  89: filled(joinedBulges),
  90: filled(bulges),
};
