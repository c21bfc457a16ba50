import { centreOf, heightOf, pointIn, widthOf, type Box } from '../geometry/box';
import { scaling, rotation, translation, type Matrix } from '../geometry/matrix';
import { point, type Point } from '../geometry/point';
import { diagramOf } from '../model/diagram';
import { createGroup, type DrawingObject, type ObjectId } from '../model/objects';
import { paperBox } from '../model/picture';
import type { SceneContext } from '../scene/context';
import { nodeOf } from '../scene/scene';
import { frameOf } from '../scene/silhouette';
import { withFollowers } from './diagram/followers';
import {
  frameAround,
  membersOf,
  replaceSelected,
  selectedObjects,
  withMembers,
  type Edit,
  type Snapshot,
} from './snapshot';
import { transformEach, transformSelection } from './transform';

export type Axis = 'x' | 'y';

type Reorder = (members: readonly DrawingObject[], moves: (object: DrawingObject) => boolean) => DrawingObject[];

/** A shape's label goes along, so that it stays on top of it. */
const restack =
  (reorder: Reorder): Edit =>
  (snapshot) => {
    const moving = new Set(withFollowers(snapshot).selection);
    const members = membersOf(snapshot);
    const reordered = reorder(members, ({ id }) => moving.has(id));
    return reordered.every((object, i) => object === members[i]) ? snapshot : withMembers(snapshot, reordered);
  };

const toTop: Reorder = (members, moves) => [...members.filter((object) => !moves(object)), ...members.filter(moves)];

const oneUp: Reorder = (members, moves) => {
  const order = [...members];
  for (let i = order.length - 2; i >= 0; i--) {
    if (moves(order[i]!) && !moves(order[i + 1]!)) [order[i], order[i + 1]] = [order[i + 1]!, order[i]!];
  }
  return order;
};

const downwards =
  (reorder: Reorder): Reorder =>
  (members, moves) =>
    reorder(members.toReversed(), moves).reverse();

export const bringToFront = restack(toTop);
export const bringForward = restack(oneUp);
export const sendBackward = restack(downwards(oneUp));
export const sendToBack = restack(downwards(toTop));

/** Puts the selection directly above or below another member. */
export const restackBeside = (neighbour: ObjectId, side: 'above' | 'below'): Edit =>
  restack((members, moves) => {
    const cut = members.findIndex(({ id }) => id === neighbour) + (side === 'above' ? 1 : 0);
    const stays = (object: DrawingObject): boolean => !moves(object);
    return [...members.slice(0, cut).filter(stays), ...members.filter(moves), ...members.slice(cut).filter(stays)];
  });

/** The group takes the place of its topmost member. */
export const groupSelection: Edit = (snapshot) => {
  const gathered = withFollowers(snapshot);
  const members = selectedObjects(gathered);
  return replaceSelected(gathered, (object) => (object === members.at(-1) ? [createGroup(members)] : []));
};

export const ungroupSelection: Edit = (snapshot) =>
  replaceSelected(snapshot, (object) => (object.kind === 'group' ? object.children : [object]));

const aboutCentre =
  (matrixAt: (centre: Point) => Matrix): Edit =>
  (snapshot, context) => {
    const frame = frameAround(selectedObjects(snapshot), context);
    return frame ? transformSelection(snapshot, matrixAt(centreOf(frame))) : snapshot;
  };

export const flip = (axis: Axis): Edit =>
  aboutCentre((centre) => scaling(axis === 'x' ? -1 : 1, axis === 'y' ? -1 : 1, centre));
export const rotateBy = (angle: number): Edit => aboutCentre((centre) => rotation(angle, centre));
export const moveBy =
  (by: Point): Edit =>
  (snapshot) =>
    transformSelection(snapshot, translation(by));

const shiftAlong = (axis: Axis, by: number): Matrix => translation(axis === 'x' ? point(by, 0) : point(0, by));

/** The selected objects that are placed in their own right: tied labels and attached connectors follow others. */
export function placeable(snapshot: Snapshot): DrawingObject[] {
  const { labels, connectors } = diagramOf(snapshot.picture.root);
  return selectedObjects(snapshot).filter(
    ({ id }) => !labels.has(id) && !connectors.get(id)?.from && !connectors.get(id)?.to,
  );
}

function framesOf(objects: readonly DrawingObject[], context: SceneContext): Map<ObjectId, Box> {
  return new Map(
    objects.flatMap((object) => {
      const frame = frameOf(nodeOf(object, context));
      return frame ? [[object.id, frame]] : [];
    }),
  );
}

/** Lines objects up at a fraction of `within`: by default their common box, or the paper for a single object. */
export const align =
  (axis: Axis, fraction: number, within?: Box): Edit =>
  (snapshot, context) => {
    const objects = placeable(snapshot);
    const frames = framesOf(objects, context);
    const reference = within ?? (objects.length > 1 ? frameAround(objects, context) : paperBox(snapshot.picture));
    const line = (box: Box): number => pointIn(box, fraction, fraction)[axis];
    return transformEach(snapshot, ({ id }) => {
      const frame = frames.get(id);
      return frame && reference ? shiftAlong(axis, line(reference) - line(frame)) : null;
    });
  };

/** Makes the gaps between objects equal. The outer two stay where they are. */
export const distribute =
  (axis: Axis): Edit =>
  (snapshot, context) => {
    const sizeOf = axis === 'x' ? widthOf : heightOf;
    const startOf = (box: Box): number => pointIn(box, 0, 0)[axis];
    const row = [...framesOf(placeable(snapshot), context)].sort(
      ([, a], [, b]) => centreOf(a)[axis] - centreOf(b)[axis],
    );
    if (row.length < 3) return snapshot;
    const [first, last] = [row[0]![1], row.at(-1)![1]];
    const filled = row.reduce((sum, [, frame]) => sum + sizeOf(frame), 0);
    const gap = (startOf(last) + sizeOf(last) - startOf(first) - filled) / (row.length - 1);

    const shifts = new Map<ObjectId, Matrix>();
    let at = startOf(first);
    for (const [id, frame] of row) {
      shifts.set(id, shiftAlong(axis, at - startOf(frame)));
      at += sizeOf(frame) + gap;
    }
    return transformEach(snapshot, ({ id }) => shifts.get(id) ?? null);
  };

export const deleteSelection: Edit = (snapshot) => replaceSelected(withFollowers(snapshot), () => []);
