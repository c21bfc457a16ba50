import { withSmoothAnchors } from '../edit/paths/freehand';
import { mapSelected } from '../edit/snapshot';
import { curveTo, lineTo } from '../geometry/piece';
import { coincide, distance, lerp, type Point } from '../geometry/point';
import type { PathGeometry, Segment } from '../model/objects';
import { cancelGesture, preview } from '../store/history';
import { finishDrawing } from '../store/toolChoice';
import { lineReadout } from './readout';
import { hoverPoint, previewPath } from './shapeTools';
import { snapPoint, type Snapped } from './snapping/snap';
import { isDrag, type Pointer, type ToolFactory } from './tool';

/** A placed point. A smooth one has a handle towards the next point, and its mirror image towards the last. */
interface Knot {
  readonly at: Point;
  readonly handle: Point | null;
}

const backHandle = ({ at, handle }: Knot): Point | null => handle && lerp(handle, at, 2);

function segmentBetween(from: Knot, to: Knot): Segment {
  if (!from.handle && !to.handle) return lineTo(to.at);
  return curveTo(from.handle ?? from.at, backHandle(to) ?? to.at, to.at);
}

function pathThrough(knots: readonly Knot[], closes: boolean): PathGeometry | null {
  const [first] = knots;
  if (!first || knots.length < 2) return null;
  const closed = closes && (knots.length > 2 || knots.some(({ handle }) => handle));
  const ends = closed ? [...knots.slice(1), first] : knots.slice(1);
  return { start: first.at, segments: ends.map((knot, i) => segmentBetween(knots[i]!, knot)), closed };
}

/**
 * The line and curve tools. A click makes a corner. A drag makes a smooth point with the curve tools, and a whole
 * segment with the line tools. Enter or a double click ends the path, and a click on its start closes it.
 */
export const penTool =
  ({ curves, closed }: { curves: boolean; closed: boolean }): ToolFactory =>
  (editor) => {
    let knots: Knot[] = [];
    let press: Pointer | null = null;

    function snap(pointer: Pointer): Snapped {
      return snapPoint(editor.getState(), pointer, { from: knots.at(-1)?.at, vertices: knots.map(({ at }) => at) });
    }

    const isOnStart = (p: Point, { exact, reach }: Pointer): boolean =>
      pathThrough(knots, true)?.closed === true && distance(p, knots[0]!.at) <= (exact ? 1e-6 : reach);

    function show(next?: Snapped, closes = closed): void {
      const last = knots.at(-1)!;
      const isNew = next && !coincide(next.point, last.at);
      previewPath(editor, pathThrough(isNew ? [...knots, { at: next.point, handle: null }] : knots, closes), {
        snaps: next?.marks ?? [],
        handles: last.handle
          ? [
              [last.at, last.handle],
              [last.at, backHandle(last)!],
            ]
          : [],
        readout: isNew ? lineReadout(last.at, next.point, editor.getState().picture.storageUnit) : undefined,
        measuredFrom: { point: last.at, as: 'polar' },
      });
    }

    function finish(closes = closed): boolean {
      if (knots.length === 0) return false;
      show(undefined, closes);
      const [drawn, isPath] = [editor.getState(), knots.length > 1];
      [knots, press] = [[], null];
      if (isPath)
        preview(editor, () => mapSelected(drawn, (path) => (path.kind === 'path' ? withSmoothAnchors(path) : path)));
      else cancelGesture(editor);
      finishDrawing(editor);
      return true;
    }

    return {
      finish: () => finish(),
      down(pointer) {
        const { point: at } = snap(pointer);
        const last = knots.at(-1);
        if (isOnStart(pointer.point, pointer)) return void finish(true);
        if (last && (pointer.clicks > 1 || coincide(at, last.at, 1e-6))) return void (knots.length > 1 && finish());
        knots.push({ at, handle: null });
        press = pointer;
        show();
      },
      move(pointer) {
        if (knots.length === 0) return void hoverPoint(editor, pointer);
        if (press && curves) {
          const { at } = knots.at(-1)!;
          knots[knots.length - 1] = { at, handle: isDrag(press, pointer) ? snap(pointer).point : null };
          return show();
        }
        if (isOnStart(pointer.point, pointer))
          show({ point: knots.at(-1)!.at, marks: [{ kind: 'vertex', at: knots[0]!.at }] }, true);
        else show(snap(pointer));
      },
      up(pointer) {
        const wasDrag = press && isDrag(press, pointer);
        press = null;
        if (curves || !wasDrag) return;
        knots.push({ at: snap(pointer).point, handle: null });
        if (knots.length === 2 && !closed) finish();
        else show();
      },
      stepBack() {
        if (!knots.pop()) return false;
        press = null;
        if (knots.length > 0) show();
        else cancelGesture(editor);
        return true;
      },
    };
  };
