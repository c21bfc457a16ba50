import { Command as List } from 'cmdk';
import { useState, type ReactElement } from 'react';
import { isEnabled, type Command } from '../../commands/command';
import { COMMAND_GROUPS } from '../../commands/registry';
import { palette } from '../../commands/viewing';
import { Keys } from '../controls/Keys';
import { editor, run } from '../editor';
import { closeDialog, DialogFrame } from './DialogFrame';
import { synonymsOf } from './synonyms';

function choose(command: Command): void {
  closeDialog();
  // The dialog holds the focus until it has gone.
  setTimeout(() => run(command));
}

/** Every typed word has to be in the name, or start a synonym. A name that starts with what was typed comes first. */
function score(name: string, search: string): number {
  const [known, typed] = [name.toLowerCase(), search.trim().toLowerCase()];
  const missing = typed.split(/\s+/).filter((word) => !known.includes(word));
  if (missing.length > 0)
    return missing.every((word) => synonymsOf(name).some((other) => other.startsWith(word))) ? 0.25 : 0;
  return known === typed ? 1 : known.startsWith(typed) ? 0.75 : 0.5;
}

export default function Palette(): ReactElement {
  const [search, setSearch] = useState('');
  const state = editor.getState();
  const entries = COMMAND_GROUPS.flatMap(({ title, commands }) =>
    commands.map((command) => ({
      title,
      command,
      enabled: isEnabled(command, state),
      rank: score(command.label, search),
    })),
  )
    .filter(({ command, rank }) => command !== palette && rank > 0)
    .sort((a, b) => Number(b.enabled) - Number(a.enabled) || b.rank - a.rank);
  return (
    <DialogFrame title="Find a command" className="palette">
      <List label="Find a command" shouldFilter={false} loop>
        <List.Input className="palette-input" placeholder="Type a command" value={search} onValueChange={setSearch} />
        <List.List className="palette-list">
          {entries.map(({ title, command, enabled }) => (
            <List.Item
              key={command.label}
              className="menu-item"
              value={command.label}
              disabled={!enabled}
              onSelect={() => choose(command)}
            >
              <span className="palette-group">{title}</span>
              {command.label}
              <span className="menu-aside">
                <Keys command={command} />
              </span>
            </List.Item>
          ))}
        </List.List>
        <List.Empty className="palette-empty muted">No command has that name.</List.Empty>
      </List>
    </DialogFrame>
  );
}
