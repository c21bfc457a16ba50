import { cancelGesture } from '../store/history';
import { finishLabel } from '../store/labelEditing';
import type { Editor, ToolName } from '../store/state';
import { arcTool } from './arcTool';
import { arrowTool } from './arrowTool';
import { pencilTool } from './pencilTool';
import { penTool } from './penTool';
import { rulerAt } from './select/guideDrag';
import { selectTool } from './select/selectTool';
import { boxTool, braceTool, polygonTool } from './shapeTools';
import { textTool } from './textTool';
import type { Pointer, Tool, ToolFactory } from './tool';
import { typeblockTool } from './typeblock';

const ignore = (): void => undefined;

const TOOLS: Readonly<Record<ToolName, ToolFactory>> = {
  select: selectTool,
  // The canvas pans by itself, before a tool hears of the pointer.
  hand: () => ({ down: ignore, move: ignore, up: ignore }),
  'open-line': penTool({ curves: false, closed: false }),
  'closed-line': penTool({ curves: false, closed: true }),
  'open-curve': penTool({ curves: true, closed: false }),
  'closed-curve': penTool({ curves: true, closed: true }),
  pencil: pencilTool,
  rectangle: boxTool('rectangle'),
  ellipse: boxTool('ellipse'),
  rounded: boxTool('rounded'),
  diamond: boxTool('diamond'),
  triangle: boxTool('triangle'),
  parallelogram: boxTool('parallelogram'),
  cylinder: boxTool('cylinder'),
  brace: braceTool,
  polygon: polygonTool,
  arc: arcTool,
  arrow: arrowTool,
  typeblock: typeblockTool,
  text: textTool(false),
  maths: textTool(true),
};

/** The current tool, whichever it is. */
export interface Toolbox extends Required<Tool> {
  /** Escape: gives up what is being drawn or dragged. Says whether there was anything. */
  cancel(): boolean;
  /** A press and release in one place, as keys and typed points make them. */
  click(pointer: Pointer): void;
}

export function createToolbox(editor: Editor): Toolbox {
  const freshTool = (): Tool => TOOLS[editor.getState().tool](editor);
  let tool = freshTool();
  /** The tool that has the pointer's button. A tool that is put down in mid-press hears no more of it. */
  let pressed: Tool | null = null;
  let isBusy = false;

  /** Runs a step of a tool. Whatever that does to the state is the tool's own doing, which it need not be told of. */
  function step<Result>(run: () => Result): Result {
    const [wasBusy, name] = [isBusy, editor.getState().tool];
    isBusy = true;
    try {
      return run();
    } finally {
      isBusy = wasBusy;
      if (editor.getState().tool !== name) reset();
    }
  }

  function reset(): void {
    [tool, pressed] = [freshTool(), null];
  }

  editor.subscribe((state, previous) => {
    if (isBusy) return;
    if (state.tool !== previous.tool && state.past === previous.past) {
      step(() => {
        if (state.labelEdit) finishLabel(editor);
        else if (!tool.finish?.()) cancelGesture(editor);
        editor.setState({ tool: state.tool });
      });
    }
    // A gesture that something else has ended, such as a command or another drawing, must not be carried on.
    const wasEnded = (previous.before && !state.before) || state.past !== previous.past;
    if (state.tool !== previous.tool || wasEnded) reset();
  });

  const toolbox: Toolbox = {
    down: (pointer) =>
      step(() => {
        // A press outside a label that is being typed only ends the typing.
        if (editor.getState().labelEdit) return finishLabel(editor);
        const state = editor.getState();
        pressed = !state.before && rulerAt(state, pointer) ? selectTool(editor) : tool;
        pressed.down(pointer);
      }),
    move: (pointer) =>
      step(() => {
        editor.setState({ pointer: pointer.point });
        if (!editor.getState().labelEdit) (pressed ?? tool).move(pointer);
      }),
    up: (pointer) =>
      step(() => {
        const released = pressed;
        pressed = null;
        released?.up(pointer);
      }),
    click(pointer) {
      toolbox.move(pointer);
      toolbox.down(pointer);
      toolbox.up(pointer);
    },
    finish: () => step(() => tool.finish?.() ?? false),
    stepBack: () => step(() => tool.stepBack?.() ?? false),
    cancel() {
      const { before, lift } = editor.getState();
      const wasActive = Boolean(before ?? lift ?? pressed);
      step(() => cancelGesture(editor));
      editor.setState({ feedback: {} });
      reset();
      return wasActive;
    },
  };
  return toolbox;
}
