import { endGesture } from './history';
import type { Editor, ToolName } from './state';

/** A drawing tool lets go of the selection, so that the inspector shows what will be drawn. */
export function chooseTool(editor: Editor, tool: ToolName): void {
  const keepsSelection = tool === 'select' || tool === 'hand';
  // The tool that is put down hears of it here, and may finish what it was drawing.
  editor.setState({ tool, points: null, feedback: {}, typedEntry: null });
  if (!keepsSelection) editor.setState({ selection: [] });
}

/** Keeps what a tool has drawn and, unless the tool is to stay, goes back to Select. */
export function finishDrawing(editor: Editor): void {
  endGesture(editor);
  editor.setState(({ keepTool, tool }) => ({ tool: keepTool ? tool : 'select', feedback: {}, typedEntry: null }));
}
