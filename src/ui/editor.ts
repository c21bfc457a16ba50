import { createContext, use } from 'react';
import { useStore } from 'zustand';
import { shallow, useShallow } from 'zustand/shallow';
import { runCommand, type Command } from '../commands/command';
import type { Snapshot } from '../edit/snapshot';
import { loadPreferences, storePreferences } from '../storage/preferences';
import { createEditor, DEFAULT_PREFERENCES } from '../store/editor';
import type { EditorState, Preferences } from '../store/state';
import { createToolbox } from '../tools/toolbox';
import { createEditorHost } from './host/editorHost';

/** The one editor of this page. */
export const editor = createEditor(createEditorHost, loadPreferences(DEFAULT_PREFERENCES));
export const toolbox = createToolbox(editor);

const preferencesIn = (state: EditorState): Partial<Preferences> =>
  Object.fromEntries(Object.keys(DEFAULT_PREFERENCES).map((key) => [key, state[key as keyof Preferences]]));

editor.subscribe((state, previous) => {
  if (!shallow(preferencesIn(state), preferencesIn(previous))) storePreferences(preferencesIn(state));
});

/** A panel under this stays as it was when the typing of a label began, so that a key redraws only the canvas. */
export const IgnoresTyping = createContext(false);

const typingStarts = new WeakMap<Snapshot, EditorState>();

function withoutTyping(state: EditorState): EditorState {
  const base = state.labelEdit?.base;
  if (base && !typingStarts.has(base)) typingStarts.set(base, state);
  return (base && typingStarts.get(base)) ?? state;
}

/** A part of the state. An array or object is compared one level deep, so a selector may build one. */
export function useEditor<Part>(selector: (state: EditorState) => Part): Part {
  const ignoresTyping = use(IgnoresTyping);
  return useStore(
    editor,
    useShallow((state) => selector(ignoresTyping ? withoutTyping(state) : state)),
  );
}

/** Under `IgnoresTyping`, a label's words and size are out of date while this holds, and must not be shown. */
export const useIsLabelTyped = (): boolean => useEditor(({ labelEdit }) => labelEdit !== null);

export const run = (command: Command): void => void runCommand(editor, command);
