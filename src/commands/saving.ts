import { writeDrawing } from '../codec/write';
import type { Exported } from '../export/types';
import { LATEST_VERSION, type FileFormat } from '../model/version';
import { download, hasChanged, writeFile } from '../storage/files';
import { pictureToSave } from '../store/document';
import { loaded } from '../store/loading';
import { messageOf, notify, notifyFailure, withdraw } from '../store/notices';
import type { DrawingFile, Editor, Notice } from '../store/state';
import { offerImages } from './savingImages';

/** The drawing as a file of that format. The warnings say what the version cannot hold. */
export async function encodeDrawing(editor: Editor, format: FileFormat): Promise<Exported> {
  const [{ drawingFile }] = await Promise.all([import('../export/drawingFile'), loaded(editor)]);
  const state = editor.getState();
  return drawingFile(pictureToSave(state), format, state.host);
}

/** The way out when something has failed, so it needs nothing that has yet to be loaded or drawn. */
export const downloadAction = (editor: Editor): NonNullable<Notice['action']> => ({
  label: 'Download',
  run() {
    const { picture, file } = editor.getState();
    try {
      download(file.name, writeDrawing(picture, { ...file.format, version: LATEST_VERSION }));
      offerImages(editor);
    } catch (error) {
      notifyFailure(editor, `download ${file.name}`, error);
    }
  },
});

type Target = Omit<DrawingFile, 'saved'>;

const notSaved = ({ name }: Target): string => `${name} was not saved.`;

async function write(editor: Editor, target: Target, encoded?: Exported): Promise<void> {
  await loaded(editor);
  const { picture, opening } = editor.getState();
  const { bytes } = encoded ?? (await encodeDrawing(editor, target.format));
  try {
    if (await hasChanged(target)) {
      const overwrite = (): Promise<void> => saveTo(editor, { ...target, lastModified: null });
      return editor.setState({ dialog: { kind: 'changed-on-disk', overwrite } });
    }
    const written = await writeFile(target.name, bytes, target.handle);
    // Another drawing may have been opened while the file was being written.
    if (!written || editor.getState().opening !== opening) return;
    editor.setState({ file: { ...target, ...written, saved: picture } });
    withdraw(editor, notSaved(target));
    offerImages(editor);
  } catch (error) {
    const isRefused = error instanceof DOMException && error.name === 'NotAllowedError';
    const reason = isRefused ? 'Permission to write the file was refused.' : messageOf(error);
    const action = { label: 'Download', run: () => download(target.name, bytes) };
    notify(editor, { kind: 'error', text: `${notSaved(target)} ${reason}`, action });
  }
}

const savings = new WeakMap<Editor, Promise<unknown>>();

/** One write at a time, or a second Save would take the first for a change by another program. */
function inTurn(editor: Editor, save: () => Promise<void>): Promise<void> {
  const saving = (savings.get(editor) ?? Promise.resolve()).then(save, save);
  savings.set(editor, saving);
  return saving;
}

/** Writes the drawing to `target`, whatever its version loses, and makes that the drawing's file. */
export const saveTo = (editor: Editor, target: Target, encoded?: Exported): Promise<void> =>
  inTurn(editor, () => write(editor, target, encoded));

/** Saves in the file's own format, unless the drawing has outgrown that: then the user is asked. */
export const saveInPlace = (editor: Editor): Promise<void> =>
  inTurn(editor, async () => {
    const { file } = editor.getState();
    const encoded = await encodeDrawing(editor, file.format).catch((error: unknown) => {
      notify(editor, { kind: 'error', text: `${notSaved(file)} ${messageOf(error)}`, action: downloadAction(editor) });
    });
    if (!encoded) return;
    if (encoded.warnings.length > 0) editor.setState({ dialog: { kind: 'outgrown', changes: encoded.warnings } });
    else await write(editor, file, encoded);
  });
