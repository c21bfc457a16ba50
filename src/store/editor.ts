import { createStore } from 'zustand/vanilla';
import { STRAIGHT } from '../edit/diagram/connect';
import { DEFAULT_STYLES } from '../edit/style';
import { blankDocument } from './document';
import { settleWhenLoaded } from './loading';
import type { Editor, EditorState, ImageFiles, Preferences } from './state';
import { ACTUAL_SIZE } from './view';

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  showObjects: false,
  showInspector: true,
  dock: null,
  labelView: 'typeset',
  snapToObjects: true,
  keepTool: false,
};

export function createEditor(createHost: EditorState['createHost'], preferences: Partial<Preferences> = {}): Editor {
  const imageFiles: ImageFiles = new Map();
  const editor = createStore<EditorState>(() => ({
    ...DEFAULT_PREFERENCES,
    ...preferences,
    ...blankDocument(),
    pointer: null,
    pointerByKeys: false,
    isSpaceDown: false,
    styles: DEFAULT_STYLES,
    copiedStyles: null,
    route: STRAIGHT,
    polygonSides: 6,
    view: { x: 0, y: 0, scale: ACTUAL_SIZE, width: 0, height: 0 },
    imageFiles,
    host: createHost(imageFiles),
    createHost,
    arrivals: 0,
    isRestoring: false,
    dialog: null,
    notices: [],
  }));
  settleWhenLoaded(editor);
  return editor;
}
