import { offerKeyToTool } from '../../canvas/keyInput';
import { redo, undo } from '../../commands/editing';
import { exportFigure, open, save, saveAs } from '../../commands/file';
import type { KeyPress } from '../../commands/keys';
import { commandFor } from '../../commands/registry';
import { palette } from '../../commands/viewing';
import { editor, run, toolbox } from '../editor';
import { isInOverlay, isInPopover, isInTextField, isOnCanvas, originOf } from './focus';

/** A text field keeps its own keys, but has no use for these. */
const THROUGH_TEXT_FIELDS = [save, saveAs, open, exportFigure, palette];

/** The keys with which a button, a list or a slider is worked. */
const CONTROL_KEYS = /^(Enter| |Arrow\w+|Page\w+|Home|End)$/;

const pressOf = (event: KeyboardEvent): KeyPress => ({
  key: event.key,
  code: event.code,
  mod: event.ctrlKey || event.metaKey,
  shift: event.shiftKey,
  alt: event.altKey,
  altGraph: event.getModifierState('AltGraph'),
});

/** Says whether the key was used. */
function answer(event: KeyboardEvent): boolean {
  const press = pressOf(event);
  if (!press.mod && isInTextField(event)) return false;
  const command = commandFor(press, editor.getState());
  // What is picked in a popover changes the drawing at once, so it can be taken back from there.
  const isUndoing = (command === undo || command === redo) && isInPopover(event);
  if (isInTextField(event) || (isInOverlay(event) && !isUndoing)) {
    if (!command || !THROUGH_TEXT_FIELDS.includes(command)) return false;
    if (editor.getState().dialog) return true;
    // Leaving the field makes it hand over what was typed.
    (originOf(event) as HTMLElement).blur();
  } else if (!isOnCanvas(event) && CONTROL_KEYS.test(event.key) && !press.mod) {
    return false;
  } else if (offerKeyToTool(editor, toolbox, press)) {
    return true;
  } else if (event.key === ' ') {
    if (!event.repeat) editor.setState({ isSpaceDown: true });
    return true;
  }
  if (command) run(command);
  return command !== undefined;
}

export function listenToKeys(): void {
  const releaseSpace = (): void => editor.setState({ isSpaceDown: false });
  window.addEventListener('keydown', (event) => {
    // Some browsers send a key event with no key when they fill in a field.
    if (event.key && !event.defaultPrevented && !event.isComposing && answer(event)) event.preventDefault();
  });
  window.addEventListener('keyup', ({ key }) => key === ' ' && releaseSpace());
  window.addEventListener('blur', releaseSpace);
}
