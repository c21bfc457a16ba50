import type { ComponentProps, ComponentType, ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { isEnabled, type Command } from '../../commands/command';
import type { EditorState } from '../../store/state';
import { run, useEditor } from '../editor';
import { ariaKeys } from './Keys';
import { Tip } from './Tip';

export type Icon = ComponentType<{ size?: number; strokeWidth?: number }>;

interface Props {
  readonly command: Command;
  readonly icon: Icon;
  readonly side?: ComponentProps<typeof Tip>['side'];
}

interface Standing {
  readonly enabled: boolean;
  readonly checked: boolean | undefined;
}

/** These change at every move of the pointer, and no command's standing depends on them. */
const FLEETING: readonly string[] = ['pointer', 'feedback', 'view', 'lift'] satisfies (keyof EditorState)[];

const isAsBefore = (was: EditorState, now: EditorState): boolean =>
  (Object.keys(now) as (keyof EditorState)[]).every((key) => was[key] === now[key] || FLEETING.includes(key));

const standings = new WeakMap<Command, { state: EditorState; standing: Standing }>();

/** Asking a command may take a look at every selected object, so it is not asked again without need. */
function standingOf(command: Command, state: EditorState): Standing {
  const known = standings.get(command);
  if (known && isAsBefore(known.state, state)) return known.standing;
  const standing = { enabled: isEnabled(command, state), checked: command.checked?.(state) };
  standings.set(command, { state, standing });
  return standing;
}

export const useCommand = (command: Command): Standing => useEditor((state) => standingOf(command, state));

/** An icon that runs a command. After a click, though not after a key, the keys go back to the drawing. */
export function CommandButton({ command, icon: Picture, side }: Props): ReactElement {
  const { enabled, checked } = useCommand(command);
  return (
    <Tip {...command} side={side}>
      <button
        type="button"
        className="icon-button"
        aria-label={command.label}
        aria-keyshortcuts={ariaKeys(command)}
        aria-pressed={checked}
        disabled={!enabled}
        onClick={({ detail }) => {
          if (detail > 0) focusCanvas();
          run(command);
        }}
      >
        <Picture size={18} strokeWidth={1.6} />
      </button>
    </Tip>
  );
}
