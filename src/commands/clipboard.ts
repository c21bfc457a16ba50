import { writeDrawing } from '../codec/write';
import { deleteSelection } from '../edit/arrange';
import { insertCopies, selectionAsPicture } from '../edit/copies';
import { blankLabel, withSource } from '../edit/labels';
import { frameAround, insert } from '../edit/snapshot';
import { centreOf, overlap } from '../geometry/box';
import { add, coincide, ORIGIN, subtract, type Point } from '../geometry/point';
import { openFile } from '../import/open';
import type { DrawingObject } from '../model/objects';
import { linksIn } from '../model/tree';
import { DEFAULT_FORMAT } from '../model/version';
import { loadNode } from '../scene/scene';
import { frameOf } from '../scene/silhouette';
import { bytesOf } from '../storage/files';
import { contextOf, hasSelection, memberNodes } from '../store/derived';
import { addImageFiles } from '../store/document';
import { commit } from '../store/history';
import { notify } from '../store/notices';
import type { Editor, EditorState, ImageFiles } from '../store/state';
import { visibleArea } from '../store/view';
import { insertImage } from './bitmaps';
import { command } from './command';
import { insertSvg } from './inserting';
import { copyOffset } from './steps';

/** The clipboard holds objects as the text of an AJR file, so they pass between tabs and can be kept anywhere. */
export function selectionAsText(state: EditorState): string {
  const picture = { ...selectionAsPicture(state), storageUnit: 'bp', settingsMode: 'none' } as const;
  return new TextDecoder().decode(writeDrawing(picture, DEFAULT_FORMAT));
}

/** The images that the selection links, which the text alone would not take to another tab. */
export function selectedImages(state: EditorState): ImageFiles {
  const links = linksIn(selectionAsPicture(state).root);
  return new Map([...state.imageFiles].filter(([name]) => links.includes(name)));
}

const MOST_PASTE_STEPS = 100;

/** Objects keep their place if it is in view, stepping aside from any that lie exactly there. */
function pasteOffset(state: EditorState, objects: readonly DrawingObject[]): Point {
  const [frame, area] = [frameAround(objects, contextOf(state)), visibleArea(state.view)];
  const first = frameAround(objects.slice(0, 1), contextOf(state));
  if (!frame || !first) return ORIGIN;
  const centres = memberNodes(state)
    .flatMap((node) => frameOf(node) ?? [])
    .map(centreOf);
  let by = overlap(frame, area) ? ORIGIN : subtract(centreOf(area), centreOf(frame));
  const isTaken = (): boolean => centres.some((centre) => coincide(centre, add(centreOf(first), by), 0.01));
  for (let step = 0; step < MOST_PASTE_STEPS && isTaken(); step++) by = add(by, copyOffset(state));
  return by;
}

const LOOKS_LIKE_A_DRAWING =
  /^\s*(AJR\s+\d\.\d\s|<svg[\s>:]|<\?xml|<!DOCTYPE svg|<!--[^]*<svg[\s>])|\\begin\{(tikz|pgf)picture\}/;
const LONGEST_LABEL = 10_000;

/** Pastes objects, SVG, an export that carries its drawing, or any other text as a label. */
export async function pasteText(editor: Editor, text: string, images: ImageFiles = new Map()): Promise<void> {
  if (!text.trim()) return;
  if (!LOOKS_LIKE_A_DRAWING.test(text)) {
    if (text.length > LONGEST_LABEL)
      throw new Error(`The text has ${text.length} characters, and a label may have ${LONGEST_LABEL}.`);
    const { styles, view, pointer } = editor.getState();
    const label = withSource(blankLabel(pointer ?? centreOf(visibleArea(view)), styles.label), text.trim());
    commit(editor, (snapshot) => insert(snapshot, [label]));
  } else {
    const [name, { typesetter }] = ['The pasted text', editor.getState().host];
    const opened = await openFile(new TextEncoder().encode(text), { name, typesetter });
    if (opened.images) return insertSvg(editor, name, opened);
    const { picture, warnings } = opened;
    const unknown = [...images].filter(([name]) => !editor.getState().imageFiles.has(name));
    if (unknown.length > 0) addImageFiles(editor, new Map(unknown));
    await loadNode(picture.root, contextOf(editor.getState()));
    commit(editor, insertCopies(picture.root.children, pasteOffset(editor.getState(), picture.root.children)));
    if (warnings.length > 0)
      notify(editor, { kind: 'warning', text: 'Pasted, with these remarks:', details: warnings });
  }
  editor.setState({ tool: 'select' });
}

export const copy = command({
  label: 'Copy',
  keys: ['Mod+C'],
  hasNativeKeys: true,
  enabled: hasSelection,
  run: (editor) => navigator.clipboard.writeText(selectionAsText(editor.getState())),
});

export const cut = command({
  label: 'Cut',
  keys: ['Mod+X'],
  hasNativeKeys: true,
  enabled: hasSelection,
  async run(editor) {
    await copy.run(editor);
    commit(editor, deleteSelection);
  },
});

export const paste = command({
  label: 'Paste',
  keys: ['Mod+V'],
  hasNativeKeys: true,
  async run(editor) {
    const [item] = await navigator.clipboard.read();
    if (item?.types.includes('text/plain')) await pasteText(editor, await (await item.getType('text/plain')).text());
    else if (item?.types.includes('image/png'))
      await insertImage(editor, 'image.png', await bytesOf(await item.getType('image/png')));
  },
});
