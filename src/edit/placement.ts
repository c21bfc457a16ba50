import { heightOf, pointIn, widthOf, type Box } from '../geometry/box';
import { scaling, type Matrix } from '../geometry/matrix';
import { angleOf, coincide, cross, direction, dot, ORIGIN, point, subtract } from '../geometry/point';
import type { DrawingObject, Path } from '../model/objects';
import { lastPoint } from '../model/pathGeometry';
import { tiesOf } from '../model/ties';
import { moveBy, rotateBy, type Axis } from './arrange';
import { placementOf } from './diagram/presets';
import { frameAround, selectedObjects, soleSelected, type Edit } from './snapshot';
import { stretchSelection, transformSelection } from './transform';

// The selection's place, size and angle, set to exact values.

/** In bp. Nothing can be stretched from less than this, or shrunk to less. */
export const THINNEST = 0.01;

export const extentOf = (box: Box, axis: Axis): number => (axis === 'x' ? widthOf(box) : heightOf(box));

/** Puts the selection's left or top edge at `at`. */
export const moveEdgeTo =
  (axis: Axis, at: number): Edit =>
  (snapshot, context) => {
    const frame = frameAround(selectedObjects(snapshot), context);
    const by = frame ? at - pointIn(frame, 0, 0)[axis] : 0;
    return by === 0 ? snapshot : moveBy({ ...ORIGIN, [axis]: by })(snapshot, context);
  };

const MOST_STRETCHES = 20;

/** Labels keep their size, so a stretch may fall short. It is repeated for as long as that comes much nearer. */
const stretchedTo =
  (axis: Axis, size: number, frame: Box): Edit =>
  (snapshot, context) => {
    let [result, extent] = [snapshot, extentOf(frame, axis)];
    for (let i = 0; i < MOST_STRETCHES && Math.abs(extent - size) > 1e-6; i++) {
      const [sx, sy] = axis === 'x' ? [size / extent, 1] : [1, size / extent];
      const next = stretchSelection(scaling(sx, sy, pointIn(frame, 0, 0)))(result, context);
      const reached = extentOf(frameAround(selectedObjects(next), context) ?? frame, axis);
      if (i > 0 && Math.abs(reached - size) > 0.7 * Math.abs(extent - size)) break;
      [result, extent] = [next, reached];
    }
    return result;
  };

/** Sets the selection's width or height. Its top left corner stays where it is. */
export const resizeTo =
  (axis: Axis, size: number, keepsProportions: boolean): Edit =>
  (snapshot, context) => {
    const frame = frameAround(selectedObjects(snapshot), context);
    if (!frame || extentOf(frame, axis) < THINNEST / 2) return snapshot;
    const factor = size / extentOf(frame, axis);
    if (factor === 1) return snapshot;
    const corner = pointIn(frame, 0, 0);
    if (keepsProportions) return transformSelection(snapshot, scaling(factor, factor, corner));
    return moveEdgeTo(axis, corner[axis])(stretchedTo(axis, size, frame)(snapshot, context), context);
  };

const angleOfAxis = ([a, b]: Matrix): number => angleOf(point(a, b));

/** A box looks the same after half a turn, so its angle is given as less than a quarter turn either way. */
const withinQuarterTurn = (angle: number): number => angle - Math.PI * Math.round(angle / Math.PI + 1e-9);

/** That of the side which is the top one as a rectangle is first drawn, whichever way round it runs. */
function rectangleAngle({ start, segments, closed }: Path): number | null {
  if (!closed || segments.length !== 4 || segments.some(({ kind }) => kind !== 'line')) return null;
  const sides = segments.flatMap(({ to }, i) => direction(subtract(to, segments[i - 1]?.to ?? start)) ?? []);
  if (sides.length < 4 || sides.some((side, i) => Math.abs(dot(side, sides[(i + 1) % 4]!)) > 1e-4)) return null;
  const isClockwise = cross(sides[0]!, sides[1]!) > 0;
  return withinQuarterTurn(angleOf(sides[isClockwise ? 0 : 1]!));
}

/** The page angle of a label, a bitmap, a single line or a rectangle. Other objects have none. */
export function ownAngle(object: DrawingObject | undefined): number | null {
  if (object?.kind === 'text' || object?.kind === 'bitmap') return angleOfAxis(object.transform);
  if (object?.kind !== 'path') return null;
  const { preset } = tiesOf(object);
  const placement = preset?.kind === 'rounded' && placementOf(object, preset);
  if (placement) return withinQuarterTurn(angleOfAxis(placement.matrix));
  const isLine = object.segments.length === 1 && object.segments[0]!.kind === 'line';
  if (!isLine) return rectangleAngle(object);
  return coincide(lastPoint(object), object.start) ? null : angleOf(subtract(lastPoint(object), object.start));
}

/** Turns the selection to a page angle or, if it has no angle of its own, by that much. */
export const turnTo =
  (angle: number): Edit =>
  (snapshot, context) => {
    const by = angle - (ownAngle(soleSelected(snapshot)) ?? 0);
    return Math.abs(by) < 1e-12 ? snapshot : rotateBy(by)(snapshot, context);
  };
