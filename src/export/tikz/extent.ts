import { boxAround, containsBox, grow, intersection, union, unionOf, type Box } from '../../geometry/box';
import { controlBox, outlineBox } from '../../geometry/outline';
import type { Point } from '../../geometry/point';
import { primitiveBox } from '../../scene/bounds';
import { isGradientInk } from '../../scene/ink';
import { leavesOf } from '../../scene/leaves';
import type { Primitive, SceneNode } from '../../scene/types';
import type { Figure } from '../figure';
import { bottomLeft } from '../tex/job';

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
const NEGLIGIBLE = 0.3;

/**
 * Whether TikZ would find the area by itself. It takes in a curve's handles, and knows nothing of mitres and caps.
 * A label counts as found, because only TeX knows its size in the host's font.
 */
export function findsItsOwnBox(root: SceneNode, area: Box): boolean {
  let found: Box | null = null;
  for (const primitive of topLevel(root)) {
    if (primitive.kind === 'clip' || primitive.kind === 'copies') return false;
    if (primitive.kind === 'shape') {
      const { outline, line, pen, tips } = primitive;
      if (line && isGradientInk(line)) return false;
      const box = controlBox(outline);
      found = union(found, box && grow(box, line ? pen.width / 2 : 0));
      if (tips.some((tip) => !containsBox(area, controlBox(tip.outline) ?? area))) return false;
    } else if (primitive.kind === 'image' ? primitive.image : (primitive.fill ?? primitive.line)) {
      found = union(found, primitiveBox(primitive));
    }
  }
  return found !== null && containsBox(grow(area, NEGLIGIBLE), found) && containsBox(grow(found, NEGLIGIBLE), area);
}
