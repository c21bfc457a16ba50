import { withFollowers } from '../edit/diagram/followers';
import { selectedObjects, type Edit } from '../edit/snapshot';
import { restylePaths, restyleText, stylesIn, type LabelStyle, type Styles } from '../edit/style';
import { currentDiagram } from './derived';
import type { PathStyle } from '../model/objects';
import { commit, preview } from './history';
import type { Editor, EditorState } from './state';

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

/** What the selection now looks like is what the next object of its kind will look like. */
function restyle(editor: Editor, edit: Edit, pace: Pace, kinds: readonly (keyof Styles)[]): void {
  applyEdit(editor, edit, pace);
  editor.setState((state) => {
    const objects = selectedObjects(withFollowers(state));
    const found = stylesIn(objects);
    // A tied label's alignment is its shape's doing, and no choice to remember.
    const { hAlign, vAlign } = state.styles.label.latex;
    const isTied = objects.some(({ id }) => currentDiagram(state).labels.has(id));
    const label =
      found.label && isTied ? { ...found.label, latex: { ...found.label.latex, hAlign, vAlign } } : found.label;
    const remembered = Object.entries({ ...found, label }).filter(
      ([kind, style]) => style && kinds.includes(kind as keyof Styles),
    );
    return { styles: { ...state.styles, ...Object.fromEntries(remembered) } };
  });
}

/** Changes the line, fill or stroke of the selection or, if there is none, of what the current tool will draw. */
export function setPathStyle(
  editor: Editor,
  change: (style: PathStyle) => Partial<PathStyle>,
  pace: Pace = 'commit',
): void {
  const { styles, tool } = editor.getState();
  if (styleSubject(editor.getState()) === 'selection')
    return restyle(editor, restylePaths(change), pace, ['path', 'connector']);
  const kind = tool === 'arrow' ? 'connector' : 'path';
  editor.setState({ styles: { ...styles, [kind]: { ...styles[kind], ...change(styles[kind]) } } });
}

/** Changes the look of the selected text or, if nothing is selected, of the next label. */
export function setLabelStyle(
  editor: Editor,
  change: (style: LabelStyle) => Partial<LabelStyle>,
  pace: Pace = 'commit',
): void {
  const { styles } = editor.getState();
  if (styleSubject(editor.getState()) === 'selection') return restyle(editor, restyleText(change), pace, ['label']);
  editor.setState({ styles: { ...styles, label: { ...styles.label, ...change(styles.label) } } });
}
