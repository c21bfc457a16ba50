import { ORIGIN, point } from '../../geometry/point';
import { curve, flipped, stroked, toSize, withMirrorImage, type Family } from './drawing';

const UPPER_HOOK = curve(point(0, -1), point(0.5, -0.8), point(0.5, -0.2), ORIGIN);

/** Close to a quarter of an ellipse that touches the line at the vertex. */
const UPPER_CUSP = curve(point(-1, -0.5), point(-1, -0.25), point(-0.5, 0), ORIGIN);

export const HOOKS_AND_CUSPS: Family = {
  30: stroked(toSize([withMirrorImage(UPPER_HOOK)])),
  31: stroked(toSize([UPPER_HOOK])),
  32: stroked(flipped(toSize([UPPER_HOOK]))),
  39: stroked(toSize([withMirrorImage(UPPER_CUSP)])),
  40: stroked(toSize([UPPER_CUSP])),
  41: stroked(flipped(toSize([UPPER_CUSP]))),
};
