import { transformBox, type Box } from '../geometry/box';
import { translation } from '../geometry/matrix';
import { ORIGIN, point, type Point } from '../geometry/point';
import { isFramed, RUNNING_LABELS, tidyLabel, typeblockOf, type TextFrame } from '../model/layout';
import { listsPage, pageListProblem } from '../model/pageList';
import { inset, type Picture } from '../model/picture';
import type { SceneNode } from './types';

/**
 * Where a frame's text goes: inside its margins, which are measured from the object's box. A line counts with its
 * thickness, and a shape with no line is its bare path. Margins that are too wide give a box that is inside out.
 */
export const frameRectangle = ({ object, box }: SceneNode): Box | null =>
  box && isFramed(object) ? inset(box, object.frame.margins) : null;

/** How far a frame is moved on a page. Without a frame, it is how far the typeblock is. */
export function shiftOnPage(picture: Picture, page: number | null, frame?: TextFrame): Point {
  if (page === null || page % 2 === 1) return ORIGIN;
  const { x, y } = frame?.evenShift ?? ORIGIN;
  return point(x + (typeblockOf(picture)?.evenXShift ?? 0), y);
}

export const shiftedBox = (box: Box, by: Point): Box => transformBox(translation(by), box);

/** Whether a frame is on a page. One with a bad page list is on all, so that it can be found and mended. */
export function isOnPage(frame: TextFrame, page: number, all: readonly TextFrame[]): boolean {
  const isCalled = ({ kind, label }: TextFrame, name: string): boolean =>
    kind === 'dynamic' && tidyLabel(label) === name;
  const givesWay = RUNNING_LABELS.some(({ odd, even }) =>
    page % 2 === 1 ? isCalled(frame, even) : isCalled(frame, odd) && all.some((other) => isCalled(other, even)),
  );
  return pageListProblem(frame.pages) !== null || (!givesWay && listsPage(frame.pages, page));
}
