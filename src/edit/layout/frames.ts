import { heightOf, widthOf } from '../../geometry/box';
import { compose, scaling, translation } from '../../geometry/matrix';
import { ORIGIN, point } from '../../geometry/point';
import { pt, toBp } from '../../geometry/units';
import type { DynamicFrame, FlowFrame, Margins } from '../../model/frame';
import { framedObjects, isFramed, type TextFrame } from '../../model/layout';
import { isShape, type DrawingObject, type ObjectId } from '../../model/objects';
import { basePath } from '../../model/tree';
import { canShapeText } from '../../scene/paragraphShape';
import { nodeOf } from '../../scene/scene';
import { frameOf } from '../../scene/silhouette';
import type { SceneNode } from '../../scene/types';
import { restackBeside } from '../arrange';
import { copiesFor } from '../copies';
import {
  locate,
  mapSelected,
  membersOf,
  replaceSelected,
  soleSelected,
  withObjects,
  type Edit,
  type Snapshot,
} from '../snapshot';
import { transformObject } from '../transform';
import { labelsIn, withFreeLabel } from './labels';

export type FrameKind = TextFrame['kind'];
export type FrameSettings = Partial<Omit<DynamicFrame, 'kind'> & Omit<FlowFrame, 'kind'>>;

export const evenMargins = (all: number): Margins => ({ top: all, bottom: all, left: all, right: all });

/** In ems: how far text keeps from a new border, and how large a shape has to be to spare that. */
const PADDING = 0.6;
const ROOM_FOR_PADDING = 4;

/** What is seen on the canvas is drawn as the border, and text keeps clear of it. */
function firstFrame({ object, box }: SceneNode, kind: FrameKind, normalSize: number): FlowFrame {
  const em = toBp(pt(normalSize));
  const style = isShape(object) ? basePath(object) : null;
  const border = !style || style.line.kind !== 'none' || style.fill.kind !== 'none';
  const isRoomy = box !== null && Math.min(widthOf(box), heightOf(box)) > ROOM_FOR_PADDING * em;
  const margins = evenMargins(border && isRoomy ? Math.round(PADDING * em) : 0);
  const region = { margins, border, label: `${kind}1`, pages: 'all', evenShift: ORIGIN, textColour: null };
  return { kind: 'flow', ...region, marginPosition: 'outer' };
}

/** The frame as another kind, with every setting that both kinds have. */
function asKind(frame: TextFrame, kind: FrameKind): TextFrame {
  const { margins, border, label, pages, evenShift, textColour } = frame;
  const region = { margins, border, label, pages, evenShift, textColour };
  if (kind === 'flow') return { kind, ...region, marginPosition: 'outer' };
  const empty = { shape: 'rectangle', vAlign: 'top', contents: '', clear: false } as const;
  const { shape, vAlign, contents, clear } = frame.kind === 'flow' ? empty : frame;
  const filled = { ...region, shape, vAlign, contents, clear };
  return kind === 'static' ? { kind, ...filled } : { kind, ...filled, style: '' };
}

/** Makes each selected object a frame of one kind or, with null, no frame. */
export const makeFrames =
  (kind: FrameKind | null): Edit =>
  (snapshot, context) => {
    const taken = labelsIn(snapshot.picture.root);
    return mapSelected(snapshot, (object) => {
      if ((object.frame?.kind ?? null) === kind) return object;
      if (kind === null) return { ...object, frame: null };
      const old = isFramed(object)
        ? object.frame
        : firstFrame(nodeOf(object, context), kind, snapshot.picture.tex.normalSize);
      // A label that was only the old kind and a number would now mislead.
      const label = old.label.replace(new RegExp(`^${old.kind}\\d+$`), `${kind}1`);
      return { ...object, frame: withFreeLabel(asKind({ ...old, label }, kind), taken) };
    });
  };

/** Each selected frame takes those of the settings that its kind has. */
export const changeFrames =
  (change: (frame: TextFrame) => FrameSettings): Edit =>
  (snapshot) =>
    mapSelected(snapshot, (object) => {
      if (!isFramed(object)) return object;
      const applies = ([name, value]: [string, unknown]): boolean =>
        name in object.frame && (name !== 'shape' || value === 'rectangle' || canShapeText(object));
      const settings = Object.entries(change(object.frame)).filter(applies);
      return settings.length > 0 ? { ...object, frame: { ...object.frame, ...Object.fromEntries(settings) } } : object;
    });

/** By id, because typed text may arrive after the selection has moved on. */
export const setContents =
  (id: ObjectId, contents: string): Edit =>
  (snapshot) => {
    const object = locate(snapshot.picture.root, id)?.object;
    const frame = object?.frame;
    if (!object || !frame || !('contents' in frame) || frame.contents === contents) return snapshot;
    return withObjects(snapshot, [{ ...object, frame: { ...frame, contents } }]);
  };

/** The width of each of `count` columns in `width`. */
export const columnWidth = (width: number, count: number, gap: number): number => (width - gap * (count - 1)) / count;

/** Puts narrower copies of the selected frame in its place, from left to right. Contents stay with the first. */
export const splitIntoColumns =
  (count: number, gap: number): Edit =>
  (snapshot, context) => {
    const object = soleSelected(snapshot);
    const box = object && frameOf(nodeOf(object, context));
    const width = box ? columnWidth(widthOf(box), count, gap) : 0;
    if (!box || !isFramed(object) || width <= 0) return snapshot;

    const emptied = object.frame.kind === 'flow' ? object : { ...object, frame: { ...object.frame, contents: '' } };
    const narrowing = scaling(width / widthOf(box), 1, point(box.minX, box.minY));
    const inColumn = (i: number, column: DrawingObject): DrawingObject =>
      transformObject(compose(translation(point(i * (width + gap), 0)), narrowing), column);
    // Each copy is made for the picture that has the ones before it, so that all get names of their own.
    let [split, columns] = [snapshot, [inColumn(0, object)]];
    for (let i = 1; i < count; i++) {
      columns = [...columns, inColumn(i, copiesFor(split.picture, [emptied])[0]!)];
      split = replaceSelected(snapshot, () => columns);
    }
    return split;
  };

/** The flow frames, in the order in which text runs through them. */
export const flowOf = ({ picture }: Snapshot): DrawingObject[] =>
  framedObjects(picture.root).filter(({ frame }) => frame.kind === 'flow');

/** The flow frame before or after the selected one, if they are in the same group and so can change places. */
export function neighbourInFlow(snapshot: Snapshot, way: 1 | -1): DrawingObject | undefined {
  const object = soleSelected(snapshot);
  if (object?.frame?.kind !== 'flow') return undefined;
  const flow = flowOf(snapshot);
  const neighbour = flow.includes(object) ? flow[flow.indexOf(object) + way] : undefined;
  return neighbour && membersOf(snapshot).includes(neighbour) ? neighbour : undefined;
}

export const moveInFlow =
  (way: 1 | -1): Edit =>
  (snapshot, context) => {
    const neighbour = neighbourInFlow(snapshot, way);
    return neighbour ? restackBeside(neighbour.id, way > 0 ? 'above' : 'below')(snapshot, context) : snapshot;
  };
