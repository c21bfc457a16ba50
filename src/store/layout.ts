import { placedGroup, placementOn } from '../edit/layout/pageView';
import { selectedObjects } from '../edit/snapshot';
import { coincide, ORIGIN, type Point } from '../geometry/point';
import { framedObjects, isFramed } from '../model/layout';
import type { DrawingObject } from '../model/objects';
import { sceneContext } from '../scene/context';
import { shiftOnPage } from '../scene/frames';
import { nodeOf } from '../scene/scene';
import type { SceneNode } from '../scene/types';
import type { EditorState } from './state';

/** Until the user says otherwise, page layout is on for a drawing that has frames. */
export const isLayingOut = ({ layoutMode, picture }: EditorState): boolean =>
  layoutMode ?? framedObjects(picture.root).length > 0;

/** The page whose frames the canvas shows, or null for all frames where they are stored. */
export const shownPage = (state: EditorState): number | null =>
  state.layoutPage !== null && isLayingOut(state) ? state.layoutPage : null;

const placed = new WeakMap<SceneNode, { page: number; scene: SceneNode }>();

/** The scene as the canvas shows it. */
export function shownScene(state: EditorState): SceneNode {
  const context = sceneContext(state.picture, state.host, state.labelView);
  const [whole, page] = [nodeOf(state.picture.root, context), shownPage(state)];
  if (page === null) return whole;
  const known = placed.get(whole);
  if (known?.page === page) return known.scene;
  const scene = placedGroup(whole, placementOn(state.picture, page), context);
  placed.set(whole, { page, scene });
  return scene;
}

/** The outermost of the entered groups that is a frame. */
function enteredFrame({ picture, scope }: EditorState): DrawingObject | undefined {
  return framedObjects(picture.root).find(({ id }) => scope.includes(id));
}

/** How far from its stored place the canvas shows a member of the current group. */
export function shownShift(state: EditorState, object: DrawingObject): Point {
  const page = shownPage(state);
  if (page === null) return ORIGIN;
  const carrier = enteredFrame(state) ?? object;
  return isFramed(carrier) ? shiftOnPage(state.picture, page, carrier.frame) : ORIGIN;
}

/** The same for the selection. Null if its objects are moved differently, so that no box goes round them. */
export function selectionShift(state: EditorState): Point | null {
  const page = shownPage(state);
  if (page === null || page % 2 === 1) return ORIGIN;
  const carriers = selectedObjects(state).flatMap((object): readonly DrawingObject[] => {
    const inside = object.kind === 'group' && !isFramed(object) ? framedObjects(object) : [];
    return inside.length > 0 ? inside : [object];
  });
  const [first = ORIGIN, ...rest] = carriers.map((object) => shownShift(state, object));
  return rest.every((shift) => coincide(shift, first)) ? first : null;
}
