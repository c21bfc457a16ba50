import { Code, ListTree, PanelRight, Redo2, Search, Undo2 } from 'lucide-react';
import { Menubar } from 'radix-ui';
import type { ReactElement } from 'react';
import { redo, undo } from '../../commands/editing';
import { exportFigure } from '../../commands/file';
import { MENU_BAR } from '../../commands/registry';
import { palette, showCode, showInspector, showObjects } from '../../commands/viewing';
import { CommandButton } from '../controls/CommandButton';
import { MenuEntries, returnFocus } from '../controls/MenuEntries';
import { Tip } from '../controls/Tip';
import { run } from '../editor';
import { FileState } from './FileState';

export function TopBar(): ReactElement {
  return (
    <header className="top-bar">
      <div className="top-bar-side">
        <h1 className="logo">
          <img src="icon.svg" alt="Ajar" width={22} height={22} />
        </h1>
        <Menubar.Root className="menu-bar" aria-label="Menus">
          {MENU_BAR.map((menu) => (
            <Menubar.Menu key={menu.title}>
              <Menubar.Trigger className="menu-title">{menu.title}</Menubar.Trigger>
              <Menubar.Portal>
                <Menubar.Content
                  className="menu"
                  align="start"
                  sideOffset={4}
                  collisionPadding={8}
                  onCloseAutoFocus={returnFocus}
                >
                  <MenuEntries kit={Menubar} menu={menu} />
                </Menubar.Content>
              </Menubar.Portal>
            </Menubar.Menu>
          ))}
        </Menubar.Root>
      </div>
      <FileState />
      <div className="top-bar-side top-bar-end">
        <CommandButton command={undo} icon={Undo2} />
        <CommandButton command={redo} icon={Redo2} />
        <span className="divider" />
        <CommandButton command={palette} icon={Search} />
        <CommandButton command={showObjects} icon={ListTree} />
        <CommandButton command={showCode} icon={Code} />
        <CommandButton command={showInspector} icon={PanelRight} />
        <Tip {...exportFigure} label="TikZ, PGF, PDF, SVG or PNG">
          <button type="button" className="button primary" onClick={() => run(exportFigure)}>
            Export
          </button>
        </Tip>
      </div>
    </header>
  );
}
