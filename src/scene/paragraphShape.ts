import { heightOf, widthOf, type Box } from '../geometry/box';
import { outlineBox } from '../geometry/outline';
import { pt, toBp } from '../geometry/units';
import { sizeScale } from '../model/fontSizes';
import { isFramed } from '../model/layout';
import { isShape, type DrawingObject, type Shape } from '../model/objects';
import { basePath, letteringOf } from '../model/tree';
import { frameRectangle } from './frames';
import { HAIR, regionOf, runsAt, runsThrough, type Region, type Run } from './runs';
import { silhouetteOf } from './silhouette';
import type { SceneNode } from './types';

export type ShapeCommand = 'parshape' | 'shapepar';

/** The lines of a paragraph in a shape, on the page. Each lies inside the shape over its whole height. */
export interface ParagraphShape {
  readonly command: ShapeCommand;
  /** What the lines are measured from: the frame's rectangle, or the path's box if it has no frame. */
  readonly box: Box;
  /** Where the first line starts, which is lower than the box's top if the shape is too narrow there. */
  readonly top: number;
  readonly lineHeight: number;
  /** The runs of each line. For `\parshape`, each has exactly one. */
  readonly lines: readonly (readonly Run[])[];
}

/** Why the command cannot hold the shape, and what would do. */
interface ShapeProblem {
  readonly problem: string;
}

/** TeX would let a word stick out of a line that is narrower than this many ems. */
const NARROWEST = 4;

/** In how many steps a line's height is searched for the place of the first line. */
const STEPS_A_LINE = 12;

/** Just below TeX's largest length, in bp. */
const LARGEST = 16_000;

export const canShapeText = (object: DrawingObject): object is Shape => isShape(object) && !letteringOf(object);

const lengthOf = ({ left, right }: Run): number => right - left;

/** The runs of a line that starts at a given height. It keeps as far from the outline as `box` does from `bounds`. */
function lineFinder(region: Region, bounds: Box, box: Box, lineHeight: number): (top: number) => Run[] {
  const [above, below] = [Math.max(0, box.minY - bounds.minY), Math.max(0, bounds.maxY - box.maxY)];
  const [before, after] = [Math.max(0, box.minX - bounds.minX), Math.max(0, bounds.maxX - box.maxX)];
  return (top) =>
    runsThrough(region, top - above, top + lineHeight + below)
      .map(({ left, right }) => ({ left: left + before, right: right - after }))
      .filter((run) => lengthOf(run) > 0);
}

/** `\parshape` gives each line one indent and one length. */
function unbroken(shape: ParagraphShape, region: Region, em: number): ParagraphShape | ShapeProblem {
  const isDivided = (line: number): boolean =>
    runsAt(region, shape.top + (line + 0.5) * shape.lineHeight).filter((run) => lengthOf(run) > em).length > 1;
  const divided = shape.lines.findIndex((_, line) => isDivided(line));
  if (divided >= 0) {
    return {
      problem: `A hole or a notch cuts line ${divided + 1} in two, and \\parshape has only whole lines. Use \\shapepar.`,
    };
  }
  const empty = shape.lines.findIndex((runs) => runs.length === 0);
  if (empty >= 0) {
    return {
      problem: `The shape has no room at line ${empty + 1}, and \\parshape cannot skip a line. Use \\shapepar.`,
    };
  }
  return { ...shape, lines: shape.lines.map((runs) => runs.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 1)) };
}

function fill(node: SceneNode, command: ShapeCommand, normalSize: number): ParagraphShape | ShapeProblem {
  const { object } = node;
  if (!canShapeText(object)) return { problem: 'Only a path can shape a paragraph.' };
  const outline = silhouetteOf(node);
  const bounds = outlineBox(outline);
  const box = isFramed(object) ? frameRectangle(node) : bounds;
  const { option, baselineSkip } = sizeScale(normalSize);
  const [em, lineHeight] = [toBp(pt(option)), toBp(pt(baselineSkip))];
  const tooSmall = { problem: `The shape has no room for a line of ${option} pt text. Make it larger.` };
  if (!bounds || !box || widthOf(box) < em) return tooSmall;
  if (Math.max(widthOf(bounds), heightOf(bounds), widthOf(box), heightOf(box)) > LARGEST) {
    return { problem: 'The shape is too large for TeX, whose lengths end at 5.7 m. Make it smaller.' };
  }

  const region = regionOf(outline, basePath(object).stroke.fillRule);
  const lineAt = lineFinder(region, bounds, box, lineHeight);
  const isWide = (run: Run): boolean => lengthOf(run) >= Math.min(NARROWEST * em, widthOf(box) / 2);
  const lastTop = Math.min(box.maxY, bounds.maxY) - lineHeight + HAIR;
  let top = Math.max(box.minY, bounds.minY);
  while (top <= lastTop && !lineAt(top).some(isWide)) top += lineHeight / STEPS_A_LINE;
  if (top > lastTop) return tooSmall;

  const count = Math.floor((lastTop - top) / lineHeight) + 1;
  const all = Array.from({ length: count }, (_, line) => lineAt(top + line * lineHeight));
  const lines = all.slice(0, all.findLastIndex((runs) => runs.some(isWide)) + 1);
  const shape = { command, box, top, lineHeight, lines };
  return command === 'parshape'
    ? unbroken(shape, region, em)
    : { ...shape, lines: lines.map((runs) => runs.filter(isWide)) };
}

const shapes = new WeakMap<SceneNode, Map<string, ParagraphShape | ShapeProblem>>();

/** The lines of text of the normal size that fill an object. The same comes back until the object changes. */
export function paragraphShape(
  node: SceneNode,
  command: ShapeCommand,
  normalSize: number,
): ParagraphShape | ShapeProblem {
  const known = shapes.get(node) ?? new Map<string, ParagraphShape | ShapeProblem>();
  const key = `${command} ${normalSize}`;
  const shape = known.get(key) ?? fill(node, command, normalSize);
  shapes.set(node, known.set(key, shape));
  return shape;
}
