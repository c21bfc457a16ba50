import { boxAround, containsBox, grow, intersection, union, unionOf, type Box } from '../../geometry/box';
import { compose, IDENTITY, type Matrix } from '../../geometry/matrix';
import { controlBox, outlineBox, transformOutline, type Outline } from '../../geometry/outline';
import type { Point } from '../../geometry/point';
import { primitiveBox } from '../../scene/bounds';
import { isGradientInk } from '../../scene/ink';
import { leavesOf } from '../../scene/leaves';
import type { Primitive, SceneNode } from '../../scene/types';
import type { Figure } from '../figure';
import { bottomLeft } from '../tex/job';
import { needsCanvas } from './patterns';

const topLevel = (root: SceneNode): Primitive[] => leavesOf(root).flatMap(({ node }) => node.primitives);

function skeletonBox(primitive: Primitive): Box | null {
  if (primitive.kind === 'shape') return outlineBox(primitive.outline);
  if (primitive.kind === 'text' && primitive.pin) return boxAround([primitive.pin.anchor]);
  return primitive.kind === 'image' && !primitive.image ? null : primitiveBox(primitive);
}

/** The bottom left corner of the paths and the labels' anchors. Pens are left out, so what was drawn on a grid has round numbers. */
export const skeletonCorner = ({ root, area }: Figure): Point =>
  bottomLeft(intersection(unionOf(topLevel(root).map(skeletonBox)), area) ?? area);

/** A difference in a bounding box, in bp, that nobody would correct. */
const NEGLIGIBLE = 1.5;

/** What TikZ takes a primitive's box to be under `matrix`, or false if it cannot be left to TikZ. */
function boxForTikz(primitive: Primitive, matrix: Matrix, area: Box): Box | null | false {
  if (primitive.kind === 'clip') return false;
  if (primitive.kind === 'copies') {
    if (needsCanvas(primitive)) return false;
    const boxes = primitive.matrices.flatMap((copy) =>
      primitive.primitives.map((part) => boxForTikz(part, compose(matrix, copy), area)),
    );
    return boxes.every((box) => box !== false) && unionOf(boxes);
  }
  if (primitive.kind !== 'shape') {
    const shows = primitive.kind === 'image' ? primitive.image : (primitive.fill ?? primitive.line);
    return shows && primitiveBox(primitive, matrix);
  }
  const { outline, line, pen, tips } = primitive;
  const handlesOf = (part: Outline): Box | null => controlBox(transformOutline(matrix, part));
  if (line && isGradientInk(line)) return false;
  if (tips.some((tip) => !containsBox(grow(area, NEGLIGIBLE), handlesOf(tip.outline) ?? area))) return false;
  const box = handlesOf(outline);
  return box && grow(box, line ? pen.width / 2 : 0);
}

/**
 * Whether TikZ would find the area by itself. It takes in a curve's handles, and knows nothing of mitres and caps.
 * A label counts as found, because only TeX knows its size in the host's font.
 */
export function findsItsOwnBox(root: SceneNode, area: Box): boolean {
  let found: Box | null = null;
  for (const primitive of topLevel(root)) {
    const box = boxForTikz(primitive, IDENTITY, area);
    if (box === false) return false;
    found = union(found, box);
  }
  return found !== null && containsBox(grow(area, NEGLIGIBLE), found) && containsBox(grow(found, NEGLIGIBLE), area);
}
