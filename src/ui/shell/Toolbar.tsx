import { Image, Pin } from 'lucide-react';
import type { ReactElement } from 'react';
import { insertBitmap } from '../../commands/bitmaps';
import { TOOL_COMMANDS } from '../../commands/tools';
import { keepTool } from '../../commands/viewing';
import type { ToolName } from '../../store/state';
import { CommandButton } from '../controls/CommandButton';
import { TOOL_ICONS } from './toolIcons';

/** Two to a row. */
const SHELVES: readonly (readonly ToolName[])[] = [
  ['select', 'hand'],
  ['rectangle', 'ellipse', 'rounded', 'diamond', 'triangle', 'parallelogram', 'cylinder', 'polygon'],
  ['arrow', 'brace', 'text', 'maths'],
  ['open-line', 'closed-line', 'open-curve', 'closed-curve', 'pencil', 'arc'],
];

export function Toolbar(): ReactElement {
  return (
    <nav className="toolbar" aria-label="Tools">
      {SHELVES.map((tools) => (
        <div key={tools[0]} className="shelf">
          {tools.map((tool) => (
            <CommandButton key={tool} command={TOOL_COMMANDS[tool]} icon={TOOL_ICONS[tool]} side="right" />
          ))}
        </div>
      ))}
      <div className="shelf">
        <CommandButton command={insertBitmap} icon={Image} side="right" />
        <CommandButton command={keepTool} icon={Pin} side="right" />
      </div>
    </nav>
  );
}
