import type { Point } from '../geometry/point';
import type { Opened } from '../import/types';
import { withExtension } from '../model/fileNames';
import { linksIn } from '../model/tree';
import { imageType } from '../scene/images';
import { bytesOf, pathOf, readGiven, type GivenFile } from '../storage/files';
import type { Control } from '../storage/jobs/control';
import { openFileAsJob } from '../storage/jobs/fileJobs';
import { showDocument, UNTITLED } from '../store/document';
import { messageOf, notify } from '../store/notices';
import type { DrawingFile, Editor, ImageFiles } from '../store/state';
import { readyHost, whileArriving } from './arriving';
import { filesFor, fillMissing, insertImage, readImages, reportMissing } from './bitmaps';
import { insertSvg } from './inserting';
import { mayReplaceDrawing } from './leaving';
import { withProgress } from './progress';

const SIGNATURE_LENGTH = 8;

const isNamedAsDrawing = ({ name }: GivenFile): boolean => /\.(ajr|jdr)$/i.test(name);

interface Arrival extends Pick<Opened, 'picture' | 'warnings'> {
  readonly file: DrawingFile;
  readonly images: ImageFiles;
}

/** Puts a drawing in the editor, with what there is to say about it. `source` is what messages call it. */
async function showArrival(
  editor: Editor,
  source: string,
  fetch: (control: Control) => Promise<Arrival>,
): Promise<boolean> {
  const ready = await whileArriving(editor, source, async (control) => {
    const arrival = await fetch(control);
    return { ...arrival, host: await readyHost(editor, arrival, control) };
  });
  if (!ready || !(await mayReplaceDrawing(editor))) return false;
  const { picture, warnings, file, images, host } = ready;
  editor.setState({ notices: [] });
  showDocument(editor, picture, file, images, host);
  if (warnings.length > 0)
    notify(editor, { kind: 'warning', text: `${source} opened, with these remarks:`, details: warnings });
  reportMissing(editor);
  return true;
}

/** The same for a drawing that has been read already, and has no images. */
export const showOpened = (
  editor: Editor,
  source: string,
  { picture, warnings }: Pick<Opened, 'picture' | 'warnings'>,
  file: DrawingFile,
): Promise<boolean> => showArrival(editor, source, async () => ({ picture, warnings, file, images: new Map() }));

async function arrivalOf(given: GivenFile, opened: Opened, beside: readonly GivenFile[]): Promise<Arrival> {
  const { picture, format, warnings } = opened;
  const images = opened.images ?? (await readImages(filesFor(linksIn(picture.root), beside, given)));
  const { name, lastModified, handle = null } = given;
  // What is not a drawing file itself is never written over.
  const file: DrawingFile = format
    ? { name, format, handle, lastModified, imagesBeside: [...images.keys()], saved: picture }
    : { ...UNTITLED, name: withExtension(name, 'ajr') };
  return { picture, warnings, file, images };
}

const read = async (editor: Editor, file: GivenFile, control: Control): Promise<Opened> =>
  openFileAsJob(await readGiven(file), { name: file.name }, editor.getState().host, control);

/** Opens a drawing with the images that it links among the files `beside` it. */
export const openAmong = (editor: Editor, drawing: GivenFile, beside: readonly GivenFile[]): Promise<boolean> =>
  showArrival(editor, drawing.name, async (control) =>
    arrivalOf(drawing, await read(editor, drawing, control), beside),
  );

/** A folder holds all sorts, so only its drawings and the images that are linked are read. */
async function takeFolder(editor: Editor, files: readonly GivenFile[]): Promise<void> {
  const drawings = files.filter(isNamedAsDrawing);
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
    const lookInside = (control: Control): Promise<Opened | false> => read(editor, file, control).catch(() => false);
    const carried = images.length === 1 && (await withProgress(`Opening ${file.name}`, lookInside));
    if (carried === null) return;
    if (carried) await showArrival(editor, file.name, () => arrivalOf(file, carried, []));
    else await insertImage(editor, file.name, await readGiven(file), at);
  }
}

/** Adds a plain SVG to the drawing, and opens anything else. */
async function joinOrOpen(editor: Editor, file: GivenFile, beside: readonly GivenFile[], at: Point): Promise<boolean> {
  const opened = await withProgress(`Opening ${file.name}`, (control) => read(editor, file, control));
  if (!opened) return false;
  if (!opened.images) return showArrival(editor, file.name, () => arrivalOf(file, opened, beside));
  await insertSvg(editor, file.name, opened, at);
  return true;
}

async function takeLoose(editor: Editor, files: readonly GivenFile[], at?: Point): Promise<void> {
  const starts = await Promise.all(files.map((file) => bytesOf(file.slice(0, SIGNATURE_LENGTH)).catch(() => null)));
  const images = files.filter((_, i) => starts[i] && imageType(starts[i]));
  const [drawing, ...others] = files.filter((file) => !images.includes(file));
  if (!drawing) return takeImages(editor, images, at);
  const details = others.map(({ name }) => name);
  const mayJoin = at && !isNamedAsDrawing(drawing) && editor.getState().picture.root.children.length > 0;
  const isTaken = await (mayJoin ? joinOrOpen(editor, drawing, images, at) : openAmong(editor, drawing, images));
  if (isTaken && details.length > 0)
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
