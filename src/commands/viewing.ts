import { changeSettings, withGuides } from '../edit/settings';
import type { Box } from '../geometry/box';
import { paperBox } from '../model/picture';
import { tiesOf } from '../model/ties';
import { hasSelection, sceneOf, selectionFrame } from '../store/derived';
import { commit } from '../store/history';
import type { Dialog, Dock, EditorState, Preferences, Theme } from '../store/state';
import { ACTUAL_SIZE, fitted, zoomed, type View } from '../store/view';
import { command, editing, type Command } from './command';

const ZOOM_STEP = Math.SQRT2;

const looking = (label: string, keys: string[], look: (state: EditorState) => View): Command => ({
  label,
  keys,
  anytime: true,
  run: (editor) => editor.setState((state) => ({ view: look(state) })),
});

const fitting = (label: string, keys: string, boxOf: (state: EditorState) => Box | null): Command =>
  looking(label, [keys], (state) => fitted(state.view, boxOf(state) ?? paperBox(state.picture)));

export const zoomIn = looking('Zoom in', ['Mod+=', 'Mod++'], ({ view }) => zoomed(view, ZOOM_STEP));
export const zoomOut = looking('Zoom out', ['Mod+-'], ({ view }) => zoomed(view, 1 / ZOOM_STEP));
export const actualSize = looking('Actual size', ['Mod+0'], ({ view }) => zoomed(view, ACTUAL_SIZE / view.scale));
export const fitDrawing = fitting('Fit drawing', 'Shift+1', (state) => sceneOf(state).box);
export const fitSelection: Command = { ...fitting('Fit selection', 'Shift+2', selectionFrame), enabled: hasSelection };
export const fitPage = fitting('Fit page', 'Shift+3', ({ picture }) => paperBox(picture));

const setting = (label: string, name: 'showGrid' | 'lockGrid' | 'showRulers', keys: string): Command => ({
  label,
  keys: [keys],
  checked: ({ picture }) => picture.settings[name],
  run: (editor) => commit(editor, changeSettings({ [name]: !editor.getState().picture.settings[name] })),
});

export const showGrid = setting('Show grid', 'showGrid', 'G');
export const lockGrid = setting('Lock to grid', 'lockGrid', 'Shift+G');
export const showRulers = setting('Show rulers', 'showRulers', 'Shift+R');

export const clearGuides = command({
  label: 'Remove guides',
  enabled: ({ picture }) => tiesOf(picture.root).guides.length > 0,
  run: editing(withGuides([])),
});

/** A preference that goes back and forth between two values. */
function toggling<Name extends keyof Preferences>(
  label: string,
  name: Name,
  on: Preferences[Name],
  off: Preferences[Name],
  ...keys: string[]
): Command {
  return {
    label,
    keys,
    anytime: true,
    checked: (state) => state[name] === on,
    run: (editor) => editor.setState((state) => ({ [name]: state[name] === on ? off : on })),
  };
}

const docking = (label: string, dock: Dock, ...keys: string[]): Command => toggling(label, 'dock', dock, null, ...keys);

export const snapToObjects = toggling('Snap to objects', 'snapToObjects', true, false, 'S');
export const typesetLabels = toggling('Typeset labels', 'labelView', 'typeset', 'plain', 'Shift+T');
export const keepTool = toggling('Keep tool after drawing', 'keepTool', true, false, 'Q');
export const showObjects = toggling('Object list', 'showObjects', true, false, 'O');
export const showInspector = toggling('Inspector', 'showInspector', true, false, 'Shift+I');
export const showCode = docking('TikZ code', 'code', 'K');
export const showPreamble = docking('Preamble', 'preamble');

const theming = (label: string, theme: Theme): Command => toggling(label, 'theme', theme, theme);

export const THEMES = [
  theming('Theme of the system', 'system'),
  theming('Light theme', 'light'),
  theming('Dark theme', 'dark'),
];

const asking = (label: string, dialog: Dialog, keys: string): Command => ({
  label,
  keys: [keys],
  run: (editor) => editor.setState({ dialog }),
});

export const palette = asking('Find a command…', { kind: 'palette' }, 'Mod+K');
export const shortcuts = asking('Keyboard shortcuts', { kind: 'shortcuts' }, '?');

export const licences = command({
  label: 'Licences',
  run: () => void window.open('licences.txt', '_blank', 'noopener'),
});
