import { Crop, FlipHorizontal2, Flower, Folder, Image, Layers2, Shapes, Shell, Signature } from 'lucide-react';
import type { Icon } from '../controls/CommandButton';
import { TOOL_ICONS } from '../shell/toolIcons';
import type { Form } from './forms';

/** What a tool draws has that tool's icon. */
export const FORM_ICONS: Readonly<Record<Form, Icon>> = {
  ...TOOL_ICONS,
  connector: TOOL_ICONS.arrow,
  circle: TOOL_ICONS.ellipse,
  line: TOOL_ICONS['open-line'],
  curve: TOOL_ICONS['open-curve'],
  path: Shapes,
  clip: Crop,
  bitmap: Image,
  group: Folder,
  'text-path': Signature,
  symmetric: FlipHorizontal2,
  rotational: Flower,
  scaled: Layers2,
  spiral: Shell,
};
