import { centreOf, cornersOf, grow, heightOf, overlap, widthOf, type Box } from '../../geometry/box';
import { scaling, translation } from '../../geometry/matrix';
import { measure, placeAt, type Measured } from '../../geometry/measure';
import { outlineBox, type Outline } from '../../geometry/outline';
import { add, clamp, cross, distance, perpendicular, point, subtract, times, type Point } from '../../geometry/point';
import { covers } from '../../geometry/proximity';
import { toBp } from '../../geometry/units';
import type { TiedLabel } from '../../model/diagram';
import type { Shape } from '../../model/objects';
import { toOutline } from '../../model/pathGeometry';
import type { HAlign, VAlign } from '../../model/text';
import { tiesOf, type LabelTie } from '../../model/ties';
import { basePath } from '../../model/tree';
import { labelGap, labelSide, shortened } from '../../scene/connectorRules';
import { geometryOf } from '../../scene/constructions';
import type { SceneContext } from '../../scene/context';
import { nodeOf } from '../../scene/scene';
import { LABEL_PADDING, terminalOf } from '../../scene/terminals';
import { transformShape } from '../transform';
import { tipReach } from './route';

export interface Seat {
  readonly anchor: Point;
  readonly hAlign: HAlign;
  readonly vAlign: VAlign;
}

const outlineOf = (shape: Shape): Outline => toOutline(geometryOf(shape));

/** A label rides along a shape that encloses nothing, and sits in the middle of any other. */
export const isRidden = (host: Shape): boolean => !outlineOf(host).some(({ closed }) => closed);

/** A side within this much of level or upright, as a sine, counts as such when the label's corner is chosen. */
const SQUARE_ENOUGH = 0.25;

/** The line that a label rides. A connector's goes on to the points of its tips, as it does for TikZ's `midway`. */
function trackOf(host: Shape): Measured | null {
  const [subpath] = outlineOf(host);
  if (!subpath) return null;
  const { from, to } = tiesOf(host);
  const { stroke } = basePath(host);
  const [atStart, atEnd] = [from ? tipReach(stroke, 'startMarker') : 0, to ? tipReach(stroke, 'endMarker') : 0];
  return measure(shortened(subpath, [-atStart, -atEnd]));
}

/** A new label goes on the outside of a bend, as that of an angle's arc does, and on the left of a straight line. */
export function bulgesLeft(host: Shape): boolean {
  const track = isRidden(host) ? trackOf(host) : null;
  if (!track) return true;
  const placeOn = (share: number): Point => placeAt(track, share * track.length).point;
  const chord = subtract(placeOn(1), placeOn(0));
  return cross(chord, subtract(placeOn(0.5), placeOn(0))) < 1e-3 * track.length ** 2;
}

/** Where a tied label belongs, and which of its points goes there. */
export function seatOf({ host, at, onLeft }: Omit<TiedLabel, 'label'>, context: SceneContext): Seat | null {
  if (!isRidden(host)) {
    const centre = terminalOf(nodeOf(host, context))?.centre;
    return centre ? { anchor: centre, hAlign: 'centre', vAlign: 'middle' } : null;
  }
  const track = trackOf(host);
  if (!track) return null;
  const fraction = clamp(at, 0, 1);
  // The direction is taken over a short stretch, so that it is steady at a corner or at the point of a brace.
  const [before, after] = [-1, 1].map((way) => placeAt(track, (fraction + way * 0.02) * track.length).point) as [
    Point,
    Point,
  ];
  const along =
    distance(before, after) > 0 ? times(subtract(after, before), 1 / distance(before, after)) : placeAt(track, 0).along;
  const away = times(perpendicular(along), onLeft ? -1 : 1);
  const alignment: Omit<Seat, 'anchor'> = {
    hAlign: away.x > SQUARE_ENOUGH ? 'left' : away.x < -SQUARE_ENOUGH ? 'right' : 'centre',
    vAlign: away.y > SQUARE_ENOUGH ? 'top' : away.y < -SQUARE_ENOUGH ? 'bottom' : 'middle',
  };
  const offset = times(labelSide(alignment), labelGap(toBp(basePath(host).stroke.width)));
  return { ...alignment, anchor: add(placeAt(track, fraction * track.length).point, offset) };
}

const STATIONS = 20;

/** The place along an open shape, in twentieths of its length, and the side of it, that are nearest to `p`. */
export function stationNear(host: Shape, p: Point): Pick<LabelTie, 'at' | 'onLeft'> | null {
  const track = trackOf(host);
  if (!track) return null;
  const stations = Array.from({ length: STATIONS + 1 }, (_, i) => ({
    at: i / STATIONS,
    ...placeAt(track, (i / STATIONS) * track.length),
  }));
  const { at, point, along } = stations.reduce((best, next) =>
    distance(next.point, p) < distance(best.point, p) ? next : best,
  );
  return { at, onLeft: cross(along, subtract(p, point)) < 0 };
}

const MOST_GROWTH_STEPS = 40;

/** The shape, grown about its centre until it holds a label of the size of `label`. A square or circle stays one. */
export function grownToHold(host: Shape, centre: Point, label: Box): Shape {
  const frame = outlineBox(outlineOf(host));
  if (!frame || widthOf(frame) <= 0 || heightOf(frame) <= 0) return host;
  const needed = grow(label, LABEL_PADDING);
  const corners = cornersOf(grow(needed, -1e-3)).map((corner) => add(centre, subtract(corner, centreOf(needed))));
  const holds = (shape: Shape): boolean => corners.every((corner) => covers(outlineOf(shape), 'nonzero', corner));
  if (holds(host)) return host;

  const keepsShape = Math.abs(widthOf(frame) - heightOf(frame)) < 0.01;
  const [across, down] = [widthOf(needed) / widthOf(frame), heightOf(needed) / heightOf(frame)];
  for (let step = 0; step < MOST_GROWTH_STEPS; step++) {
    const slack = 1 + step * 0.04;
    const [sx, sy] = [Math.max(1, across * slack), Math.max(1, down * slack)];
    const grown = transformShape(
      keepsShape ? scaling(Math.max(sx, sy), Math.max(sx, sy), centre) : scaling(sx, sy, centre),
      host,
    );
    if (holds(grown)) return grown;
  }
  return host;
}

/** A growing shape leaves at least this much room for the arrow to a neighbour, if there was that much. */
const ROOM_FOR_ARROW = 20;

/** The grown shape, moved away from a connected neighbour that it has come too near, unless that crowds another. */
export function clearOfNeighbours(grown: Shape, was: Shape, neighbours: readonly Box[]): Shape {
  const [now, before] = [outlineBox(outlineOf(grown)), outlineBox(outlineOf(was))];
  if (grown === was || !now || !before) return grown;
  const retreat = (low: 'minX' | 'minY', high: 'maxX' | 'maxY'): number => {
    const inTheWay = neighbours.filter((other) => overlap(other, grow(now, ROOM_FOR_ARROW)));
    const shortfall = (gap: (box: Box, other: Box) => number): number =>
      Math.max(
        0,
        ...inTheWay
          .filter((other) => gap(before, other) >= 0)
          .map((other) => Math.min(gap(before, other), ROOM_FOR_ARROW) - gap(now, other)),
      );
    const [behind, ahead] = [
      shortfall((box, other) => box[low] - other[high]),
      shortfall((box, other) => other[low] - box[high]),
    ];
    return behind > 0 && ahead > 0 ? 0 : behind - ahead;
  };
  return transformShape(translation(point(retreat('minX', 'maxX'), retreat('minY', 'maxY'))), grown);
}
