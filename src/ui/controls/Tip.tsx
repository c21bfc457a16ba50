import { Tooltip } from 'radix-ui';
import type { ReactElement } from 'react';
import type { Command } from '../../commands/command';
import { Keys } from './Keys';

interface Props extends Pick<Command, 'label' | 'keys'> {
  readonly side?: 'top' | 'right' | 'bottom' | 'left';
  readonly children: ReactElement;
}

/** A tooltip, with the shortcut if there is one. */
export function Tip({ label, keys, side = 'bottom', children }: Props): ReactElement {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" side={side} sideOffset={6} collisionPadding={6}>
          {label}
          <Keys command={{ keys }} />
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
