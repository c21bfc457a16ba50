import type { ReactElement } from 'react';
import { save } from '../../commands/file';
import { saveTo } from '../../commands/saving';
import { LATEST_VERSION, type Version } from '../../model/version';
import { isUnsaved } from '../../store/derived';
import { runCommand } from '../../commands/command';
import { Remarks } from '../controls/Remarks';
import { editor, run, useEditor } from '../editor';
import { closeDialog, DialogFrame } from './DialogFrame';

export function Outgrown({ changes }: { changes: readonly string[] }): ReactElement {
  const file = useEditor((state) => state.file);
  const { version } = file.format;
  const saveIn = (chosen: Version) => (): void => {
    closeDialog();
    run({ ...save, run: () => saveTo(editor, { ...file, format: { ...file.format, version: chosen } }) });
  };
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

export function Discard({ proceed }: { proceed: () => void }): ReactElement {
  const name = useEditor(({ file }) => file.name);
  async function saveFirst(): Promise<void> {
    closeDialog();
    await runCommand(editor, save);
    if (!isUnsaved(editor.getState())) proceed();
  }
  function discard(): void {
    closeDialog();
    proceed();
  }
  return (
    <DialogFrame title="Save your changes first?" description={`${name} has changes that are not saved.`}>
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
