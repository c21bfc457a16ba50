import { TOOL_COMMANDS } from '../../commands/tools';
import { locate, soleSelected } from '../../edit/snapshot';
import { isConnector } from '../../model/diagram';
import { KIND_NAMES } from '../../model/names';
import { isShape, type DrawingObject } from '../../model/objects';
import { primitivesOf } from '../../scene/leaves';
import { isAbridged } from '../../scene/limits';
import { nodeOf } from '../../scene/scene';
import { contextOf } from '../../store/derived';
import type { EditorState } from '../../store/state';
import { IS_MAC } from '../input/focus';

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

function selectionHint(object: DrawingObject): string {
  if (isConnector(object))
    return 'Drag an end to attach it elsewhere, or the middle to bend it. Enter gives it a label.';
  if (isShape(object))
    return `Enter edits the label and a double click the points. ${MOD}+arrow adds a connected copy.`;
  if (object.kind === 'bitmap') return 'Drag to move it, or by a handle to resize it.';
  return `Enter or a double click ${object.kind === 'text' ? 'edits the text' : 'goes inside'}.`;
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
  if (sole) return `${isConnector(sole) ? 'Connector' : KIND_NAMES[sole.kind]}. ${selectionHint(sole)}`;
  return selection.length > 0
    ? `${selection.length} objects. Drag to move them; with Alt, copies of them.`
    : TOOL_COMMANDS.select.hint;
}
