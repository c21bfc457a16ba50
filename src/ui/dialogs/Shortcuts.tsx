import type { ReactElement } from 'react';
import type { Command } from '../../commands/command';
import { COMMAND_GROUPS } from '../../commands/registry';
import { Keys } from '../controls/Keys';
import { DialogFrame } from './DialogFrame';

type Entry = Pick<Command, 'label' | 'keys'>;

const entries = (...pairs: (readonly [label: string, keys: string])[]): Entry[] =>
  pairs.map(([label, keys]) => ({ label, keys: [keys] }));

/** Keys that the tools answer to, which are no commands. */
const GESTURES = [
  {
    title: 'While drawing',
    commands: entries(
      ['Move the cursor', 'Arrows'],
      ['Click at the cursor', 'Space'],
      ['Type a length and angle', '0–9'],
      ['End the path', 'Enter'],
      ['Take back a point', 'Backspace'],
      ['Give up', 'Escape'],
    ),
  },
  {
    title: 'With the pointer',
    commands: entries(
      ['Constrain, or step by 15°', 'Shift+drag'],
      ['Copy, or scale from the centre', 'Alt+drag'],
      ['Suspend snapping', 'Mod+drag'],
      ['Select behind', 'Alt+click'],
      ['Select inside groups', 'Mod+click'],
      ['Move the page', 'Space+drag'],
      ['Zoom', 'Mod+wheel'],
    ),
  },
  {
    title: 'In the object list',
    commands: entries(
      ['Rename', 'F2'],
      ['Edit tags', 'Shift+F2'],
      ['Reorder, or change group', 'Alt+Arrows'],
      ['Move without selecting', 'Mod+Arrows'],
      ['Add to the selection', 'Space'],
    ),
  },
];

export default function Shortcuts(): ReactElement {
  return (
    <DialogFrame title="Keyboard shortcuts" className="shortcuts">
      <div className="shortcuts-scroll" tabIndex={0} role="group" aria-label="Shortcuts">
        <div className="shortcuts-columns">
          {[...COMMAND_GROUPS, ...GESTURES].map(({ title, commands }) => (
            <section key={title}>
              <h3>{title}</h3>
              <dl>
                {commands
                  .filter(({ keys }) => keys?.length)
                  .map((command) => (
                    <div key={command.label}>
                      <dt>{command.label}</dt>
                      <dd>
                        <Keys command={command} />
                      </dd>
                    </div>
                  ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </DialogFrame>
  );
}
