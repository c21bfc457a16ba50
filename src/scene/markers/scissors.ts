import { compose, rotation, scaling, translation } from '../../geometry/matrix';
import { transformOutline, type Outline } from '../../geometry/outline';
import { curveTo, lineTo, type Curve } from '../../geometry/piece';
import { add, direction, distance, midpoint, ORIGIN, point, subtract, times, type Point } from '../../geometry/point';
import { ellipse } from '../../geometry/shapes';
import { flipped, stroked, type Drawing, type Family, type Figure } from './drawing';

/** A smooth sweep from one corner to the next, by way of the points between them. */
function sweep(...points: Point[]): Curve[] {
  const handle = (i: number, length: number): Point | undefined => {
    const [before, after] = [points[i - 1], points[i + 1]];
    return before && after && add(points[i]!, times(direction(subtract(after, before))!, length));
  };
  return points.slice(1).map((to, i) => {
    const from = points[i]!;
    const reach = 0.36 * distance(from, to);
    const [c1, c2] = [handle(i, reach), handle(i + 1, -reach)];
    // A corner sets no direction, so its handle aims at the other one.
    return curveTo(c1 ?? midpoint(from, c2 ?? to), c2 ?? midpoint(to, c1 ?? from), to);
  });
}

// The scissors at size 1. They hang below the line, with the tip of one blade cut off by it.
const JAW = point(-0.34, 0.55);
const BLADE_TIP = point(1.12, 0.475);
const BLADE_HEEL = point(-0.61, 0.925);
const FAR_NECK = point(-1.165, 1.425);
const CROTCH = point(-0.8, 0.865);
const NEAR_NECK = point(-1.34, 0.665);
const SHOULDER = point(-0.675, 0.59);
const CUT = point(-0.32, 0);

// Places that each handle passes on its way round the finger hole.
const FAR_BOW = [point(-1.05, 1.77), point(-1.4, 2.07), point(-1.71, 1.93), point(-1.7, 1.65), point(-1.49, 1.44)];
const NEAR_BOW = [point(-1.87, 0.88), point(-2.04, 0.61), point(-1.92, 0.33), point(-1.59, 0.23), point(-1.35, 0.41)];

const fingerHole = (centre: Point, rx: number, ry: number, tilt: number): Outline =>
  transformOutline(rotation(tilt, centre), [ellipse(centre, rx, ry)]);

const PAIR: Outline = [
  {
    start: ORIGIN,
    pieces: [
      lineTo(JAW),
      lineTo(BLADE_TIP),
      ...sweep(BLADE_TIP, point(0.9, 0.68), point(0.51, 0.79), BLADE_HEEL),
      ...sweep(BLADE_HEEL, point(-0.78, 1.13), FAR_NECK),
      ...sweep(FAR_NECK, ...FAR_BOW, point(-1.1, 1.26), CROTCH),
      ...sweep(CROTCH, point(-1.26, 0.74), point(-1.52, 0.84), ...NEAR_BOW, point(-1.36, 0.62), NEAR_NECK),
      ...sweep(NEAR_NECK, point(-1, 0.61), SHOULDER),
      lineTo(CUT),
      lineTo(ORIGIN),
    ],
    closed: false,
  },
  ...fingerHole(point(-1.383, 1.738), 0.272, 0.213, -0.74),
  ...fingerHole(point(-1.698, 0.562), 0.254, 0.224, -0.45),
];

const below: Figure = ({ size, pen }) => transformOutline(compose(translation(point(0, pen / 2)), scaling(size)), PAIR);

const filledWithHoles =
  (figure: Figure): Drawing =>
  (metrics) => ({ kind: 'fill', outline: figure(metrics), rule: 'evenodd' });

export const SCISSORS: Family = {
  65: filledWithHoles(below),
  66: filledWithHoles(flipped(below)),
  67: stroked(below, 0.5),
  68: stroked(flipped(below), 0.5),
};
