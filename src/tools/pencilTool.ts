import { fitCurves, withSmoothAnchors } from '../edit/paths/freehand';
import { closePath } from '../edit/paths/topology';
import { insert } from '../edit/snapshot';
import { distance, type Point } from '../geometry/point';
import { createPath } from '../model/objects';
import { cancelGesture, endGesture, preview } from '../store/history';
import { styleFor } from './shapeTools';
import type { ToolFactory } from './tool';

/** How far the fitted curve may stray from the hand, in pixels. */
const SMOOTHING = 2.5;

/** Draws freehand. A stroke that ends where it began is closed. The pencil stays in the hand after each stroke. */
export const pencilTool: ToolFactory = (editor) => {
  let samples: Point[] = [];

  function show(closes: boolean): boolean {
    const { view } = editor.getState();
    const geometry = fitCurves(samples, SMOOTHING / view.scale);
    if (!geometry) return false;
    const open = createPath(geometry, styleFor(editor.getState(), closes));
    preview(editor, (snapshot) => ({
      ...insert(snapshot, [withSmoothAnchors(closes ? closePath(open) : open)]),
      selection: [],
    }));
    return true;
  }

  return {
    down({ point }) {
      samples = [point];
    },
    move({ point }) {
      if (samples.length === 0) return;
      samples.push(point);
      show(false);
    },
    up({ point, reach }) {
      const [start] = samples;
      if (!start) return;
      const closes =
        distance(start, point) < 1.5 * reach && samples.some((sample) => distance(start, sample) > 4 * reach);
      samples.push(closes ? start : point);
      (show(closes) ? endGesture : cancelGesture)(editor);
      samples = [];
    },
  };
};
