import { Check, Copy, Download, FolderDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { EXPORT_FORMATS } from '../../export/formats';
import { withExtension } from '../../model/fileNames';
import { chooseFolder, replacedIn, writeInto } from '../../storage/bundles';
import { copyWhenReady } from '../../storage/clipboard';
import { blobInSlices, download, hasFolderAccess } from '../../storage/files';
import { messageOf, notify } from '../../store/notices';
import { closeDialog } from '../dialogs/DialogFrame';
import { editor } from '../editor';
import { useChoices } from './choices';
import { OFFERS } from './offers';
import { bundleOf, type Prepared } from './prepare';

interface Props {
  /** Gives the export for the current choices, which may still be in the making. */
  readonly make: () => Promise<Prepared>;
  /** The export whose warnings the user can see. */
  readonly shown: Prepared | undefined;
  readonly hasFailed: boolean;
}

/** How a try at handing over an export ended. */
type Result =
  | { readonly kind: 'saved' | 'copied' | 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'clash'; readonly folder: FileSystemDirectoryHandle; readonly paths: readonly string[] };

/** It starts before the export is ready, because a browser opens a picker or the clipboard only just after a click. */
type Action = (coming: Promise<Prepared>) => Promise<Result>;

const copy: Action = async (coming) => {
  const type = OFFERS[useChoices.getState().format].copies === 'image' ? 'image/png' : 'text/plain';
  await copyWhenReady(
    type,
    coming.then(({ copied }) => copied),
  );
  return { kind: 'copied' };
};

const save: Action = async (coming) => {
  const file = await coming;
  if (file.zip) download(withExtension(file.name, 'zip'), await blobInSlices(file.zip, 'application/zip'));
  else download(file.name, await blobInSlices(file.bytes, EXPORT_FORMATS[file.format].mediaType));
  return { kind: 'saved' };
};

async function writeTo(folder: FileSystemDirectoryHandle, prepared: Prepared): Promise<Result> {
  await writeInto(folder, bundleOf(prepared));
  notify(editor, { kind: 'info', text: `Wrote ${prepared.name} and its images to the folder “${folder.name}”.` });
  return { kind: 'saved' };
}

const saveToFolder: Action = async (coming) => {
  const [folder, prepared] = await Promise.all([chooseFolder(), coming]);
  if (!folder) return { kind: 'cancelled' };
  const paths = await replacedIn(folder, bundleOf(prepared));
  return paths.length > 0 ? { kind: 'clash', folder, paths } : writeTo(folder, prepared);
};

/** The dialog's buttons. They work while the export is being made, or a click straight from a field would be lost. */
export function Delivery({ make, shown, hasFailed }: Props): ReactElement {
  const format = useChoices((choices) => choices.format);
  const [last, setLast] = useState<{ make: typeof make; result: Result }>();
  const result = last?.make === make ? last.result : null;

  const attempt = (doing: string, action: Action) => async (): Promise<void> => {
    try {
      const coming = make();
      const [outcome, prepared] = [await action(coming), await coming];
      setLast({ make, result: outcome });
      // The dialog stays for a warning that came too late to be read.
      if (outcome.kind === 'saved' && prepared.warnings.every((text) => shown?.warnings.includes(text))) closeDialog();
    } catch (error) {
      setLast({ make, result: { kind: 'failed', message: `Could not ${doing}. ${messageOf(error)}` } });
    }
  };

  return (
    <div className="dialog-actions export-actions">
      <p role="status" className={result?.kind === 'copied' ? 'muted' : 'problem'}>
        {result?.kind === 'copied' && 'Copied to the clipboard.'}
        {result?.kind === 'clash' && `“${result.folder.name}” already has ${result.paths.join(', ')}.`}
        {result?.kind === 'failed' && <span role="alert">{result.message}</span>}
      </p>
      {result?.kind === 'clash' && (
        <button
          type="button"
          className="button"
          onClick={attempt('write the files', async (coming) => writeTo(result.folder, await coming))}
        >
          Replace
        </button>
      )}
      {shown?.zip && hasFolderAccess() && (
        <button
          type="button"
          className="button"
          disabled={hasFailed}
          onClick={attempt('write the files', saveToFolder)}
        >
          <FolderDown size={15} /> Save to folder…
        </button>
      )}
      {OFFERS[format].copies && (
        <button type="button" className="button" disabled={hasFailed} onClick={attempt('copy', copy)}>
          {result?.kind === 'copied' ? <Check size={15} /> : <Copy size={15} />} Copy
        </button>
      )}
      <button type="button" className="button primary" disabled={hasFailed} onClick={attempt('download', save)}>
        <Download size={15} /> Download
      </button>
    </div>
  );
}
