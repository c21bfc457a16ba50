import { ORIGIN, point, type Point } from '../../geometry/point';
import { ellipse, polyline } from '../../geometry/shapes';
import { filled, flipped, stroked, symmetricLine, symmetricPolygon, type Family, type Figure } from './drawing';

/** The end of the upper barb, which lies `size` behind the vertex whatever the opening. */
const barbEnd = (size: number, openingDegrees: number): Point =>
  point(-size, -size * Math.tan((openingDegrees * Math.PI) / 360));

const pointed =
  (openingDegrees: number): Figure =>
  ({ size }) => [symmetricLine(barbEnd(size, openingDegrees), ORIGIN)];

const upperBarb =
  (openingDegrees: number): Figure =>
  ({ size }) => [polyline([barbEnd(size, openingDegrees), ORIGIN])];

/** The file format calls this opening 45, but FlowframTk draws it at 30 degrees. */
const NARROW = 30;

const triangle: Figure = ({ size, pen }) => {
  const margin = 0.7 * pen;
  return [symmetricPolygon(point(-size - margin, -0.577 * size - margin), point(0.65 * size * pen, 0))];
};

const circle: Figure = ({ size, pen }) => [ellipse(point(pen / 2 - size, 0), size + 0.6 * pen)];

const diamond: Figure = ({ pen }) => {
  const [centre, halfLength] = [-4.8 * pen, 7.2 * pen];
  return [
    symmetricPolygon(point(centre - halfLength, 0), point(centre, -halfLength / 2), point(centre + halfLength, 0)),
  ];
};

const notched: Figure = ({ size, pen }) => [
  symmetricPolygon(point(-size / 2, 0), point(-size, (-2 * size) / 3), point(2 * pen, 0)),
];

export const ARROWS: Family = {
  1: stroked(pointed(90)),
  28: stroked(pointed(60)),
  29: stroked(pointed(NARROW)),
  33: stroked(upperBarb(90)),
  34: stroked(flipped(upperBarb(90))),
  35: stroked(upperBarb(60)),
  36: stroked(flipped(upperBarb(60))),
  37: stroked(upperBarb(NARROW)),
  38: stroked(flipped(upperBarb(NARROW))),
  2: filled(triangle),
  44: stroked(triangle, 1),
  3: filled(circle),
  45: stroked(circle),
  4: filled(diamond),
  46: stroked(diamond),
  7: filled((metrics) => notched({ ...metrics, size: 6 * metrics.pen })),
  42: filled(notched),
  43: stroked(notched, 1),
};
