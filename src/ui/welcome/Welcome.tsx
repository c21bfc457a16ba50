import { lazy, type ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import type { Command } from '../../commands/command';
import { editLabel } from '../../commands/editing';
import { exportFigure, open } from '../../commands/file';
import { showOpened } from '../../commands/opening';
import { TOOL_COMMANDS } from '../../commands/tools';
import { openFile } from '../../import/open';
import { bytesOf } from '../../storage/files';
import { UNTITLED } from '../../store/document';
import { Keys } from '../controls/Keys';
import { Boundary } from '../crashes/Boundary';
import { editor, run, useEditor } from '../editor';
import { EXAMPLES, type Example } from './examples';
import './welcome.css';

const RecentStrip = lazy(() => import('../recent/RecentStrip'));

const STEPS: readonly (readonly [Command, string])[] = [
  [TOOL_COMMANDS.rectangle, 'Drag out a box'],
  [editLabel, 'Label it, in LaTeX'],
  [TOOL_COMMANDS.arrow, 'Join boxes by arrows'],
  [exportFigure, 'Export TikZ or PDF'],
];

function openExample({ name }: Example): void {
  focusCanvas();
  run({
    ...open,
    async run() {
      const response = await fetch(`examples/${name}.ajr`);
      if (!response.ok) throw new Error(`The example could not be fetched (${response.status}).`);
      const file = { ...UNTITLED, name: `${name}.ajr` };
      await showOpened(editor, file.name, await openFile(await bytesOf(await response.blob()), file), file);
    },
  });
}

/** What an empty page says. It lets the pointer through to the canvas, apart from its buttons. */
export function Welcome(): ReactElement | null {
  const isShown = useEditor(
    ({ picture: { root }, tool, isRestoring }) =>
      !isRestoring && root.children.length === 0 && !root.frame && !root.tag && tool === 'select',
  );
  // The recent drawings are listed afresh after the dialog in which they can be deleted.
  const isManaging = useEditor(({ dialog }) => dialog?.kind === 'recent');
  if (!isShown) return null;
  return (
    <section className="welcome" aria-label="Getting started">
      <h2>Draw a figure for your paper</h2>
      <ol className="welcome-steps">
        {STEPS.map(([command, text]) => (
          <li key={text}>
            <Keys command={command} />
            {text}
          </li>
        ))}
      </ol>
      <Boundary name="The list of recent drawings">{!isManaging && <RecentStrip />}</Boundary>
      <p>Or drop an .ajr, .jdr or SVG file here, or start from an example:</p>
      <ul className="welcome-examples">
        {EXAMPLES.map((example) => (
          <li key={example.name}>
            <button type="button" onClick={() => openExample(example)}>
              <img src={`examples/${example.name}.png`} alt="" draggable={false} />
              {example.title}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
