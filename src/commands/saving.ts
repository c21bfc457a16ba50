import type { Exported } from '../export/types';
import type { FileFormat } from '../model/version';
import { download, writeFile } from '../storage/files';
import { pictureToSave } from '../store/document';
import { loaded } from '../store/loading';
import { messageOf, notify } from '../store/notices';
import type { DrawingFile, Editor } from '../store/state';

/** The drawing as a file of that format. The warnings say what the version cannot hold. */
export async function encodeDrawing(editor: Editor, format: FileFormat): Promise<Exported> {
  const [{ drawingFile }] = await Promise.all([import('../export/drawingFile'), loaded(editor)]);
  const state = editor.getState();
  return drawingFile(pictureToSave(state), format, state.host);
}

/** Writes the drawing to `target`, whatever its version loses, and makes that the drawing's file. */
export async function saveTo(editor: Editor, target: Omit<DrawingFile, 'saved'>, encoded?: Exported): Promise<void> {
  await loaded(editor);
  const { picture, file } = editor.getState();
  const { bytes } = encoded ?? (await encodeDrawing(editor, target.format));
  try {
    const written = await writeFile(target.name, bytes, target.handle);
    // Another drawing may have been opened while the file was being written.
    if (written && editor.getState().file === file)
      editor.setState({ file: { ...target, ...written, saved: picture } });
  } catch (error) {
    const action = { label: 'Download', run: () => download(target.name, bytes) };
    notify(editor, { kind: 'error', text: `${target.name} was not saved. ${messageOf(error)}`, action });
  }
}

/** Saves in the file's own format, unless the drawing has outgrown that: then the user is asked. */
export async function saveInPlace(editor: Editor): Promise<void> {
  const { file } = editor.getState();
  const encoded = await encodeDrawing(editor, file.format);
  if (encoded.warnings.length > 0) editor.setState({ dialog: { kind: 'outgrown', changes: encoded.warnings } });
  else await saveTo(editor, file, encoded);
}
