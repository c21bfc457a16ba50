import { withFollowers } from '../edit/diagram/followers';
import type { Role } from '../edit/roles';
import { selectedObjects, type Edit } from '../edit/snapshot';
import { remembering, restylePaths, restyleText, stylesIn } from '../edit/style';
import type { LabelStyle } from '../model/text';
import { currentDiagram } from './derived';
import type { PathStyle } from '../model/objects';
import { commit, preview } from './history';
import type { Editor, EditorState, ToolName } from './state';

/** `preview` is for a control that is being dragged: call `endGesture` when it is let go. */
export type Pace = 'commit' | 'preview';

export const applyEdit = (editor: Editor, edit: Edit, pace: Pace = 'commit'): void =>
  (pace === 'commit' ? commit : preview)(editor, edit);

/** Whose style the controls show: the selection's, that of what the tool will draw, or nobody's. */
export function styleSubject({ tool, selection, before, labelEdit }: EditorState): 'selection' | 'tool' | null {
  if (tool === 'select' || tool === 'hand') return selection.length > 0 ? 'selection' : null;
  // A half-drawn path is selected, but takes its style from the tool at every move.
  const isDrawing = before !== null && before.selection !== selection && !labelEdit;
  return selection.length > 0 && !isDrawing ? 'selection' : 'tool';
}

const TOOL_ROLES: Partial<Record<ToolName, Role>> = {
  arrow: 'connector',
  'open-line': 'line',
  'open-curve': 'line',
  pencil: 'line',
  arc: 'line',
  brace: 'line',
};

export const roleOfTool = (tool: ToolName): Role => TOOL_ROLES[tool] ?? 'area';

// What the selection now looks like is what the next object of its kind will look like.

function rememberPaths(state: EditorState): Partial<EditorState> {
  const { area, line, connector } = stylesIn(selectedObjects(state));
  let { styles } = state;
  // That a line has no fill says nothing about the next area.
  if (line) styles = remembering(styles, 'line', { ...line, fill: styles.area.fill });
  if (area) styles = remembering(styles, 'area', area);
  if (connector) styles = remembering(styles, 'connector', connector);
  return { styles };
}

function rememberLabel(state: EditorState): Partial<EditorState> {
  const objects = selectedObjects(withFollowers(state));
  const { label } = stylesIn(objects);
  if (!label) return {};
  // A tied label's alignment is its shape's doing, and no choice to remember.
  const isTied = objects.some(({ id }) => currentDiagram(state).labels.has(id));
  const { hAlign, vAlign } = (isTied ? state.styles.label : label).latex;
  return { styles: { ...state.styles, label: { ...label, latex: { ...label.latex, hAlign, vAlign } } } };
}

/** Changes the line, fill or stroke of the selection or, if there is none, of what the current tool will draw. */
export function setPathStyle(
  editor: Editor,
  change: (style: PathStyle) => Partial<PathStyle>,
  pace: Pace = 'commit',
): void {
  const { styles, tool } = editor.getState();
  if (styleSubject(editor.getState()) === 'selection') {
    applyEdit(editor, restylePaths(change), pace);
    return editor.setState(rememberPaths);
  }
  const role = roleOfTool(tool);
  editor.setState({ styles: remembering(styles, role, { ...styles[role], ...change(styles[role]) }) });
}

/** Changes the look of the selected text or, if nothing is selected, of the next label. */
export function setLabelStyle(
  editor: Editor,
  change: (style: LabelStyle) => Partial<LabelStyle>,
  pace: Pace = 'commit',
): void {
  const { styles } = editor.getState();
  if (styleSubject(editor.getState()) === 'selection') {
    applyEdit(editor, restyleText(change), pace);
    return editor.setState(rememberLabel);
  }
  editor.setState({ styles: { ...styles, label: { ...styles.label, ...change(styles.label) } } });
}
