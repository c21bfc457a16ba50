import { scaling } from '../../geometry/matrix';
import { transformOutline, type Subpath } from '../../geometry/outline';
import { ORIGIN, point, type Point } from '../../geometry/point';
import { ellipse, polygon, regularPolygon } from '../../geometry/shapes';
import { filled, flipped, stroked, symmetricPolygon, type Drawing, type Family, type Figure } from './drawing';
import type { MarkerMetrics } from './types';

// These markers are `size` long and `width` across.

const triangle: Figure = ({ size, width }) => [symmetricPolygon(point(0, -width / 2), point(size, 0))];

const grownByPen = (metrics: MarkerMetrics): MarkerMetrics => ({
  ...metrics,
  size: metrics.size + metrics.pen / 2,
  width: metrics.width + metrics.pen,
});

/** The grown triangle, drawn back until its sides pass through the corners of the line's end. */
function setBack(metrics: MarkerMetrics): { barb: Point; tip: Point } {
  const { size, width, pen } = grownByPen(metrics);
  const overhang = width === 0 ? 0 : (size * pen) / width;
  return { barb: point(overhang - size, -width / 2), tip: point(overhang, 0) };
}

const offsetTriangle: Figure = (metrics) => {
  const { barb, tip } = setBack(metrics);
  return [symmetricPolygon(barb, tip)];
};

const stealth: Figure = (metrics) => {
  const { barb, tip } = setBack(metrics);
  return [symmetricPolygon(point(barb.x + 0.4 * (tip.x - barb.x), 0), barb, tip)];
};

/** Stretches a shape that fills the square from -1 to 1. */
const centred =
  (shape: Subpath): Figure =>
  ({ size, width }) =>
    transformOutline(scaling(size / 2, width / 2), [shape]);

const triangleForwards = centred(symmetricPolygon(point(-1, -1), point(1, 0)));
const triangleUp = centred(polygon([point(-1, 1), point(0, -1), point(1, 1)]));
const rectangle = centred(symmetricPolygon(point(-1, -1), point(1, -1)));
const oval = centred(ellipse(ORIGIN, 1));
const diamond = centred(regularPolygon(ORIGIN, 1, 4, 0));

/** The line is a tenth as thick as the mean of length and width. */
const open = (figure: Figure): Drawing => stroked(figure, ({ size, width }) => (size + width) / 20);

export const SIZED_SHAPES: Family = {
  91: filled(triangle),
  92: filled((metrics) => triangle(grownByPen(metrics))),
  93: filled(offsetTriangle),
  94: filled(stealth),
  95: filled(triangleForwards),
  96: open(triangleForwards),
  97: filled(rectangle),
  98: open(rectangle),
  99: filled(oval),
  100: open(oval),
  101: filled(diamond),
  102: open(diamond),
  103: filled(triangleUp),
  104: open(triangleUp),
  105: filled(flipped(triangleUp)),
  106: open(flipped(triangleUp)),
};
