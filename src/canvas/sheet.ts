import { heightOf, widthOf } from '../geometry/box';
import { mapOutline, type Outline } from '../geometry/outline';
import { point } from '../geometry/point';
import { polyline, rectangle } from '../geometry/shapes';
import { paperBox, typeblockBox } from '../model/picture';
import { tiesOf } from '../model/ties';
import type { Context2D } from '../scene/canvasPainter';
import { shiftedBox, shiftOnPage } from '../scene/frames';
import { gridMarks } from '../scene/grid';
import { shownPage } from '../store/layout';
import type { EditorState } from '../store/state';
import { visibleArea, type View } from '../store/view';
import { INK } from './palette';
import { hairline, sketchOn } from './sketch';

/** Grid lines closer than this many pixels are left out. */
const FINEST_GRID = 7;

/** Moves level and upright lines to the middle of a device pixel, where they are sharp. */
function onPixels(outline: Outline, { scale, x, y }: View, pixelRatio: number): Outline {
  const snap = (value: number, shift: number): number =>
    ((Math.floor((value * scale + shift) * pixelRatio) + 0.5) / pixelRatio - shift) / scale;
  return mapOutline(outline, (p) => point(snap(p.x, x), snap(p.y, y)));
}

/** What lies under the picture: the paper, the grid, the typeblock and the guides. */
export function drawSheet(context: Context2D, state: EditorState, pixelRatio: number): void {
  const { picture, view } = state;
  const sketch = sketchOn(context, view, pixelRatio);
  const [paper, area, { pixel }] = [paperBox(picture), visibleArea(view), sketch];
  const sharp = (outline: Outline): Outline => onPixels(outline, view, pixelRatio);

  // Two faint borders pass for a shadow; a real blur would cost more than all the rest of a frame.
  hairline(sketch, [rectangle(paper)], 'rgba(15, 23, 42, 0.04)', [], 6);
  hairline(sketch, [rectangle(paper)], 'rgba(15, 23, 42, 0.1)', [], 2);
  context.fillStyle = INK.paper;
  context.fillRect(0, 0, widthOf(paper), heightOf(paper));

  const { showGrid, grid } = picture.settings;
  if (showGrid) {
    const { major, minor, points } = gridMarks(grid, paper, { area, finest: FINEST_GRID * pixel });
    const place = grid.kind === 'rectangular' ? sharp : (outline: Outline): Outline => outline;
    // A line is one device pixel thick, so a finer screen needs more ink for the same look.
    const [majorInk, minorInk] = [0.14, 0.045].map(
      (alpha) => `rgba(${INK.gridRgb}, ${alpha * Math.min(pixelRatio, 2)})`,
    ) as [string, string];
    // One stroke for each line is several times quicker than one for all, which the canvas would first unite.
    for (const line of place(minor)) hairline(sketch, [line], minorInk, [], 1 / pixelRatio);
    for (const line of place(major)) hairline(sketch, [line], majorInk, [], 1 / pixelRatio);
    const dot = (grid.kind === 'isometric' ? 1.5 : 4) * pixel;
    context.fillStyle = INK.gridPoint;
    for (const { x, y } of points) context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
  }

  const typeblock = typeblockBox(picture);
  const shift = shiftOnPage(picture, shownPage(state));
  if (typeblock) hairline(sketch, sharp([rectangle(shiftedBox(typeblock, shift))]), INK.frame, [2, 3]);
  const guides = tiesOf(picture.root).guides.map(({ axis, at }) =>
    polyline(
      axis === 'x' ? [point(at, area.minY), point(at, area.maxY)] : [point(area.minX, at), point(area.maxX, at)],
    ),
  );
  hairline(sketch, sharp(guides), INK.guide);
}
