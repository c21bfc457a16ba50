import {
  Circle,
  createLucideIcon,
  Cylinder,
  Diamond,
  Hand,
  Hexagon,
  MousePointer2,
  MoveUpRight,
  Pencil,
  PenTool,
  Sigma,
  Triangle,
  Type,
} from 'lucide-react';
import type { ToolName } from '../../store/state';
import type { Icon } from '../controls/CommandButton';

/** An icon in Lucide's manner, from a path on its grid of 24. */
const drawn = (name: string, d: string): Icon => createLucideIcon(name, [['path', { d, key: name }]]);

export const TOOL_ICONS: Readonly<Record<ToolName, Icon>> = {
  select: MousePointer2,
  hand: Hand,
  'open-line': drawn('open-line', 'M3 19 9 7l6 9 6-11'),
  'closed-line': drawn('closed-line', 'M3 20 7 5l6 6 8-5-2 14z'),
  'open-curve': PenTool,
  'closed-curve': drawn('closed-curve', 'M4 15C1 8 7 2 11 6s10 0 10 7-14 10-17 2z'),
  pencil: Pencil,
  arc: drawn('arc', 'M5 4a15 15 0 0 1 15 15M5 19h.01M5 14v-1M5 9V8M10 19h1M15 19h1'),
  rectangle: drawn('rectangle', 'M3 5h18v14H3z'),
  ellipse: Circle,
  rounded: drawn('rounded', 'M8 5h8a5 5 0 0 1 5 5v4a5 5 0 0 1-5 5H8a5 5 0 0 1-5-5v-4a5 5 0 0 1 5-5z'),
  diamond: Diamond,
  triangle: Triangle,
  parallelogram: drawn('parallelogram', 'M7 6h15l-5 12H2z'),
  cylinder: Cylinder,
  polygon: Hexagon,
  brace: drawn('brace', 'M16 3c-3 0-4 1-4 3v3c0 2-1 3-4 3 3 0 4 1 4 3v3c0 2 1 3 4 3'),
  arrow: MoveUpRight,
  typeblock: drawn('typeblock', 'M4 2h16v20H4zM8 6h8v11H8z'),
  text: Type,
  maths: Sigma,
};
