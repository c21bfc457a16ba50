import type { ReactElement } from 'react';
import type { Command } from '../../commands/command';
import { describeKeys } from '../../commands/keys';
import { IS_MAC } from '../input/focus';

/** A command's shortcut, if it has one. */
export function Keys({ command }: { command: Pick<Command, 'keys'> }): ReactElement | null {
  const [keys] = command.keys ?? [];
  return keys ? <kbd>{describeKeys(keys, IS_MAC)}</kbd> : null;
}

/** For `aria-keyshortcuts`. */
export const ariaKeys = ({ keys }: Command): string | undefined =>
  keys?.[0]?.replace('Mod', IS_MAC ? 'Meta' : 'Control');
