import { containsPoint, grow, heightOf, widthOf } from '../../geometry/box';
import { intersections } from '../../geometry/intersections';
import { measure, placeAt } from '../../geometry/measure';
import { controlBox, edgesOf, type Edge, type Subpath } from '../../geometry/outline';
import { nearestParameter, pointAt } from '../../geometry/piece';
import { distance, type Point } from '../../geometry/point';
import { silhouetteOf } from '../../scene/silhouette';
import { terminalOf } from '../../scene/terminals';
import type { SceneNode } from '../../scene/types';
import type { SnapKind } from '../../store/state';

export interface Catch {
  readonly kind: SnapKind;
  readonly at: Point;
}

/** Intersections are sought between pairs, so only this many of the nearest edges take part. */
const MOST_EDGES = 12;

export function nearest<T extends { readonly at: Point }>(
  candidates: readonly T[],
  p: Point,
  reach: number,
): T | undefined {
  let best: T | undefined;
  for (const candidate of candidates) {
    const away = distance(candidate.at, p);
    // Of two in the same place the first wins, so that a vertex is not called an intersection.
    if (away <= reach && (!best || away < distance(best.at, p) - 1e-6)) best = candidate;
  }
  return best;
}

const asSubpath = ({ from, piece }: Edge): Subpath => ({ start: from, pieces: [piece], closed: false });

/** The edges that pass within `reach` of `p`, nearest first, each with its nearest point. */
export function edgesNear(edges: readonly Edge[], p: Point, reach: number): { edge: Edge; at: Point }[] {
  return edges
    .filter((edge) => containsPoint(grow(controlBox([asSubpath(edge)])!, reach), p))
    .map((edge) => ({ edge, at: pointAt(edge.from, edge.piece, nearestParameter(edge.from, edge.piece, p)) }))
    .filter(({ at }) => distance(at, p) <= reach)
    .sort((a, b) => distance(a.at, p) - distance(b.at, p))
    .slice(0, MOST_EDGES);
}

/** A closed shape this small, such as the dot that marks a point, stands for its centre alone. */
const isDot = (node: SceneNode, reach: number): boolean =>
  node.box !== null && Math.max(widthOf(node.box), heightOf(node.box)) < 2 * reach && isEnclosing(node);

const isEnclosing = (node: SceneNode): boolean => silhouetteOf(node).some(({ closed }) => closed);

export const edgesOfNodes = (nodes: readonly SceneNode[], reach: number): Edge[] =>
  nodes.flatMap((node) => (isDot(node, reach) ? [] : silhouetteOf(node).flatMap(edgesOf)));

function middleOf(edge: Edge): Point {
  const track = measure(asSubpath(edge));
  return placeAt(track, track.length / 2).point;
}

export const crossingsOf = (edge: Edge, others: readonly Edge[]): Catch[] =>
  others.flatMap((other) =>
    intersections(edge, other).map(({ point }): Catch => ({ kind: 'intersection', at: point })),
  );

/** The vertex, centre, midpoint or intersection that is nearest to `p`, if one is within `reach`. */
export function landmarkNear(
  nodes: readonly SceneNode[],
  edges: readonly Edge[],
  guides: readonly Edge[],
  p: Point,
  reach: number,
): Catch | undefined {
  const crossable = [...edges, ...guides];
  const enclosing = nodes.filter(isEnclosing);
  return nearest(
    [
      ...edges.flatMap(({ from, piece }): Catch[] => [
        { kind: 'vertex', at: from },
        { kind: 'vertex', at: piece.to },
      ]),
      ...enclosing
        .flatMap((node) => terminalOf(node) ?? [])
        .map(({ centre }): Catch => ({ kind: 'centre', at: centre })),
      ...edges.map((edge): Catch => ({ kind: 'midpoint', at: middleOf(edge) })),
      ...crossable.flatMap((edge, i) => crossingsOf(edge, crossable.slice(i + 1))),
    ],
    p,
    reach,
  );
}
