import { withExtension } from '../model/fileNames';
import type { Group } from '../model/objects';
import { linksIn, mapDeep } from '../model/tree';
import type { Bundle } from '../storage/bundles';
import { download, hasFolderAccess } from '../storage/files';
import type { Control } from '../storage/jobs/control';
import { drawingFileAsJob } from '../storage/jobs/fileJobs';
import { pictureToSave } from '../store/document';
import { notify, notifyFailure, withdraw } from '../store/notices';
import type { Editor, EditorState, Notice } from '../store/state';
import { withProgress } from './progress';

// A drawing file only links its images, so those that were pasted or inserted have to be saved beside it.

const OFFER = 'The file only links these images, which may not be beside it:';
const CLASH = 'The folder already has other files of these names:';

const heldLinks = ({ picture, imageFiles }: EditorState): string[] =>
  linksIn(picture.root).filter((link) => imageFiles.has(link));

interface Packed {
  readonly bundle: Bundle;
  /** The links that lead to their images in the bundle as they are. */
  readonly unchanged: readonly string[];
  readonly warnings: readonly string[];
}

/** The drawing and its images. A link that leads out of the folder is changed, in the bundle alone. */
async function pack(state: EditorState, control: Control): Promise<Packed> {
  const { bundlePaths, safeName } = await import('../storage/bundles');
  const [name, links, picture] = [safeName(state.file.name), heldLinks(state), pictureToSave(state)];
  const pathOf = bundlePaths([name]);
  const root = mapDeep(picture.root, (object) =>
    object.kind === 'bitmap' && links.includes(object.filename)
      ? { ...object, filename: pathOf(object.filename) }
      : object,
  ) as Group;
  const { bytes, warnings } = await drawingFileAsJob({ ...picture, root }, state.file.format, state.host, control);
  const images = links.map((link) => [pathOf(link), state.imageFiles.get(link)!] as const);
  return {
    bundle: new Map([[name, bytes], ...images]),
    unchanged: links.filter((link) => pathOf(link) === link),
    warnings,
  };
}

function action(editor: Editor, label: string, work: () => Promise<void>): Notice['action'] {
  return { label, run: () => void work().catch((error: unknown) => notifyFailure(editor, 'save the images', error)) };
}

async function saveWithImages(editor: Editor): Promise<void> {
  const { chooseFolder, replacedIn, writeInto, zipOf } = await import('../storage/bundles');
  const state = editor.getState();
  const { name, handle } = state.file;
  // A browser opens the picker only just after the click.
  const folder = hasFolderAccess() ? await chooseFolder() : undefined;
  if (folder === null) return;
  const packed = await withProgress(`Saving ${name}`, (control) => pack(state, control));
  if (!packed) return;
  const { bundle, unchanged, warnings } = packed;

  function finish(text: string): void {
    if (editor.getState().opening === state.opening)
      editor.setState(({ file }) => ({ file: { ...file, imagesBeside: [...file.imagesBeside, ...unchanged] } }));
    withdraw(editor, OFFER);
    withdraw(editor, CLASH);
    notify(editor, { kind: warnings.length > 0 ? 'warning' : 'info', text, details: warnings });
  }

  if (!folder) {
    download(withExtension(name, 'zip'), zipOf(bundle), 'application/zip');
    return finish(`Downloaded ${name} and its images as a zip file.`);
  }
  const isOwnFolder = handle !== null && (await folder.resolve(handle))?.length === 1;
  // The drawing's own file is written by Save alone, unless its links have to change.
  const isLinked = unchanged.length === bundle.size - 1;
  const files = isOwnFolder && isLinked ? new Map([...bundle].slice(1)) : bundle;
  const write = async (): Promise<void> => {
    await writeInto(folder, files);
    finish(`${name} and its images are in the folder “${folder.name}”.`);
  };
  const details = await replacedIn(folder, files);
  if (details.length === 0) await write();
  else notify(editor, { kind: 'warning', text: CLASH, details, action: action(editor, 'Replace', write) });
}

/** Offers to save the images that are not known to lie beside the drawing's file, if there are any. */
export function offerImages(editor: Editor): void {
  const state = editor.getState();
  const details = heldLinks(state).filter((link) => !state.file.imagesBeside.includes(link));
  if (details.length === 0) return;
  const label = hasFolderAccess() ? 'Save to folder…' : 'Download zip';
  notify(editor, {
    kind: 'warning',
    text: OFFER,
    details,
    action: action(editor, label, () => saveWithImages(editor)),
  });
}
