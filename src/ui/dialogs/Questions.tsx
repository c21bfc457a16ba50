import type { ReactElement } from 'react';
import { runCommand, type Command } from '../../commands/command';
import { open, save, saveAs } from '../../commands/file';
import { openAmong } from '../../commands/opening';
import { saveTo } from '../../commands/saving';
import { LATEST_VERSION, type Version } from '../../model/version';
import { pathOf } from '../../storage/files';
import { isUnsaved } from '../../store/derived';
import type { Question } from '../../store/state';
import { Remarks } from '../controls/Remarks';
import { editor, run, useEditor } from '../editor';
import { closeDialog, DialogFrame } from './DialogFrame';

const answer = (command: Command) => (): void => {
  closeDialog();
  run(command);
};

function Outgrown({ changes }: { changes: readonly string[] }): ReactElement {
  const file = useEditor((state) => state.file);
  const { version } = file.format;
  const saveIn = (chosen: Version): (() => void) =>
    answer({ ...save, run: () => saveTo(editor, { ...file, format: { ...file.format, version: chosen } }) });
  const canUpgrade = version !== LATEST_VERSION;
  return (
    <DialogFrame
      title={canUpgrade ? `This drawing has outgrown version ${version}` : 'The file cannot hold all of this drawing'}
      description={`Saving ${file.name} in version ${version} would make these changes:`}
    >
      <Remarks items={changes} />
      <div className="dialog-actions">
        {canUpgrade && (
          <button type="button" className="button" onClick={saveIn(version)}>
            Keep {version}
          </button>
        )}
        <button type="button" className="button primary" autoFocus onClick={saveIn(LATEST_VERSION)}>
          Save as {LATEST_VERSION}
        </button>
      </div>
    </DialogFrame>
  );
}

function Discard({ proceed }: { proceed: () => void }): ReactElement {
  const name = useEditor(({ file }) => file.name);
  function discard(): void {
    proceed();
    closeDialog();
  }
  async function saveFirst(): Promise<void> {
    await runCommand(editor, save);
    if (!isUnsaved(editor.getState())) discard();
    // The message that says why it was not saved lies behind this dialog.
    else if (editor.getState().dialog?.kind === 'discard') closeDialog();
  }
  return (
    <DialogFrame
      title="Save your changes first?"
      description={`${name} has changes that are not saved, and the browser could not keep them.`}
    >
      <div className="dialog-actions">
        <button type="button" className="button" onClick={discard}>
          Discard changes
        </button>
        <button type="button" className="button primary" autoFocus onClick={() => void saveFirst()}>
          Save
        </button>
      </div>
    </DialogFrame>
  );
}

function ChangedOnDisk({ overwrite }: { overwrite: () => Promise<void> }): ReactElement {
  const name = useEditor(({ file }) => file.name);
  return (
    <DialogFrame
      title="The file has changed"
      description={`Something else has written ${name} since it was opened or saved here. Overwriting it loses those changes.`}
    >
      <div className="dialog-actions">
        <button type="button" className="button" onClick={answer({ ...save, run: overwrite })}>
          Overwrite
        </button>
        <button type="button" className="button primary" autoFocus onClick={answer(saveAs)}>
          Save as…
        </button>
      </div>
    </DialogFrame>
  );
}

function WhichDrawing({ drawings, files }: Record<'drawings' | 'files', readonly File[]>): ReactElement {
  const choose = (drawing: File): (() => void) =>
    answer({ ...open, run: async () => void (await openAmong(editor, drawing, files)) });
  return (
    <DialogFrame title="Open which drawing?" description="It opens with the images that it links in the folder.">
      <div className="dialog-choices">
        {drawings.map((drawing) => (
          <button key={pathOf(drawing)} type="button" className="button" onClick={choose(drawing)}>
            {pathOf(drawing)}
          </button>
        ))}
      </div>
    </DialogFrame>
  );
}

export default function Questions(question: Question): ReactElement {
  switch (question.kind) {
    case 'outgrown':
      return <Outgrown {...question} />;
    case 'discard':
      return <Discard {...question} />;
    case 'changed-on-disk':
      return <ChangedOnDisk {...question} />;
    case 'which-drawing':
      return <WhichDrawing {...question} />;
  }
}
