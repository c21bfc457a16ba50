import { soleSelected } from '../../edit/snapshot';
import type { Box } from '../../geometry/box';
import { add, coincide, ORIGIN, subtract, type Point } from '../../geometry/point';
import { isShape } from '../../model/objects';
import { shiftedBox } from '../../scene/frames';
import { currentDiagram, selectionFrame, shapeInPoints } from '../../store/derived';
import { selectionShift } from '../../store/layout';
import { despiteFault } from '../../store/faults';
import type { EditorState } from '../../store/state';
import { nearest } from '../snapping/features';
import type { Pointer } from '../tool';
import { typeblockHandles } from '../typeblock';
import { connectorHandles } from './connectorHandles';
import { constructionHandles } from './constructionHandles';
import { frameHandles, shownFrame } from './frameHandles';
import type { Handle } from './handle';
import { lineHandles, pointHandles } from './pointHandles';

export interface Controls {
  /** The rectangle to draw round the selection. */
  readonly frame: Box | null;
  readonly handles: readonly Handle[];
}

const NO_CONTROLS: Controls = { frame: null, handles: [] };

function storedControls(state: EditorState): Controls {
  if (state.tool !== 'select' || state.labelEdit || state.lift) return NO_CONTROLS;
  if (state.selection.length === 0) return { frame: null, handles: typeblockHandles(state) };
  const inPoints = shapeInPoints(state);
  if (inPoints)
    return { frame: null, handles: [...constructionHandles(inPoints), ...pointHandles(inPoints, state.points ?? [])] };

  const sole = soleSelected(state);
  const connector = sole && currentDiagram(state).connectors.get(sole.id);
  if (connector) return { frame: null, handles: connectorHandles(state, connector) };
  const shape = sole && isShape(sole) ? sole : undefined;
  const ends = shape ? lineHandles(shape) : [];
  if (ends.length > 0) return { frame: null, handles: ends };

  const frame = selectionFrame(state);
  if (!frame) return NO_CONTROLS;
  return {
    frame: shownFrame(state, frame),
    handles: [...frameHandles(state, frame), ...(shape ? constructionHandles(shape) : [])],
  };
}

/** A handle of an object that is shown `by` away from its stored place. */
function shiftedHandle(handle: Handle, by: Point): Handle {
  const back = (pointer: Pointer): Pointer => ({ ...pointer, point: subtract(pointer.point, by) });
  return {
    ...handle,
    at: add(handle.at, by),
    tether: handle.tether && add(handle.tether, by),
    drag(editor, press) {
      const drag = handle.drag(editor, back(press));
      return { move: (pointer) => drag.move(back(pointer)), drop: (pointer) => drag.drop?.(back(pointer)) };
    },
  };
}

function findControls(state: EditorState): Controls {
  const [controls, by] = [storedControls(state), selectionShift(state)];
  if (!by) return NO_CONTROLS;
  if (coincide(by, ORIGIN)) return controls;
  const handles = controls.handles.map((handle) => shiftedHandle(handle, by));
  return { frame: controls.frame && shiftedBox(controls.frame, by), handles };
}

/** What the selection can be taken by. The canvas draws exactly what the Select tool answers to. */
export const controlsOf = (state: EditorState): Controls =>
  despiteFault('show the handles', () => findControls(state), NO_CONTROLS);

/** The nearest handle within reach; of two in one place, the one drawn on top. */
export const handleAt = (state: EditorState, { point, reach }: Pointer): Handle | undefined =>
  nearest(controlsOf(state).handles.toReversed(), point, reach);
