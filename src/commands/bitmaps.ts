import { insert, soleSelected } from '../edit/snapshot';
import { centreOf, heightOf, widthOf } from '../geometry/box';
import { compose, scaling, translation } from '../geometry/matrix';
import { point, type Point } from '../geometry/point';
import { createBitmap } from '../model/objects';
import { linksIn } from '../model/tree';
import { imageType } from '../scene/images';
import { chooseFiles, pathOf, readGiven, type GivenFile } from '../storage/files';
import { resolveLinks } from '../storage/linkedFiles';
import { addImageFiles } from '../store/document';
import { commit } from '../store/history';
import { notify, withdraw } from '../store/notices';
import type { Editor, EditorState, ImageFiles } from '../store/state';
import { visibleArea } from '../store/view';
import { command, runCommand } from './command';

export const IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'gif'];

const MISSING = 'This drawing links bitmaps. Drop their files or their folder here to see them.';

const notAnImage = (name: string): Error => new Error(`${name} is damaged, or is not a PNG, JPEG or GIF image.`);

/** The links of the bitmaps whose files the editor has not been given. */
const missingLinks = ({ picture, imageFiles }: EditorState): string[] =>
  linksIn(picture.root).filter((link) => !imageFiles.has(link));

export function reportMissing(editor: Editor): void {
  const details = missingLinks(editor.getState());
  const action = { label: 'Locate…', run: () => void runCommand(editor, { ...locateBitmap, run: locateMissing }) };
  if (details.length > 0) notify(editor, { kind: 'warning', text: MISSING, details, action });
  else withdraw(editor, MISSING);
}

/** The files that the links mean, by link. */
export function filesFor(
  links: readonly string[],
  files: readonly GivenFile[],
  drawing?: GivenFile,
): Map<string, GivenFile> {
  const paths = resolveLinks(links, files.map(pathOf), drawing && pathOf(drawing));
  return new Map([...paths].map(([link, path]) => [link, files.find((file) => pathOf(file) === path)!]));
}

export async function readImages(files: ReadonlyMap<string, GivenFile>): Promise<ImageFiles> {
  return new Map(await Promise.all([...files].map(async ([link, file]) => [link, await readGiven(file)] as const)));
}

/** Gives links their images. These came from the disk, so saving need not offer them. */
async function fill(editor: Editor, files: ReadonlyMap<string, GivenFile>): Promise<void> {
  const images = await readImages(files);
  for (const [link, bytes] of images) if (!imageType(bytes)) throw notAnImage(files.get(link)!.name);
  addImageFiles(editor, images);
  editor.setState(({ file }) => ({ file: { ...file, imagesBeside: [...file.imagesBeside, ...images.keys()] } }));
  reportMissing(editor);
}

/** Gives the missing links those of the files that they mean, and returns the rest. */
export async function fillMissing(editor: Editor, files: readonly GivenFile[]): Promise<GivenFile[]> {
  const found = filesFor(missingLinks(editor.getState()), files);
  if (found.size > 0) await fill(editor, found);
  const used = new Set(found.values());
  return files.filter((file) => !used.has(file));
}

/** A name for the image that no different image has taken, and that no link is waiting for. */
function freeName(name: string, bytes: Uint8Array, state: EditorState): string {
  const awaited = missingLinks(state);
  const isFree = (candidate: string): boolean => {
    const other = state.imageFiles.get(candidate);
    if (!other) return !awaited.includes(candidate);
    return other.length === bytes.length && other.every((byte, i) => byte === bytes[i]);
  };
  let candidate = name;
  for (let n = 2; !isFree(candidate); n++) candidate = name.replace(/(\.[^.]*)?$/, `-${n}$1`);
  return candidate;
}

/** Links a bitmap, centred on `at` and small enough to be seen whole. */
export async function insertImage(editor: Editor, name: string, bytes: Uint8Array, at?: Point): Promise<void> {
  const filename = freeName(name, bytes, editor.getState());
  addImageFiles(editor, new Map([[filename, bytes]]));
  const { host, view } = editor.getState();
  host.images.get(filename);
  await host.images.settled();
  const image = host.images.get(filename);
  if (!image) throw notAnImage(name);

  const area = visibleArea(view);
  const scale = Math.min(1, (0.6 * widthOf(area)) / image.width, (0.6 * heightOf(area)) / image.height);
  const transform = compose(
    translation(at ?? centreOf(area)),
    scaling(scale),
    translation(point(-image.width / 2, -image.height / 2)),
  );
  const bitmap = createBitmap(filename, transform);
  commit(editor, (snapshot) => insert(snapshot, [bitmap]));
  editor.setState({ tool: 'select' });
}

export const insertBitmap = command({
  label: 'Insert bitmap…',
  keys: ['I'],
  async run(editor) {
    for (const file of await fillMissing(editor, await chooseFiles('Images', IMAGE_EXTENSIONS)))
      await insertImage(editor, file.name, await readGiven(file));
  },
});

/** For one link, any one file will do. Otherwise the names have to match. */
async function locate(editor: Editor, links: readonly string[]): Promise<void> {
  const files = await chooseFiles('Images', IMAGE_EXTENSIONS);
  if (links.length === 1 && files.length === 1) return fill(editor, new Map([[links[0]!, files[0]!]]));
  const details = (await fillMissing(editor, files)).map(({ name }) => name);
  if (details.length > 0) {
    const text = 'No one link has the name of these files. Select a bitmap, and locate its file alone.';
    notify(editor, { kind: 'warning', text, details });
  }
}

const locateMissing = (editor: Editor): Promise<void> => locate(editor, missingLinks(editor.getState()));

export const locateBitmap = command({
  label: 'Locate bitmap…',
  enabled: (state) => soleSelected(state)?.kind === 'bitmap' || missingLinks(state).length > 0,
  run(editor) {
    const selected = soleSelected(editor.getState());
    return selected?.kind === 'bitmap' ? locate(editor, [selected.filename]) : locateMissing(editor);
  },
});
