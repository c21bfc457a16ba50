import { useCallback, useState, type FormEvent, type ReactElement } from 'react';
import { saveAs } from '../../commands/file';
import { encodeDrawing, saveTo } from '../../commands/saving';
import { withoutExtension } from '../../model/fileNames';
import { LATEST_VERSION, VERSIONS, type Encoding, type Version } from '../../model/version';
import { UNTITLED } from '../../store/document';
import type { Control } from '../../storage/jobs/control';
import { ProgressBar } from '../controls/ProgressBar';
import { Remarks } from '../controls/Remarks';
import { useAsync } from '../controls/useAsync';
import { editor, run } from '../editor';
import { closeDialog, DialogFrame } from './DialogFrame';

export default function SaveAs(): ReactElement {
  const [name, setName] = useState(() => withoutExtension(editor.getState().file.name));
  const [format, setFormat] = useState(() => editor.getState().file.format);
  const {
    value: encoded,
    error,
    isCurrent,
    progress,
  } = useAsync(useCallback((control: Control) => encodeDrawing(editor, format, control), [format]));
  const isReady = isCurrent && encoded !== undefined && name.trim() !== '';

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!isReady) return;
    closeDialog();
    const target = { ...UNTITLED, name: `${name.trim().replace(/\.(ajr|jdr)$/i, '')}.${format.encoding}`, format };
    run({ ...saveAs, run: () => saveTo(editor, target, encoded) });
  }

  return (
    <DialogFrame title="Save as">
      <form className="dialog-form" onSubmit={submit}>
        <label>
          Name
          <input
            className="input"
            value={name}
            required
            autoComplete="off"
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <label>
          Format
          <select
            className="input"
            value={format.encoding}
            onChange={({ target }) => setFormat({ ...format, encoding: target.value as Encoding })}
          >
            <option value="ajr">AJR (text, good for git)</option>
            <option value="jdr">JDR (binary)</option>
          </select>
        </label>
        <label>
          Version
          <select
            className="input"
            value={format.version}
            onChange={({ target }) => setFormat({ ...format, version: target.value as Version })}
          >
            {VERSIONS.toReversed().map((version) => (
              <option key={version} value={version}>
                {version === LATEST_VERSION ? `${version} (latest)` : version}
              </option>
            ))}
          </select>
        </label>
        {progress && <ProgressBar title="Checking this version" progress={progress} />}
        <div className="losses" role="status" hidden={progress !== null}>
          {error && (
            <p className="problem" role="alert">
              {error}
            </p>
          )}
          {encoded?.warnings.length === 0 && <p className="muted">This version holds the whole drawing.</p>}
          {encoded && encoded.warnings.length > 0 && (
            <>
              <p className="problem">This version cannot hold everything:</p>
              <Remarks items={encoded.warnings} />
            </>
          )}
        </div>
        <div className="dialog-actions">
          <button type="button" className="button" onClick={closeDialog}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={!isReady}>
            Save
          </button>
        </div>
      </form>
    </DialogFrame>
  );
}
