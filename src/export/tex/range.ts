import { boxAround, heightOf, overlap, union, unionOf, widthOf, type Box } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import { apply } from '../../geometry/matrix';
import { controlBox } from '../../geometry/outline';
import type { Point } from '../../geometry/point';
import type { Unit } from '../../geometry/units';
import { isPattern } from '../../model/objects';
import { primitiveBox } from '../../scene/bounds';
import { leavesOf } from '../../scene/leaves';
import type { CopiesPrimitive, Primitive, SceneNode } from '../../scene/types';
import { ExportError } from '../types';
import { RESOLUTION, Space } from './space';

/** The side of the largest PDF page, in bp. It leaves room below TeX's largest length, which is 16,322 bp. */
const RANGE = 14_400;

/** On the way to a point of a copy, TeX adds up terms that may each be as large as the figure. */
const ROOM_FOR_COPIES = 2;

/** TeX keeps a factor as a length, too. */
const MOST_MAGNIFICATION = 16_000;

/** What TeX has to reckon with. */
interface Demands {
  /** Round every point that the code names. */
  box: Box | null;
  /** By how much a copy is larger than its original, at most. Null if there are no copies. */
  magnification: number | null;
}

function magnificationOf({ matrices }: CopiesPrimitive): number {
  return matrices.reduce((most, [a, b, c, d]) => Math.max(most, Math.hypot(a, b), Math.hypot(c, d)), 1);
}

function addDemands(primitive: Primitive, origin: Point, demands: Demands, magnified = 1): void {
  if (primitive.kind === 'shape' || primitive.kind === 'clip') {
    demands.box = union(demands.box, controlBox(primitive.outline));
  }
  if (primitive.kind !== 'copies') return;
  const { construction, matrices, primitives } = primitive;
  const magnification = magnified * magnificationOf(primitive);
  const pivots = [
    ...matrices.map((matrix) => apply(matrix, origin)),
    ...(isPattern(construction) ? [construction.anchor] : []),
  ];
  demands.box = unionOf([demands.box, boxAround(pivots), ...primitives.map((part) => primitiveBox(part))]);
  demands.magnification = Math.max(demands.magnification ?? 1, magnification);
  for (const part of primitives) addDemands(part, origin, demands, magnification);
}

function demandsOf(root: SceneNode, area: Box, origin: Point): Demands & { size: number } {
  const demands: Demands = { box: boxAround([origin]), magnification: null };
  for (const { node } of leavesOf(root)) {
    demands.box = union(demands.box, node.box);
    for (const primitive of node.primitives) addDemands(primitive, origin, demands);
  }
  const box = union(demands.box, area)!;
  const room = demands.magnification === null ? 1 : ROOM_FOR_COPIES;
  return { ...demands, size: room * Math.max(widthOf(box), heightOf(box)) };
}

function onlyWithin(area: Box, node: SceneNode): SceneNode {
  if (node.object.kind === 'group') return { ...node, children: node.children.map((child) => onlyWithin(area, child)) };
  const matters = node.primitives[0]?.kind === 'clip' || (node.box && overlap(node.box, area));
  return matters ? node : { ...node, primitives: [], box: null };
}

/**
 * A space in which TeX can draw `area`. If the drawing is out of its range, the objects that do not show are left out,
 * and if it still is, it is scaled down.
 */
export function fitToRange(
  whole: SceneNode,
  area: Box,
  origin: Point,
  unit: Unit,
): { root: SceneNode; space: Space; warnings: string[] } {
  let root = whole;
  let demands = demandsOf(root, area, origin);
  if (demands.size > RANGE) demands = demandsOf((root = onlyWithin(area, whole)), area, origin);
  const magnification = demands.magnification ?? 1;
  if (!Number.isFinite(demands.size) || magnification > MOST_MAGNIFICATION) {
    throw new ExportError('The drawing has an object that is too large for TeX at any scale. Export it as PDF or SVG.');
  }

  const excess = demands.size / RANGE;
  const step = 10 ** (Math.floor(Math.log10(excess)) - 1);
  const reduction = excess > 1 ? Math.ceil(excess / step) * step : 1;
  const side = Math.max(widthOf(area), heightOf(area)) / reduction;
  const resolution = Math.min(RESOLUTION, side / 1000) / Math.max(1, magnification / 4);
  const warning = `The drawing is too large for TeX, whose lengths end at 5.7 m, so it is scaled down to 1:${decimal(reduction, 1)}.`;
  return { root, space: new Space(origin, unit, 1 / reduction, resolution), warnings: reduction > 1 ? [warning] : [] };
}
