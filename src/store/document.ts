import { withSettings } from '../edit/settings';
import { point } from '../geometry/point';
import { squareGrid } from '../model/grid';
import { createPicture, DEFAULT_SETTINGS, paperBox, STORED_TOOLS, type Picture } from '../model/picture';
import { DEFAULT_FORMAT } from '../model/version';
import { sceneOf } from './derived';
import { loaded } from './loading';
import type { DocumentState, DrawingFile, Editor, EditorState, ImageFiles } from './state';
import { ACTUAL_SIZE, fitted, panned, toScreen, zoomed, type View } from './view';

export const UNTITLED: DrawingFile = {
  name: 'Untitled.ajr',
  format: DEFAULT_FORMAT,
  handle: null,
  lastModified: null,
  imagesBeside: [],
  saved: null,
};

/** Centimetres, because they are TikZ's own unit. */
export const blankPicture = (): Picture => ({
  ...createPicture(),
  storageUnit: 'cm',
  settings: { ...DEFAULT_SETTINGS, showGrid: true, grid: squareGrid('cm', 1, 4) },
});

let openings = 0;

function documentState(picture: Picture, file: DrawingFile): DocumentState {
  return {
    picture,
    opening: ++openings,
    file,
    keeping: 'idle',
    scope: [],
    selection: [],
    past: [],
    future: [],
    before: null,
    mergeKey: null,
    unsettled: [],
    tool: picture.settings.tool,
    points: null,
    labelEdit: null,
    lift: null,
    feedback: {},
    typedEntry: null,
    layoutMode: null,
    layoutPage: null,
    shapePreview: null,
  };
}

export const blankDocument = (): DocumentState => documentState(blankPicture(), UNTITLED);

const TOP_MARGIN = 56;

/** A drawing is shown whole and large. An empty page is shown from its top, at a size to draw on. */
export function openingView(state: EditorState): View {
  const { box } = sceneOf(state);
  if (box) return fitted(state.view, box, 2 * ACTUAL_SIZE);
  const paper = paperBox(state.picture);
  const whole = fitted(state.view, { ...paper, maxY: 1 }, 1.5 * ACTUAL_SIZE);
  // Smaller than life, a 10 pt label is hard to read.
  const view = zoomed(whole, Math.max(1, ACTUAL_SIZE / whole.scale), toScreen(whole, point(0, 0)));
  return panned(view, point(0, TOP_MARGIN - toScreen(view, point(0, 0)).y));
}

/** Puts another drawing in the editor, with no history. A `host` that is given must be one for `imageFiles`. */
export function showDocument(
  editor: Editor,
  picture: Picture,
  file: DrawingFile,
  imageFiles: ImageFiles = new Map(),
  host = editor.getState().createHost(imageFiles),
): void {
  editor.setState({ ...documentState(picture, file), imageFiles, host });
  const view = openingView(editor.getState());
  editor.setState({ view });
  // Labels have no extent until their fonts arrive, so the view is fitted again unless the user has moved on.
  void loaded(editor).then(() =>
    editor.setState((state) => (state.view === view && state.picture === picture ? { view: openingView(state) } : {})),
  );
}

export function addImageFiles(editor: Editor, files: ImageFiles): void {
  editor.setState(({ imageFiles: known, createHost }) => {
    const imageFiles = new Map([...known, ...files]);
    return { imageFiles, host: createHost(imageFiles) };
  });
}

/** The picture with the current tool in its settings. A tool that the format lacks is stored as Select. */
export function pictureToSave({ picture, tool }: EditorState): Picture {
  return withSettings(picture, { tool: STORED_TOOLS.find((stored) => stored === tool) ?? 'select' });
}
