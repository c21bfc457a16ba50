import { boxAt, grow, intersection, transformBox, union, unionOf, type Box } from '../geometry/box';
import { compose, IDENTITY, isSimilarity, meanScale, type Matrix } from '../geometry/matrix';
import { outlineBox, transformOutline, type Outline } from '../geometry/outline';
import { strokeOutline, type Pen } from '../geometry/stroke';
import { strokeBox } from '../geometry/strokeBox';
import { PLACEHOLDER_SIZE } from './images';
import { leavesOf } from './leaves';
import { glyphsBox, TEXT_OUTLINE_PEN } from './lettering';
import type { ImagePrimitive, Primitive, SceneNode, TextPrimitive } from './types';

/** In pixels, before the bitmap's transform. */
export function imageFrame({ image }: ImagePrimitive): Box {
  const { width, height } = image ?? PLACEHOLDER_SIZE;
  return boxAt(0, 0, width, height);
}

/** A straight label's extent in its own frame: TeX's box, and any ink that sticks out of it. */
export function labelFrame({ pin }: TextPrimitive): Box | null {
  return (
    pin && union(boxAt(0, -pin.layout.height, pin.layout.width, pin.layout.height + pin.layout.depth), pin.layout.ink)
  );
}

const placed = (outline: Outline, m: Matrix): Outline => (m === IDENTITY ? outline : transformOutline(m, outline));

function placedStrokeBox(outline: Outline, pen: Pen, m: Matrix): Box | null {
  if (m === IDENTITY) return strokeBox(outline, pen);
  if (isSimilarity(m) && !pen.dash) return strokeBox(placed(outline, m), { ...pen, width: pen.width * meanScale(m) });
  return outlineBox(placed(strokeOutline(outline, pen), m));
}

/** The exact box of a primitive after `m`. */
export function primitiveBox(primitive: Primitive, m: Matrix = IDENTITY): Box | null {
  switch (primitive.kind) {
    case 'shape': {
      const { outline, pen, fill, line, tips } = primitive;
      const stroked = line && placedStrokeBox(outline, pen, m);
      // A solid stroke covers its path; one with dashes may leave parts of a fill sticking out.
      const bare = !stroked || (fill && pen.dash) ? outlineBox(placed(outline, m)) : null;
      return tips.reduce((box, tip) => union(box, outlineBox(placed(tip.outline, m))), union(stroked, bare));
    }
    case 'text': {
      const matrix = compose(m, primitive.matrix);
      const [ink, frame] = [glyphsBox(primitive.glyphs, matrix), labelFrame(primitive)];
      if (!ink) return frame && transformBox(matrix, frame);
      return primitive.line ? grow(ink, (TEXT_OUTLINE_PEN.width * meanScale(m)) / 2) : ink;
    }
    case 'image':
      return transformBox(compose(m, primitive.bitmap.transform), imageFrame(primitive));
    case 'clip':
      return outlineBox(placed(primitive.outline, m));
    case 'copies':
      return unionOf(
        primitive.matrices.flatMap((copy) => primitive.primitives.map((part) => primitiveBox(part, compose(m, copy)))),
      );
  }
}

const isExported = (primitive: Primitive): boolean =>
  primitive.kind !== 'clip' && (primitive.kind !== 'image' || primitive.image !== null);

/** The box of what an export shows: clips apply, and missing bitmaps are left out. */
export function visibleBox(root: SceneNode): Box | null {
  let box: Box | null = null;
  for (const { node, clips } of leavesOf(root)) {
    if (!node.primitives.some(isExported)) continue;
    box = union(
      box,
      clips.reduce((part, clip) => intersection(part, primitiveBox(clip)), node.box),
    );
  }
  return box;
}
