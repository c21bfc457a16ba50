import { MAX_FILE_BYTES } from '../codec/limits';
import { insert } from '../edit/snapshot';
import { centreOf, heightOf, widthOf } from '../geometry/box';
import { compose, scaling, translation } from '../geometry/matrix';
import { point, type Point } from '../geometry/point';
import { openFile, type Opened } from '../import/open';
import { baseName, withExtension } from '../model/fileNames';
import { newIdentity, type Bitmap } from '../model/objects';
import { descendants } from '../model/tree';
import { DEFAULT_FORMAT } from '../model/version';
import { imageType } from '../scene/images';
import { bytesOf, type GivenFile } from '../storage/files';
import { isUnsaved } from '../store/derived';
import { addImageFiles, showDocument } from '../store/document';
import { commit } from '../store/history';
import { messageOf, notify } from '../store/notices';
import type { Editor, EditorState, ImageFiles } from '../store/state';
import { visibleArea } from '../store/view';

/** Runs `replace`, which puts another drawing in the editor, once no unsaved work stands in the way. */
export function afterCurrentDrawing(editor: Editor, replace: () => void): void {
  if (isUnsaved(editor.getState())) editor.setState({ dialog: { kind: 'discard', proceed: replace } });
  else replace();
}

/** The links of the bitmaps whose files the editor has not been given. */
export function missingLinks({ picture, imageFiles }: EditorState): string[] {
  const links = [...descendants(picture.root)].flatMap((object) => (object.kind === 'bitmap' ? [object.filename] : []));
  return [...new Set(links)].filter((link) => !imageFiles.has(link) && !imageFiles.has(baseName(link)));
}

function show(editor: Editor, given: GivenFile, { picture, format, warnings }: Opened, images: ImageFiles): void {
  // What is not a drawing file itself is never written over.
  const file = format
    ? { name: given.name, format, handle: given.handle ?? null, saved: picture }
    : { name: withExtension(given.name, 'ajr'), format: DEFAULT_FORMAT, handle: null, saved: picture };
  showDocument(editor, picture, file, images);
  editor.setState({ notices: [] });
  if (warnings.length > 0)
    notify(editor, { kind: 'warning', text: `${given.name} opened, with these remarks:`, details: warnings });
  const missing = missingLinks(editor.getState());
  if (missing.length > 0) {
    notify(editor, {
      kind: 'warning',
      text: 'This drawing links bitmaps. Drop their files here to see them.',
      details: missing,
    });
  }
}

/** A name for the image that no different image has taken. */
function freeName(name: string, bytes: Uint8Array, known: ImageFiles): string {
  const isFree = (candidate: string): boolean => {
    const other = known.get(candidate);
    return !other || (other.length === bytes.length && other.every((byte, i) => byte === bytes[i]));
  };
  let candidate = name;
  for (let n = 2; !isFree(candidate); n++) candidate = name.replace(/(\.[^.]*)?$/, `-${n}$1`);
  return candidate;
}

/** Links a bitmap, centred on `at` and small enough to be seen whole. */
async function insertBitmap(editor: Editor, name: string, bytes: Uint8Array, at?: Point): Promise<void> {
  const filename = freeName(name, bytes, editor.getState().imageFiles);
  addImageFiles(editor, new Map([[filename, bytes]]));
  const { host, view } = editor.getState();
  host.images.get(filename);
  await host.images.settled();
  const image = host.images.get(filename);
  if (!image) throw new Error(`${name} is damaged, or is not a PNG, JPEG or GIF image.`);

  const area = visibleArea(view);
  const scale = Math.min(1, (0.6 * widthOf(area)) / image.width, (0.6 * heightOf(area)) / image.height);
  const transform = compose(
    translation(at ?? centreOf(area)),
    scaling(scale),
    translation(point(-image.width / 2, -image.height / 2)),
  );
  const bitmap: Bitmap = {
    kind: 'bitmap',
    ...newIdentity(),
    filename,
    latexPath: '',
    latexCommand: '\\includegraphics',
    transform,
  };
  commit(editor, (snapshot) => insert(snapshot, [bitmap]));
  editor.setState({ tool: 'select' });
}

/** An image whose name a link is waiting for fills that link. Any other is inserted. */
export async function takeImages(editor: Editor, images: ImageFiles, at?: Point): Promise<void> {
  const awaited = new Set(missingLinks(editor.getState()).map(baseName));
  for (const [name, bytes] of images) {
    if (awaited.has(name)) addImageFiles(editor, new Map([[name, bytes]]));
    else await insertBitmap(editor, name, bytes, at);
  }
}

export async function readGiven(file: File): Promise<Uint8Array> {
  if (file.size > MAX_FILE_BYTES)
    throw new Error(`${file.name} is larger than the limit of ${Math.round(MAX_FILE_BYTES / 1e6)} MB.`);
  return bytesOf(file).catch((error: unknown) => {
    throw new Error(`${file.name} could not be read: ${messageOf(error)}`, { cause: error });
  });
}

/**
 * Takes the files of Open or of a drop: a drawing, which opens with any images that came with it, or images alone.
 * A file that fails to open leaves the current drawing as it is.
 */
export async function takeFiles(editor: Editor, files: readonly GivenFile[], at?: Point): Promise<void> {
  try {
    const read = await Promise.all(files.map(async (file) => ({ file, bytes: await readGiven(file) })));
    const images = new Map(read.filter(({ bytes }) => imageType(bytes)).map(({ file, bytes }) => [file.name, bytes]));
    const [drawing, ...others] = read.filter(({ bytes }) => !imageType(bytes));
    if (drawing) {
      const opened = await openFile(drawing.bytes, { name: drawing.file.name });
      return afterCurrentDrawing(editor, () => {
        show(editor, drawing.file, opened, images);
        const details = others.map(({ file }) => file.name);
        if (details.length > 0)
          notify(editor, { kind: 'warning', text: 'One drawing opens at a time. These were left:', details });
      });
    }
    // A PNG that Ajar exported carries its drawing.
    const [only] = read.length === 1 ? read : [];
    const isAwaited = only && missingLinks(editor.getState()).map(baseName).includes(only.file.name);
    const carried = only && !isAwaited ? await openFile(only.bytes, { name: only.file.name }).catch(() => null) : null;
    if (only && carried) afterCurrentDrawing(editor, () => show(editor, only.file, carried, new Map()));
    else await takeImages(editor, images, at);
  } catch (error) {
    notify(editor, { kind: 'error', text: messageOf(error) });
  }
}
