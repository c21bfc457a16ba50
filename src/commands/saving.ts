import { writeDrawing } from '../codec/write';
import type { Exported } from '../export/types';
import { LATEST_VERSION, type FileFormat } from '../model/version';
import { askToWrite, download, hasChanged, mayOpenPicker, writeFile } from '../storage/files';
import type { Control } from '../storage/jobs/control';
import { drawingFileAsJob } from '../storage/jobs/fileJobs';
import { pictureToSave } from '../store/document';
import { loaded } from '../store/loading';
import { messageOf, notify, notifyFailure, withdraw } from '../store/notices';
import type { DrawingFile, Editor, EditorState, Notice } from '../store/state';
import { withProgress } from './progress';
import { offerImages } from './savingImages';

/** It says what it was made from, since the drawing may be edited, or another opened, while it is being made. */
type Encoded = Exported & Pick<EditorState, 'picture' | 'opening'>;

/** The drawing as a file of that format. The warnings say what the version cannot hold. */
export async function encodeDrawing(editor: Editor, format: FileFormat, control: Control): Promise<Encoded> {
  await loaded(editor);
  const state = editor.getState();
  const made = await drawingFileAsJob(pictureToSave(state), format, state.host, control);
  return { ...made, picture: state.picture, opening: state.opening };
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

function reportUnsaved(editor: Editor, target: Target, error: unknown, action: Notice['action']): void {
  const isRefused = error instanceof DOMException && error.name === 'NotAllowedError';
  const reason = isRefused ? 'Permission to write the file was refused.' : messageOf(error);
  notify(editor, { kind: 'error', text: `${notSaved(target)} ${reason}`, action });
}

async function write(editor: Editor, target: Target, encoded: Encoded): Promise<void> {
  const { bytes, picture, opening } = encoded;
  try {
    if (await hasChanged(target)) {
      const overwrite = (): Promise<void> => saveTo(editor, { ...target, lastModified: null }, encoded);
      return editor.setState({ dialog: { kind: 'changed-on-disk', overwrite } });
    }
    const written = await writeFile(target.name, bytes, target.handle);
    // Another drawing may have been opened while the file was being written.
    if (!written || editor.getState().opening !== opening) return;
    editor.setState({ file: { ...target, ...written, saved: picture } });
    withdraw(editor, notSaved(target));
    offerImages(editor);
  } catch (error) {
    reportUnsaved(editor, target, error, { label: 'Download', run: () => download(target.name, bytes) });
  }
}

/** A picker empties the file that is chosen in it, so it opens only when the bytes are ready. That may take a new click. */
function offerPicker(editor: Editor, target: Target, encoded: Encoded): void {
  const text = `${target.name} is ready to be saved.`;
  function run(): void {
    withdraw(editor, text);
    void saveTo(editor, target, encoded);
  }
  notify(editor, { kind: 'warning', text, action: { label: 'Choose where…', run } });
}

/** If the file's version cannot hold the drawing, the user is asked, unless `mayLose`. */
async function encodeAndWrite(editor: Editor, target: Target, mayLose: boolean): Promise<void> {
  const couldPick = mayOpenPicker();
  const encoded = await askToWrite(target.handle)
    .then(() => withProgress(`Saving ${target.name}`, (control) => encodeDrawing(editor, target.format, control)))
    .catch((error: unknown) => reportUnsaved(editor, target, error, downloadAction(editor)));
  if (!encoded) return;
  const { warnings: changes, opening } = encoded;
  if (changes.length > 0 && !mayLose) {
    if (editor.getState().opening === opening) editor.setState({ dialog: { kind: 'outgrown', changes } });
    else notify(editor, { kind: 'error', text: `${notSaved(target)} Its version cannot hold it:`, details: changes });
  } else if (!target.handle && couldPick && !mayOpenPicker()) offerPicker(editor, target, encoded);
  else await write(editor, target, encoded);
}

const savings = new WeakMap<Editor, Promise<unknown>>();

/** One write at a time, or a second Save would take the first for a change by another program. */
function inTurn(editor: Editor, save: () => Promise<void>): Promise<void> {
  const saving = (savings.get(editor) ?? Promise.resolve()).then(save, save);
  savings.set(editor, saving);
  return saving;
}

/** Writes the drawing to `target`, whatever its version loses, and makes that the drawing's file. */
export const saveTo = (editor: Editor, target: Target, encoded?: Encoded): Promise<void> =>
  inTurn(editor, () => (encoded ? write(editor, target, encoded) : encodeAndWrite(editor, target, true)));

/** Saves in the file's own format, unless the drawing has outgrown that: then the user is asked. */
export const saveInPlace = (editor: Editor): Promise<void> =>
  inTurn(editor, () => encodeAndWrite(editor, editor.getState().file, false));
