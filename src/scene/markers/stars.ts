import { apply, rotation } from '../../geometry/matrix';
import { add, ORIGIN, point, polar, type Point } from '../../geometry/point';
import { polygon, polyline } from '../../geometry/shapes';
import {
  evenAngles,
  filled,
  hollow,
  MARK_LINE,
  mirror,
  stroked,
  symmetricLine,
  toSize,
  turnedCopies,
  type Family,
  type Figure,
} from './drawing';

const DIAMETER = polyline([point(-1, 0), point(1, 0)]);
const spokes = (count: number): Figure => toSize(turnedCopies([DIAMETER], evenAngles(count / 2, Math.PI)));

/** The diagonals of the box mark, so that its arms are longer than those of the plus. */
const cross = toSize(turnedCopies([polyline([point(-1, -1), point(1, 1)])], [0, Math.PI / 2]));

/** One polygon that takes the corners of an arm all the way round the vertex. */
const rosette = (arms: number, corners: readonly Point[]): Figure =>
  toSize([polygon(evenAngles(arms).flatMap((angle) => corners.map((corner) => apply(rotation(angle), corner))))]);

/** It stands upright, and its hollows are half as far out as its points. */
const star = (points: number): Figure =>
  rosette(points, [polar(1, -Math.PI / 2), polar(0.5, -Math.PI / 2 + Math.PI / points)]);

/** The end of a twig that leaves a spoke at 60 degrees, and is as long as the rest of the spoke. */
const twigEnd = (fork: Point): Point => add(fork, polar(1 - fork.x, -Math.PI / 3));

const CHEVRON_FORK = point(0.7, 0);
const chevronStar = rosette(6, [ORIGIN, twigEnd(CHEVRON_FORK), CHEVRON_FORK, mirror(twigEnd(CHEVRON_FORK))]);

const SNOWFLAKE_FORK = point(0.6, 0);
const twigs = toSize(turnedCopies([symmetricLine(twigEnd(SNOWFLAKE_FORK), SNOWFLAKE_FORK)], evenAngles(6)));
const snowflake: Figure = (metrics) => [...spokes(6)(metrics), ...twigs(metrics)];

export const STARS: Family = {
  13: stroked(cross, MARK_LINE),
  14: stroked(spokes(4), MARK_LINE),
  15: stroked(spokes(8), MARK_LINE),
  64: stroked(spokes(6), MARK_LINE),
  73: stroked(snowflake, 0.5, 'butt'),
  62: hollow(star(5)),
  63: filled(star(5)),
  74: stroked(chevronStar, 1),
  75: filled(chevronStar),
  76: filled(star(6)),
  77: hollow(star(6)),
};
