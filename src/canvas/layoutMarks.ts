import { soleSelected } from '../edit/snapshot';
import { boxAt, centreOf, heightOf, overlap, pointIn, widthOf, type Box } from '../geometry/box';
import { curveTo } from '../geometry/piece';
import { add, ORIGIN, point, type Point } from '../geometry/point';
import { isFramed, type TextFrame } from '../model/layout';
import type { ObjectId } from '../model/objects';
import { tidyPageList } from '../model/pageList';
import type { Context2D } from '../scene/canvasPainter';
import { frameRectangle, shiftedBox } from '../scene/frames';
import { paragraphShape, type ShapeCommand } from '../scene/paragraphShape';
import { nodeOf } from '../scene/scene';
import type { SceneNode } from '../scene/types';
import { contextOf } from '../store/derived';
import { isLayingOut, shownPage, shownScene, shownShift } from '../store/layout';
import type { EditorState } from '../store/state';
import { visibleArea } from '../store/view';
import { CANVAS_FONT, INK } from './palette';
import { hairline, sketchOn, tag, tagBox, type Sketch } from './sketch';

/** In pixels. */
const BADGE_RADIUS = 9;
const BADGE_INSET = 14;
const LINK_BEND = 36;
const PAGE_TAG_RISE = 20;

interface ShownFrame {
  readonly node: SceneNode;
  readonly frame: TextFrame;
  readonly rectangle: Box;
}

const framesShown = new WeakMap<SceneNode, readonly ShownFrame[]>();

function framesIn(group: SceneNode): readonly ShownFrame[] {
  const known = framesShown.get(group);
  if (known) return known;
  const frames = group.children.flatMap((node) => {
    if (!isFramed(node.object)) return node.children.length > 0 ? framesIn(node) : [];
    const rectangle = frameRectangle(node);
    return rectangle ? [{ node, frame: node.object.frame, rectangle }] : [];
  });
  framesShown.set(group, frames);
  return frames;
}

/** A bar for each line of text, about as high as its letters. */
function drawLines({ context }: Sketch, state: EditorState, node: SceneNode, command: ShapeCommand): void {
  const shape = paragraphShape(nodeOf(node.object, contextOf(state)), command, state.picture.tex.normalSize);
  if ('problem' in shape) return;
  const [{ top, lineHeight }, by] = [shape, shownShift(state, node.object)];
  context.fillStyle = INK.frameWash;
  shape.lines.forEach((runs, line) => {
    for (const { left, right } of runs) {
      const bar = shiftedBox(boxAt(left, top + (line + 0.1) * lineHeight, right - left, 0.6 * lineHeight), by);
      context.fillRect(bar.minX, bar.minY, widthOf(bar), heightOf(bar));
    }
  });
}

/** Each name goes in the first corner of its frame where it covers no other. Small frames choose first. */
function drawNames(sketch: Sketch, frames: readonly ShownFrame[]): void {
  const taken: Box[] = [];
  const areaOf = ({ rectangle }: ShownFrame): number => widthOf(rectangle) * heightOf(rectangle);
  for (const { frame, rectangle } of frames.toSorted((a, b) => areaOf(a) - areaOf(b))) {
    const name = `${frame.label} (${frame.kind})`;
    const size = tagBox(sketch, name, ORIGIN);
    const { minX, minY } = rectangle;
    const [right, bottom] = [rectangle.maxX - size.maxX - sketch.pixel, rectangle.maxY - size.maxY - sketch.pixel];
    const corners = right < minX ? [] : [point(minX, minY), point(right, minY), point(minX, Math.max(minY, bottom))];
    const free = corners.find((at) => !taken.some((other) => overlap(other, shiftedBox(size, at))));
    if (!free) continue;
    taken.push(shiftedBox(size, free));
    tag(sketch, name, free, INK.frameStrong);
  }
}

function drawBadge({ context, pixel }: Sketch, at: Point, text: string): void {
  context.save();
  context.transform(pixel, 0, 0, pixel, at.x, at.y);
  context.beginPath();
  context.arc(0, 0, BADGE_RADIUS, 0, 2 * Math.PI);
  context.fillStyle = INK.frameStrong;
  context.fill();
  const lettering = { font: `600 11px ${CANVAS_FONT}`, textAlign: 'center', textBaseline: 'middle' };
  Object.assign(context, { ...lettering, fillStyle: INK.paper });
  context.fillText(text, 0, 0.5);
  context.restore();
}

/** Numbers the flow frames, and leads a line from the end of each to the number of the next on its page. */
function drawFlow(sketch: Sketch, flow: readonly ShownFrame[], isOnePage: boolean): void {
  const inPixels = (from: Point, x: number, y: number): Point => add(from, point(x * sketch.pixel, y * sketch.pixel));
  const badgeOf = ({ rectangle }: ShownFrame): Point =>
    inPixels(pointIn(rectangle, 0, 0), BADGE_INSET, 2 * BADGE_INSET);
  flow.forEach((shown, i) => {
    const next = flow[i + 1];
    if (!next || !(isOnePage || tidyPageList(next.frame.pages) === tidyPageList(shown.frame.pages))) return;
    // The line sets off from the nearer corner, so that it keeps to the gaps between frames.
    const goesRight = next.rectangle.minX > centreOf(shown.rectangle).x;
    const [start, end] = [pointIn(shown.rectangle, goesRight ? 1 : 0, 1), badgeOf(next)];
    const link = curveTo(inPixels(start, goesRight ? LINK_BEND : -LINK_BEND / 2, 0), inPixels(end, -LINK_BEND, 0), end);
    hairline(sketch, [{ start, pieces: [link], closed: false }], INK.frame, [], 1.25);
  });
  flow.forEach((shown, i) => drawBadge(sketch, badgeOf(shown), String(i + 1)));
}

/** What the editor shows of a layout as a whole, and the lines of shaped paragraphs. */
export function drawLayoutMarks(context: Context2D, state: EditorState, pixelRatio: number): void {
  const sketch = sketchOn(context, state.view, pixelRatio);
  const selected = soleSelected(state);
  let previewed: ObjectId | undefined;
  if (selected && state.shapePreview && !state.lift) {
    drawLines(sketch, state, nodeOf(selected, contextOf(state)), state.shapePreview);
    previewed = selected.id;
  }
  if (!isLayingOut(state)) return;

  const [frames, page] = [framesIn(shownScene(state)), shownPage(state)];
  for (const { node, frame } of frames) {
    if (frame.kind === 'flow' || frame.shape === 'rectangle' || node.object.id === previewed) continue;
    drawLines(sketch, state, node, frame.shape);
  }
  const inView = frames.filter(({ rectangle }) => overlap(rectangle, visibleArea(state.view)));
  drawNames(sketch, inView);
  drawFlow(
    sketch,
    frames.filter(({ frame }) => frame.kind === 'flow'),
    page !== null,
  );
  if (page !== null) tag(sketch, `Page ${page}`, point(0, -PAGE_TAG_RISE * sketch.pixel), INK.frameStrong);
}
