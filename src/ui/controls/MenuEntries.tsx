import { Check, ChevronRight } from 'lucide-react';
import type { ContextMenu, DropdownMenu, Menubar } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { isEnabled, type Command } from '../../commands/command';
import { commandsIn, isMenu, type Menu } from '../../commands/registry';
import { editor, run } from '../editor';
import { useCommand } from './CommandButton';
import { ariaKeys, Keys } from './Keys';

/** Radix's three kinds of menu have the same parts. */
type MenuKit = typeof Menubar | typeof DropdownMenu | typeof ContextMenu;

interface Props {
  readonly kit: MenuKit;
  readonly menu: Menu;
  /** Leaves out what does not apply, instead of greying it. */
  readonly isBrief?: boolean;
}

/** For a menu's `onCloseAutoFocus`: the keys go to the drawing, unless the command has given them to something. */
export function returnFocus(event: Event): void {
  event.preventDefault();
  const { dialog, labelEdit, typedEntry } = editor.getState();
  if (!dialog && !labelEdit && typedEntry === null && document.activeElement === document.body) focusCanvas();
}

function Item({ kit, command }: { kit: MenuKit; command: Command }): ReactElement {
  const { enabled, checked } = useCommand(command);
  // An open menu holds the focus, so the command waits until it has closed.
  const shared = {
    className: 'menu-item',
    disabled: !enabled,
    'aria-keyshortcuts': ariaKeys(command),
    onSelect: () => setTimeout(() => run(command)),
  };
  const content = (
    <>
      <span className="menu-check">{checked && <Check size={14} />}</span>
      {command.label}
      <span className="menu-aside" aria-hidden>
        <Keys command={command} />
      </span>
    </>
  );
  if (checked === undefined) return <kit.Item {...shared}>{content}</kit.Item>;
  return (
    <kit.CheckboxItem {...shared} checked={checked}>
      {content}
    </kit.CheckboxItem>
  );
}

const applies = (entry: Command | Menu): boolean =>
  (isMenu(entry) ? commandsIn(entry) : [entry]).some((command) => isEnabled(command, editor.getState()));

function Submenu({ kit, menu, isBrief }: Props): ReactElement {
  return (
    <kit.Sub>
      <kit.SubTrigger className="menu-item" disabled={!applies(menu)}>
        <span className="menu-check" />
        {menu.title}
        <ChevronRight className="menu-aside" size={14} />
      </kit.SubTrigger>
      <kit.Portal>
        <kit.SubContent className="menu" alignOffset={-5} collisionPadding={8}>
          <MenuEntries kit={kit} menu={menu} isBrief={isBrief} />
        </kit.SubContent>
      </kit.Portal>
    </kit.Sub>
  );
}

export function MenuEntries({ kit, menu, isBrief }: Props): ReactElement[] {
  const sections = menu.sections
    .map((entries) => (isBrief ? entries.filter(applies) : entries))
    .filter((entries) => entries.length > 0);
  return sections.map((entries, i) => (
    <Fragment key={i}>
      {i > 0 && <kit.Separator className="menu-separator" />}
      {entries.map((entry) =>
        isMenu(entry) ? (
          <Submenu key={entry.title} kit={kit} menu={entry} isBrief={isBrief} />
        ) : (
          <Item key={entry.label} kit={kit} command={entry} />
        ),
      )}
    </Fragment>
  ));
}
