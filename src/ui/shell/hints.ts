import { TOOL_COMMANDS } from '../../commands/tools';
import { locate, soleSelected } from '../../edit/snapshot';
import { isConstruction, isShape, type DrawingObject } from '../../model/objects';
import { basePath, letteringOf } from '../../model/tree';
import { primitivesOf } from '../../scene/leaves';
import { isAbridged } from '../../scene/limits';
import { nodeOf } from '../../scene/scene';
import { contextOf, currentDiagram } from '../../store/derived';
import type { EditorState } from '../../store/state';
import { IS_MAC } from '../input/focus';
import { formName } from '../objects/forms';

const MOD = IS_MAC ? '⌘' : 'Ctrl';

/** Why an object does not show as it should, if it does not. */
export function problemOf(state: EditorState, object: DrawingObject | undefined): string | undefined {
  if (!object || object.kind === 'group') return undefined;
  if (isShape(object) && isAbridged(object))
    return 'It has more copies or markers than can be drawn, so some are left out.';
  for (const primitive of primitivesOf(nodeOf(object, contextOf(state)))) {
    if (primitive.kind === 'image' && !primitive.image)
      return `The file ${primitive.bitmap.filename} is missing. Drop it on the window.`;
    if (primitive.kind !== 'text') continue;
    if (primitive.problem) return `Shown as plain text: ${primitive.problem}`;
    if (primitive.missing) return `No font has the characters ${primitive.missing}`;
    if (primitive.overflow > 0) return 'The text is longer than its path.';
  }
  return undefined;
}

const CONNECTED_COPY = `${MOD}+arrow adds a connected copy.`;

function selectionHint(state: EditorState, object: DrawingObject): string {
  const { connectors, labels, labelsOn } = currentDiagram(state);
  const [route, host] = [connectors.get(object.id)?.route.kind, labels.get(object.id)?.host];
  const labelling = labelsOn.has(object.id) || letteringOf(object) ? 'Enter edits its label' : 'Enter gives it a label';
  if (route === 'elbow') return `Drag an end to a side’s dot, or a middle leg, to change its course. ${labelling}.`;
  if (route)
    return `Drag an end to attach it elsewhere, or the middle to ${route === 'loop' ? 'swing' : 'bend'} it. ${labelling}.`;
  if (isConstruction(object) && object.kind !== 'text-path')
    return 'Drag the green handles. A double click edits the points of the original.';
  if (isShape(object))
    return `${labelling}, and a double click on its line edits the points. ${basePath(object).closed ? CONNECTED_COPY : ''}`;
  if (object.kind === 'bitmap') return 'Drag to move it, or by a handle to resize it.';
  if (object.kind === 'group') return 'Enter or a double click goes inside.';
  return `Enter or a double click edits the text. ${host ? 'It follows its shape until you detach it.' : CONNECTED_COPY}`;
}

/** What can be done next. */
export function hintFor(state: EditorState): string {
  const { tool, labelEdit, points, selection, feedback, pointerByKeys, before, lift } = state;
  if (labelEdit) return 'Type text or LaTeX. Enter keeps it, Shift+Enter starts a new line, and Esc takes it back.';
  if (pointerByKeys && (tool !== 'select' || selection.length === 0))
    return 'Arrows move the cursor and Space clicks. X types a point, and Enter ends a path.';
  if (tool !== 'select') return TOOL_COMMANDS[tool].hint;
  if (before ?? lift) return `Shift constrains, ${MOD} suspends snapping, and Esc takes it back.`;
  if (points) return 'Drag points, handles or the path. A double click adds a point, or makes one smooth. Esc ends.';

  const sole = soleSelected(state);
  const hovered = feedback.hover === undefined ? undefined : locate(state.picture.root, feedback.hover)?.object;
  const problem = problemOf(state, hovered) ?? problemOf(state, sole);
  if (problem) return problem;
  if (sole) return `${formName(sole, state.picture)}. ${selectionHint(state, sole)}`;
  return selection.length > 0
    ? `${selection.length} objects. Drag to move them; with Alt, copies of them.`
    : TOOL_COMMANDS.select.hint;
}
