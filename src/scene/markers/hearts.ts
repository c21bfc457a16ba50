import { rotation } from '../../geometry/matrix';
import { mapOutline, reverseSubpath, type Subpath } from '../../geometry/outline';
import { curveTo } from '../../geometry/piece';
import { ORIGIN, point, type Point } from '../../geometry/point';
import { filled, mirror, stroked, toSize, transformed, type Family, type Figure } from './drawing';

const CROWN = point(-0.28, 0.315);
const SHOULDER = point(0.11, 0.57);
const TIP = point(1.04, 0);

/** From the cleft, which is on the vertex, over the crown of the lobe and past the shoulder to the tip. */
const lobe = (shoulder: Point): Subpath => ({
  start: ORIGIN,
  pieces: [
    curveTo(point(-0.18, 0.06), point(-0.27, 0.17), CROWN),
    curveTo(point(-0.29, 0.465), point(-0.15, 0.62), shoulder),
    curveTo(point(0.37, 0.52), point(0.65, 0.12), TIP),
  ],
  closed: false,
});

function heart(lowerShoulder: Point): Figure {
  const upperLobe = mapOutline([reverseSubpath(lobe(SHOULDER))], mirror);
  const pieces = [lobe(lowerShoulder), ...upperLobe].flatMap((half) => half.pieces);
  return toSize([{ start: ORIGIN, pieces, closed: true }]);
}

/** FlowframTk draws this one slightly lopsided, with its lower shoulder behind the vertex. */
const forwards = heart(point(-SHOULDER.x, SHOULDER.y));
const upright = transformed(rotation(Math.PI / 2), heart(SHOULDER));

export const HEARTS: Family = {
  69: filled(forwards),
  70: stroked(forwards, 1),
  71: filled(upright),
  72: stroked(upright, 1),
};
