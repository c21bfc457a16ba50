import type { Point } from '../geometry/point';
import { openFile, type Opened } from '../import/open';
import { withExtension } from '../model/fileNames';
import { linksIn } from '../model/tree';
import { imageType } from '../scene/images';
import { bytesOf, pathOf, readGiven, type GivenFile } from '../storage/files';
import { showDocument, UNTITLED } from '../store/document';
import { messageOf, notify } from '../store/notices';
import type { DrawingFile, Editor, ImageFiles } from '../store/state';
import { filesFor, fillMissing, insertImage, readImages, reportMissing } from './bitmaps';
import { insertSvg } from './inserting';
import { mayReplaceDrawing } from './leaving';

const SIGNATURE_LENGTH = 8;

/** Puts a drawing in the editor, with what there is to say about it. `source` is what messages call it. */
export async function showOpened(
  editor: Editor,
  source: string,
  { picture, warnings }: Pick<Opened, 'picture' | 'warnings'>,
  file: DrawingFile,
  images?: ImageFiles,
): Promise<boolean> {
  if (!(await mayReplaceDrawing(editor))) return false;
  editor.setState({ notices: [] });
  showDocument(editor, picture, file, images);
  if (warnings.length > 0)
    notify(editor, { kind: 'warning', text: `${source} opened, with these remarks:`, details: warnings });
  reportMissing(editor);
  return true;
}

async function showFile(
  editor: Editor,
  given: GivenFile,
  opened: Opened,
  beside: readonly GivenFile[],
): Promise<boolean> {
  const { picture, format } = opened;
  const images = opened.images ?? (await readImages(filesFor(linksIn(picture.root), beside, given)));
  const { name, lastModified, handle = null } = given;
  // What is not a drawing file itself is never written over.
  const file: DrawingFile = format
    ? { name, format, handle, lastModified, imagesBeside: [...images.keys()], saved: picture }
    : { ...UNTITLED, name: withExtension(name, 'ajr') };
  return showOpened(editor, name, opened, file, images);
}

const read = async (editor: Editor, file: GivenFile): Promise<Opened> =>
  openFile(await readGiven(file), { name: file.name, typesetter: editor.getState().host.typesetter });

/** Opens a drawing with the images that it links among the files `beside` it. */
export const openAmong = async (editor: Editor, drawing: GivenFile, beside: readonly GivenFile[]): Promise<boolean> =>
  showFile(editor, drawing, await read(editor, drawing), beside);

/** A folder holds all sorts, so only its drawings and the images that are linked are read. */
async function takeFolder(editor: Editor, files: readonly GivenFile[]): Promise<void> {
  const drawings = files.filter(({ name }) => /\.(ajr|jdr)$/i.test(name));
  const loose = drawings.filter(({ inFolder }) => !inFolder);
  const isOwnFolder = drawings.length === 0 || drawings.some(({ name }) => name === editor.getState().file.name);
  if (loose.length === 0 && isOwnFolder && (await fillMissing(editor, files)).length < files.length) return;

  const choices = (loose.length > 0 ? loose : drawings).toSorted((a, b) => pathOf(a).localeCompare(pathOf(b)));
  if (choices.length === 0) throw new Error('The folder has no drawing, and no image that this drawing is missing.');
  if (choices.length === 1) await openAmong(editor, choices[0]!, files);
  else editor.setState({ dialog: { kind: 'which-drawing', drawings: choices, files } });
}

async function takeImages(editor: Editor, images: readonly GivenFile[], at?: Point): Promise<void> {
  const unlinked = await fillMissing(editor, images);
  for (const file of unlinked) {
    // A PNG that Ajar exported carries its drawing.
    const carried = images.length === 1 ? await read(editor, file).catch(() => null) : null;
    if (carried) await showFile(editor, file, carried, []);
    else await insertImage(editor, file.name, await readGiven(file), at);
  }
}

async function takeLoose(editor: Editor, files: readonly GivenFile[], at?: Point): Promise<void> {
  const starts = await Promise.all(files.map((file) => bytesOf(file.slice(0, SIGNATURE_LENGTH)).catch(() => null)));
  const images = files.filter((_, i) => starts[i] && imageType(starts[i]));
  const [drawing, ...others] = files.filter((file) => !images.includes(file));
  if (!drawing) return takeImages(editor, images, at);
  const details = others.map(({ name }) => name);
  const opened = await read(editor, drawing);
  const joins = at && opened.images && editor.getState().picture.root.children.length > 0;
  if (joins) await insertSvg(editor, drawing.name, opened, at);
  if ((joins || (await showFile(editor, drawing, opened, images))) && details.length > 0)
    notify(editor, { kind: 'warning', text: 'One drawing opens at a time. These were left:', details });
}

/**
 * Takes the files of Open or of a drop: a drawing, which opens with any images that came with it, or images alone.
 * A plain SVG that is dropped or pasted `at` a place joins a drawing that has objects.
 * A file that fails to open leaves the current drawing as it is.
 */
export async function takeFiles(editor: Editor, files: readonly GivenFile[], at?: Point): Promise<void> {
  try {
    await (files.some(({ inFolder }) => inFolder) ? takeFolder(editor, files) : takeLoose(editor, files, at));
  } catch (error) {
    notify(editor, { kind: 'error', text: messageOf(error) });
  }
}
