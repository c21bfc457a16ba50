import { settleSymmetry } from '../../edit/paths/constructions';
import { centreOf } from '../../geometry/box';
import { apply } from '../../geometry/matrix';
import { outlineBox } from '../../geometry/outline';
import { add, angleOf, distance, lerp, subtract, type Point } from '../../geometry/point';
import { degrees, toRadians } from '../../geometry/units';
import { isPattern, type Pattern, type Shape, type Symmetric } from '../../model/objects';
import { lastPoint, toOutline } from '../../model/pathGeometry';
import { chainOf, mapDeep } from '../../model/tree';
import { geometryOf, mirrorOf, replicaMatrix } from '../../scene/constructions';
import type { Handle } from './handle';
import { pointDrag } from './pointDrag';

/** Makes a handle at `at` whose drag gives one construction of the chain new values. */
type MakeHandle<T> = (at: Point, change: (to: Point) => Partial<T>, tether?: Point) => Handle;

function symmetryHandles(symmetric: Symmetric, handle: MakeHandle<Symmetric>): Handle[] {
  const { axisStart, axisEnd, join, close } = symmetric;
  const [half, middle] = [geometryOf(symmetric.shape), lerp(axisStart, axisEnd, 0.5)];
  const slid = (to: Point): Partial<Symmetric> => ({
    axisStart: add(axisStart, subtract(to, middle)),
    axisEnd: add(axisEnd, subtract(to, middle)),
  });
  return [
    handle(axisStart, (to) => ({ axisStart: to }), axisEnd),
    handle(axisEnd, (to) => ({ axisEnd: to }), axisStart),
    handle(middle, slid),
    ...(join.kind === 'curve'
      ? [handle(join.control, (control) => ({ join: { ...join, control } }), lastPoint(half))]
      : []),
    ...(close?.kind === 'curve'
      ? [handle(close.control, (control) => ({ close: { ...close, control } }), apply(mirrorOf(symmetric), half.start))]
      : []),
  ];
}

/** Whole degrees, and as near as can be to the turn that the pattern has now. */
function turnTo(from: Point, to: Point, anchor: Point, current: number): number {
  const change = angleOf(subtract(to, anchor)) - angleOf(subtract(from, anchor));
  return Math.round(((current + Math.atan2(Math.sin(change), Math.cos(change))) * 180) / Math.PI);
}

/** The anchor, the adjust point, and a handle on the first copy that sets the step from copy to copy. */
function patternHandles(pattern: Pattern, handle: MakeHandle<Pattern>): Handle[] {
  const { anchor } = pattern;
  const box = outlineBox(toOutline(geometryOf(pattern.shape)));
  const original = box ? centreOf(box) : anchor;
  const onCopy = apply(replicaMatrix(pattern, 1), original);
  const step = (to: Point): Partial<Pattern> => {
    if (pattern.kind !== 'scaled') return { angle: degrees(turnTo(onCopy, to, anchor, toRadians(pattern.angle))) };
    const factor = Math.max(0.01, distance(to, anchor) / distance(onCopy, anchor));
    return { scaleX: pattern.scaleX * factor, scaleY: pattern.scaleY * factor };
  };
  return [
    handle(anchor, (to) => ({ anchor: to })),
    ...(pattern.kind === 'rotational' ? [] : [handle(pattern.adjust, (adjust) => ({ adjust }), anchor)]),
    ...(distance(onCopy, anchor) > 1e-6 ? [handle(onCopy, step, anchor)] : []),
  ];
}

/** The handles of every symmetry and pattern in a shape. */
export function constructionHandles(shape: Shape): Handle[] {
  const handleOf =
    <T extends Shape>(link: T): MakeHandle<T> =>
    (at, change, tether) => ({
      at,
      tether,
      look: 'construction',
      cursor: 'move',
      drag: pointDrag(
        at,
        (to) => settleSymmetry(mapDeep(shape, (part) => (part === link ? { ...link, ...change(to) } : part)) as Shape),
        { from: tether },
      ),
    });
  return chainOf(shape).flatMap((link) => {
    if (link.kind === 'symmetric') return symmetryHandles(link, handleOf(link));
    return isPattern(link) ? patternHandles(link, handleOf<Pattern>(link)) : [];
  });
}
