import type { ComponentProps, ComponentType, ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { isEnabled, type Command } from '../../commands/command';
import { run, useEditor } from '../editor';
import { ariaKeys } from './Keys';
import { Tip } from './Tip';

export type Icon = ComponentType<{ size?: number; strokeWidth?: number }>;

interface Props {
  readonly command: Command;
  readonly icon: Icon;
  readonly side?: ComponentProps<typeof Tip>['side'];
}

export const useCommand = (command: Command): { enabled: boolean; checked: boolean | undefined } =>
  useEditor((state) => ({ enabled: isEnabled(command, state), checked: command.checked?.(state) }));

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
