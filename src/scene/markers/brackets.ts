import { ORIGIN, point } from '../../geometry/point';
import { curve, penWidth, stroked, symmetricLine, toSize, withMirrorImage, type Family, type Figure } from './drawing';

// Each bracket reaches `size` to either side of the line.
const bar = toSize([symmetricLine(point(0, -1))]);
const square = toSize([symmetricLine(point(-0.6, -1), point(0, -1))]);
const round = toSize([curve(point(-0.4, -1), point(0.2, -0.6), point(0.2, 0.6), point(-0.4, 1))]);
const brace = toSize([withMirrorImage(curve(point(-0.8, -1), point(0.17, -1.02), point(-0.97, -0.08), ORIGIN))]);

const sizedByPen =
  (bracket: Figure): Figure =>
  (metrics) =>
    bracket({ ...metrics, size: 5 * metrics.pen });

export const BRACKETS: Family = {
  5: stroked(sizedByPen(square)),
  6: stroked(sizedByPen(bar)),
  8: stroked(sizedByPen(round)),
  47: stroked(sizedByPen(brace), penWidth, 'butt'),
  56: stroked(bar),
  57: stroked(round),
  58: stroked(square),
  59: stroked(brace, penWidth, 'butt'),
};
