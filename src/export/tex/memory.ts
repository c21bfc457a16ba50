import type { Outline } from '../../geometry/outline';
import { leavesOf } from '../../scene/leaves';
import type { Primitive, SceneNode } from '../../scene/types';

/** A picture is one box, and pdfTeX's usual 5 million words are full at about 40,000 segments. */
const MOST_SEGMENTS = 30_000;

const sum = <Item>(items: readonly Item[], count: (item: Item) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

const segmentsIn = (outline: Outline): number => sum(outline, ({ pieces }) => pieces.length);

/** A label or a bitmap costs about as much as this many segments. */
const BOX_SEGMENTS = 4;

function segmentsOf(primitive: Primitive): number {
  if (primitive.kind === 'copies') return primitive.matrices.length * sum(primitive.primitives, segmentsOf);
  if (primitive.kind !== 'shape') return BOX_SEGMENTS;
  return segmentsIn(primitive.outline) + sum(primitive.tips, (tip) => segmentsIn(tip.outline));
}

export function memoryWarnings(root: SceneNode): string[] {
  if (sum(leavesOf(root), ({ node }) => sum(node.primitives, segmentsOf)) <= MOST_SEGMENTS) return [];
  return ['The drawing may be too much for the memory of pdflatex and xelatex. Use lualatex, or export it as PDF.'];
}
