import type { ToolName } from '../store/state';
import { chooseTool } from '../store/toolChoice';
import { command, type Command } from './command';

export interface ToolCommand extends Command {
  /** For the status line: how the tool is used. */
  readonly hint: string;
}

const BOX_HINT = 'Drag, or click two corners. Shift keeps it square and Alt draws from the centre.';
const LINE_HINT =
  'Drag a line, or click each corner and press Enter. Shift steps by 15°. Type a number for an exact length.';
const CURVE_HINT = 'Click for a corner, drag for a curve. Enter ends the path, and a click on its start closes it.';

// prettier-ignore
const DECLARATIONS: Readonly<Record<ToolName, readonly [label: string, keys: string | null, hint: string]>> = {
  select: ['Select', 'V', 'Click or drag to select. Shift adds, Alt reaches behind, and a double click goes inside.'],
  hand: ['Hand', 'H', 'Drag to move the page. Holding Space does the same with any tool.'],
  'open-line': ['Line', 'L', LINE_HINT],
  'closed-line': ['Closed line path', 'Shift+L', 'Click each corner and press Enter. Shift steps by 15°.'],
  'open-curve': ['Curve', 'P', CURVE_HINT],
  'closed-curve': ['Closed curve path', 'Shift+P', CURVE_HINT],
  pencil: ['Pencil', 'B', 'Draw freehand. End where you began to close the shape.'],
  arc: ['Arc', 'C', 'Click the centre, then where the arc starts, then where it ends.'],
  rectangle: ['Rectangle', 'R', BOX_HINT],
  ellipse: ['Ellipse', 'E', BOX_HINT],
  rounded: ['Rounded rectangle', 'U', BOX_HINT],
  diamond: ['Diamond', 'D', BOX_HINT],
  triangle: ['Triangle', null, BOX_HINT],
  parallelogram: ['Parallelogram', null, BOX_HINT],
  cylinder: ['Cylinder', null, BOX_HINT],
  polygon: ['Regular polygon', 'Y', 'Drag from the centre to a corner. The number of sides is in the inspector.'],
  brace: ['Curly brace', null, 'Drag from end to end. The brace points to the left of the way you drag.'],
  arrow: ['Arrow', 'A', 'Drag from one shape to another. Aim at a dot to stick to that side; end on the same shape for a loop.'],
  typeblock: ['Draw typeblock', null, 'Drag out the page’s text area, or click two of its corners.'],
  text: ['Text', 'T', 'Click where the label starts. LaTeX works: $x^2$, \\textbf{bold}.'],
  maths: ['Maths', 'M', 'Click where the formula starts.'],
};

export const TOOL_COMMANDS = Object.fromEntries(
  Object.entries(DECLARATIONS).map(([name, [label, keys, hint]]): [string, ToolCommand] => [
    name,
    {
      label,
      hint,
      keys: keys ? [keys] : [],
      anytime: true,
      checked: ({ tool }) => tool === name,
      run: (editor) => chooseTool(editor, name as ToolName),
    },
  ]),
) as Readonly<Record<ToolName, ToolCommand>>;

export const typePoint = command({
  label: 'Type a point…',
  keys: ['X'],
  anytime: true,
  enabled: ({ tool }) => tool !== 'hand' && tool !== 'pencil',
  run: (editor) => editor.setState({ typedEntry: '' }),
});
