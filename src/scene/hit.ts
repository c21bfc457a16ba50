import { containsPoint, grow, type Box } from '../geometry/box';
import { apply, compose, invert, meanScale, type Matrix } from '../geometry/matrix';
import { outlineBox, transformOutline, type FillRule, type Outline } from '../geometry/outline';
import type { Point } from '../geometry/point';
import { covers, distanceTo } from '../geometry/proximity';
import { rectangle } from '../geometry/shapes';
import { strokeOutline } from '../geometry/stroke';
import { imageFrame, labelFrame } from './bounds';
import type { Primitive, SceneNode } from './types';

const near = (outline: Outline, rule: FillRule, p: Point, tolerance: number): boolean =>
  covers(outline, rule, p) || distanceTo(outline, p) <= tolerance;

const nearFrame = (frame: Box | null, matrix: Matrix, p: Point, tolerance: number): boolean =>
  frame !== null && near(transformOutline(matrix, [rectangle(frame)]), 'nonzero', p, tolerance);

function hitsPrimitive(primitive: Primitive, p: Point, tolerance: number, hollow: boolean): boolean {
  switch (primitive.kind) {
    case 'shape': {
      const { outline, fill, line, pen, tips } = primitive;
      // The gaps between dashes count, and so does a path with no paint at all: it could not be picked otherwise.
      if (distanceTo(outline, p) <= tolerance) return true;
      const inside = fill ? outline : outline.filter(({ closed }) => hollow && closed);
      if (covers(inside, primitive.fillRule, p)) return true;
      if (line && near(strokeOutline(outline, { ...pen, dash: null }), 'nonzero', p, tolerance)) return true;
      return tips.some((tip) => near(tip.outline, tip.shape.rule, p, tolerance));
    }
    case 'text':
      if (primitive.pin) return nearFrame(labelFrame(primitive), primitive.matrix, p, tolerance);
      return primitive.glyphs.some(({ shape, matrix }) =>
        nearFrame(outlineBox(shape.outline), compose(primitive.matrix, matrix), p, tolerance),
      );
    case 'image':
      return nearFrame(imageFrame(primitive), primitive.bitmap.transform, p, tolerance);
    case 'clip':
      return distanceTo(primitive.outline, p) <= tolerance;
    case 'copies':
      return primitive.matrices.some((matrix) => {
        const back = invert(matrix);
        return (
          back &&
          primitive.primitives.some((part) => hitsPrimitive(part, apply(back, p), tolerance * meanScale(back), hollow))
        );
      });
  }
}

/** Whether `p` is on the object's ink, or within `tolerance` of it. With `hollow`, unfilled insides count too. */
export function hits(node: SceneNode, p: Point, tolerance: number, hollow = false): boolean {
  if (!node.box || !containsPoint(grow(node.box, tolerance), p)) return false;
  return (
    node.primitives.some((primitive) => hitsPrimitive(primitive, p, tolerance, hollow)) ||
    node.children.some((child) => hits(child, p, tolerance, hollow))
  );
}
