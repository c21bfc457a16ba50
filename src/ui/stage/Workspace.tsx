import { ContextMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { Canvas } from '../../canvas/Canvas';
import { CONTEXT_MENU } from '../../commands/registry';
import { MenuEntries, returnFocus } from '../controls/MenuEntries';
import { editor, toolbox, useEditor } from '../editor';
import { HINT_ID } from '../shell/StatusLine';
import { Welcome } from '../welcome/Welcome';
import { LabelField } from './LabelField';
import { PointEntry } from './PointEntry';
import './stage.css';

/** The canvas, with the fields that float over it. */
export function Workspace({ isDark }: { isDark: boolean }): ReactElement {
  const labelId = useEditor(({ labelEdit }) => labelEdit?.id);
  const typedEntry = useEditor((state) => state.typedEntry);
  return (
    <div className="workspace">
      <ContextMenu.Root modal={false}>
        <ContextMenu.Trigger>
          <Canvas editor={editor} toolbox={toolbox} isDark={isDark} describedBy={HINT_ID} />
        </ContextMenu.Trigger>
        <ContextMenu.Portal>
          <ContextMenu.Content className="menu" collisionPadding={8} onCloseAutoFocus={returnFocus}>
            <MenuEntries kit={ContextMenu} menu={CONTEXT_MENU} isBrief />
          </ContextMenu.Content>
        </ContextMenu.Portal>
      </ContextMenu.Root>
      <Welcome />
      {labelId !== undefined && <LabelField key={labelId} />}
      {typedEntry !== null && <PointEntry start={typedEntry} />}
    </div>
  );
}
