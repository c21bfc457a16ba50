import { tieLabel } from '../edit/diagram/connect';
import { blankLabel, toEditable, withSource } from '../edit/labels';
import { insert, locate, replaceAnywhere, withObjects, withPicture, type Edit, type Snapshot } from '../edit/snapshot';
import { heightOf, widthOf, type Box } from '../geometry/box';
import { ORIGIN, point, type Point } from '../geometry/point';
import { isShape, type DrawingObject } from '../model/objects';
import { labelSource, type LatexText } from '../model/text';
import { letteringOf, mapDeep } from '../model/tree';
import { nodeOf } from '../scene/scene';
import { frameOf } from '../scene/silhouette';
import { contextOf, currentDiagram } from './derived';
import { cancelGesture, endGesture, gestureBase, preview, undo } from './history';
import { notify } from './notices';
import type { Editor, EditorState, LabelEdit } from './state';
import { finishDrawing } from './toolChoice';

// Typing a label is one gesture: each key shows its result, Enter keeps it and Escape takes it all back.

const isBlank = (source: string): boolean => /^[\s$]*$/.test(source);

function begin(editor: Editor, labelEdit: LabelEdit): void {
  preview(editor, (snapshot) => snapshot, labelEdit.base);
  editor.setState({ labelEdit, points: null, feedback: {} });
}

/** Starts a new label, whose baseline begins at `at`. A formula starts between its dollars. */
export function startNewLabel(editor: Editor, at: Point, asMaths: boolean): void {
  endGesture(editor);
  const state = editor.getState();
  const label = blankLabel(at, state.styles.label);
  const start = asMaths ? ({ source: '$$', range: [1, 1] } as const) : ({ source: '', range: [0, 0] } as const);
  begin(editor, { id: label.id, base: insert(gestureBase(state), [label]), ...start });
}

export const canHaveLabel = (object: DrawingObject): boolean => object.kind === 'text' || isShape(object);

/** In bp. */
const LARGEST_DOT = 8;
const DOT_GAP = 1;

/** A small filled shape marks a point. Its name goes beside it: inside, it would blow the dot up to a blot. */
function frameOfDot(state: EditorState, object: DrawingObject): Box | null {
  const frame = object.kind === 'path' && object.fill.kind !== 'none' && frameOf(nodeOf(object, contextOf(state)));
  return frame && Math.max(widthOf(frame), heightOf(frame)) <= LARGEST_DOT ? frame : null;
}

/** Edits the text of a label or a text path, or the label of a shape, which is given one if it has none. */
export function editLabelOf(editor: Editor, object: DrawingObject): void {
  endGesture(editor);
  const state = editor.getState();
  const holder = letteringOf(object) ? object : currentDiagram(state).labelsOn.get(object.id)?.[0]?.label;
  const lettering = holder && letteringOf(holder);
  const dot = frameOfDot(state, object);
  if (holder && lettering) {
    const source = toEditable(labelSource(lettering));
    begin(editor, { id: holder.id, base: gestureBase(state), source, range: [0, source.length] });
  } else if (dot) {
    startNewLabel(editor, point(dot.maxX + DOT_GAP, dot.minY - DOT_GAP), false);
  } else if (isShape(object)) {
    const label = blankLabel(ORIGIN, state.styles.label);
    begin(editor, { id: label.id, base: tieLabel(gestureBase(state), object, label), source: '', range: [0, 0] });
  }
}

function rewrite({ id, base }: LabelEdit, source: string, alignment: Partial<LatexText>): Edit {
  const holder = locate(base.picture.root, id)!.object;
  const lettering = letteringOf(holder)!;
  if (source === toEditable(labelSource(lettering))) return (snapshot) => snapshot;
  const wording = withSource(
    { ...lettering, latex: { ...lettering.latex, ...alignment } },
    isBlank(source) ? '' : source,
  );
  return (snapshot) => withObjects(snapshot, [mapDeep(holder, (part) => (part === lettering ? wording : part))]);
}

export function typeLabel(editor: Editor, source: string): void {
  const { labelEdit, styles, before } = editor.getState();
  if (!labelEdit || !before) return;
  const isNewAndFree = labelEdit.base.selection[0] === labelEdit.id && !locate(before.picture.root, labelEdit.id);
  // A new label takes the remembered alignment as a change, so that settling keeps its anchor where the click was.
  const { hAlign, vAlign } = styles.label.latex;
  const edit = rewrite(labelEdit, source, isNewAndFree ? { hAlign, vAlign } : {});
  preview(editor, edit, labelEdit.base, { labelEdit: { ...labelEdit, source } });
}

/** Keeps what was typed. A label that is left blank goes, and a text path keeps its old words. */
export function finishLabel(editor: Editor): void {
  const { labelEdit, before } = editor.getState();
  if (!labelEdit || !before) return;
  if (isBlank(labelEdit.source)) {
    const isOldLabel = locate(before.picture.root, labelEdit.id)?.object.kind === 'text';
    const remove = (snapshot: Snapshot): Snapshot =>
      withPicture(snapshot, { root: replaceAnywhere(snapshot.picture.root, new Map([[labelEdit.id, null]])) });
    if (isOldLabel) preview(editor, remove);
    else cancelGesture(editor);
  }
  finishDrawing(editor);
}

/** Takes the typing back. In other editors Escape keeps it, so it is left where Redo finds it. */
export function abandonLabel(editor: Editor): void {
  const { labelEdit, picture } = editor.getState();
  const isTyped = labelEdit && !isBlank(labelEdit.source) && picture !== labelEdit.base.picture;
  if (!isTyped) return cancelGesture(editor);
  endGesture(editor);
  undo(editor);
  notify(editor, { kind: 'info', text: 'Esc took the typing back. Redo brings it again.' });
}
