import { Grid3x3, Lock, Magnet } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { ZOOM_MENU } from '../../commands/registry';
import { lockGrid, showGrid, snapToObjects } from '../../commands/viewing';
import { formatIn } from '../../geometry/quantities';
import { ACTUAL_SIZE } from '../../store/view';
import { CommandButton } from '../controls/CommandButton';
import { MenuEntries, returnFocus } from '../controls/MenuEntries';
import { useEditor } from '../editor';
import { hintFor } from './hints';

export const HINT_ID = 'hint';

function Hint(): ReactElement {
  return (
    <p id={HINT_ID} className="hint" aria-live="polite">
      {useEditor(hintFor)}
    </p>
  );
}

function Position(): ReactElement {
  const text = useEditor(
    ({ pointer, picture: { storageUnit: unit } }) =>
      pointer && `${formatIn(pointer.x, unit)}, ${formatIn(pointer.y, unit)} ${unit}`,
  );
  return <span className="position">{text}</span>;
}

function Zoom(): ReactElement {
  const percent = useEditor(({ view }) => Math.round((100 * view.scale) / ACTUAL_SIZE));
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="menu-title zoom" aria-label={`Zoom, ${percent}%`}>
        {percent}%
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4} onCloseAutoFocus={returnFocus}>
          <MenuEntries kit={DropdownMenu} menu={ZOOM_MENU} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function StatusLine(): ReactElement {
  return (
    <footer className="status-line">
      <Hint />
      <Position />
      <CommandButton command={showGrid} icon={Grid3x3} side="top" />
      <CommandButton command={lockGrid} icon={Lock} side="top" />
      <CommandButton command={snapToObjects} icon={Magnet} side="top" />
      <Zoom />
    </footer>
  );
}
