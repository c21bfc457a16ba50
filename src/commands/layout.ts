import { moveBy } from '../edit/arrange';
import { makeFrames, moveInFlow, neighbourInFlow, type FrameKind } from '../edit/layout/frames';
import * as typeblock from '../edit/layout/typeblock';
import { selectedObjects, type Edit } from '../edit/snapshot';
import { coincide, ORIGIN, subtract } from '../geometry/point';
import { isFramed, typeblockOf } from '../model/layout';
import { LAST_PAGE } from '../model/pageList';
import { canShapeText, type ShapeCommand } from '../scene/paragraphShape';
import { hasSelection, memberNodes } from '../store/derived';
import { commit } from '../store/history';
import { isLayingOut, selectionShift, shownPage } from '../store/layout';
import type { Dock, Editor } from '../store/state';
import { command, editing, type Command } from './command';
import { sole, some, type Condition } from './conditions';

const hasTypeblock: Condition = ({ picture }) => typeblockOf(picture) !== null;

export const layoutMode = command({
  label: 'Page layout',
  checked: isLayingOut,
  run: (editor) =>
    editor.setState((state) =>
      isLayingOut(state) ? { layoutMode: false } : { layoutMode: true, showInspector: true },
    ),
});

export const addTypeblock = command({
  label: 'Add typeblock',
  enabled: (state) => !hasTypeblock(state),
  run(editor) {
    commit(editor, typeblock.changeTypeblock({}));
    editor.setState({ layoutMode: true });
  },
});

export const removeTypeblock = command({
  label: 'Remove typeblock',
  enabled: hasTypeblock,
  run: editing(typeblock.removeTypeblock),
});

/** Frames are shifted on an even page and other objects are not, so a change between them is made up for. */
export function setFrameKind(editor: Editor, kind: FrameKind | null): void {
  const state = editor.getState();
  commit(editor, (snapshot, context) => {
    const made = makeFrames(kind)(snapshot, context);
    const [before, after] = [selectionShift(state), selectionShift({ ...state, ...made })];
    const jump = before && after ? subtract(before, after) : ORIGIN;
    return coincide(jump, ORIGIN) ? made : moveBy(jump)(made, context);
  });
  editor.setState({ layoutMode: true });
}

export const FRAME_MAKERS = (['flow', 'static', 'dynamic'] as const).map((kind) =>
  command({
    label: `Make ${kind} frame`,
    enabled: hasSelection,
    checked: (state) => hasSelection(state) && selectedObjects(state).every(({ frame }) => frame?.kind === kind),
    run: (editor) => setFrameKind(editor, kind),
  }),
);

export const removeFrame = command({
  label: 'Remove frame settings',
  enabled: some(isFramed),
  run: (editor) => setFrameKind(editor, null),
});

const reordering = (label: string, way: 1 | -1): Command => ({
  label,
  enabled: (state) => neighbourInFlow(state, way) !== undefined,
  run: editing(moveInFlow(way)),
});

export const flowEarlier = reordering('Earlier in the flow', -1);
export const flowLater = reordering('Later in the flow', 1);

const placing = (label: string, edit: Edit): Command => ({
  label,
  enabled: (state) => hasSelection(state) && hasTypeblock(state),
  run: editing(edit),
});

export const fitBoth = placing('Fit to typeblock', typeblock.fitToTypeblock('x', 'y'));
export const fitWidth = placing('Fit to typeblock’s width', typeblock.fitToTypeblock('x'));
export const fitHeight = placing('Fit to typeblock’s height', typeblock.fitToTypeblock('y'));

export const toLeft = placing('Move to typeblock’s left', typeblock.alignToTypeblock('x', 0));
export const toCentre = placing('Move to typeblock’s centre', typeblock.alignToTypeblock('x', 0.5));
export const toRight = placing('Move to typeblock’s right', typeblock.alignToTypeblock('x', 1));
export const toTop = placing('Move to typeblock’s top', typeblock.alignToTypeblock('y', 0));
export const toMiddle = placing('Move to typeblock’s middle', typeblock.alignToTypeblock('y', 0.5));
export const toBottom = placing('Move to typeblock’s bottom', typeblock.alignToTypeblock('y', 1));

/** Shows the frames of one page or, with null, of all. What is hidden is no longer selected. */
export function showPage(editor: Editor, layoutPage: number | null): void {
  editor.setState({ layoutPage, feedback: {} });
  const state = editor.getState();
  const shown = new Set(memberNodes(state).map(({ object }) => object.id));
  if (shown.size === 0) editor.setState({ scope: [] });
  if (state.selection.some((id) => !shown.has(id))) {
    editor.setState({ selection: state.selection.filter((id) => shown.has(id)), points: null });
  }
}

export const showAllPages = command({
  label: 'Show all pages',
  enabled: (state) => shownPage(state) !== null,
  run: (editor) => showPage(editor, null),
});

export const previousPage = command({
  label: 'Show previous page',
  enabled: (state) => shownPage(state) !== null,
  run: (editor) => showPage(editor, editor.getState().layoutPage! - 1 || null),
});

export const nextPage = command({
  label: 'Show next page',
  enabled: (state) => isLayingOut(state) && (state.layoutPage ?? 0) < LAST_PAGE,
  run: (editor) => showPage(editor, (editor.getState().layoutPage ?? 0) + 1),
});

const shaping = (name: ShapeCommand): Command => ({
  label: `Shape a paragraph with \\${name}`,
  enabled: sole(canShapeText),
  checked: ({ shapePreview }) => shapePreview === name,
  run: (editor) =>
    editor.setState(({ shapePreview }) => ({ shapePreview: shapePreview === name ? null : name, showInspector: true })),
});

export const PARAGRAPH_SHAPERS = [shaping('parshape'), shaping('shapepar')];

const docking = (label: string, dock: Dock): Command => ({ label, run: (editor) => editor.setState({ dock }) });

export const editBody = docking('Edit the document body', 'documentBody');
export const editEarlyPreamble = docking('Edit the early preamble', 'preamble');
export const editMidPreamble = docking('Edit the mid preamble', 'midPreamble');
export const editEndPreamble = docking('Edit the end preamble', 'endPreamble');
export const editMagicComments = docking('Edit the magic comments', 'magicComments');

export const editContents: Command = {
  ...docking('Edit the frame’s contents', 'contents'),
  enabled: sole(({ frame }) => frame !== null && 'contents' in frame),
};
