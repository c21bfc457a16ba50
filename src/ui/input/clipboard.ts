import { copy, cut, paste, pasteText, selectedImages, selectionAsText } from '../../commands/clipboard';
import { isEnabled } from '../../commands/command';
import { takeFiles } from '../../commands/opening';
import { deleteSelection } from '../../edit/arrange';
import { centreOf } from '../../geometry/box';
import { commit } from '../../store/history';
import type { ImageFiles } from '../../store/state';
import { visibleArea } from '../../store/view';
import { editor, run } from '../editor';
import { isInOverlay, isInTextField } from './focus';

// The clipboard's own events need no permission, and come whatever the keyboard's layout.

/** Beside the text: the linked images, as JSON pairs of a name and a string with one character for each byte. */
const IMAGES_TYPE = 'application/x-ajar-images-1';

const packImages = (images: ImageFiles): string =>
  JSON.stringify(
    [...images].map(([name, bytes]) => [name, Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')]),
  );

const unpackImages = (packed: string): ImageFiles =>
  new Map(
    (JSON.parse(packed || '[]') as [string, string][]).map(([name, data]) => [
      name,
      Uint8Array.from(data, (unit) => unit.charCodeAt(0)),
    ]),
  );

const isForDrawing = (event: ClipboardEvent): boolean => !isInTextField(event) && !isInOverlay(event);

function onCopy(event: ClipboardEvent): void {
  const [state, data] = [editor.getState(), event.clipboardData];
  const hasSelectedText = document.getSelection()?.isCollapsed === false;
  if (!data || !isForDrawing(event) || hasSelectedText || !isEnabled(copy, state)) return;
  event.preventDefault();
  run({
    ...(event.type === 'cut' ? cut : copy),
    run() {
      data.setData('text/plain', selectionAsText(state));
      const images = selectedImages(state);
      if (images.size > 0) data.setData(IMAGES_TYPE, packImages(images));
      if (event.type === 'cut') commit(editor, deleteSelection);
    },
  });
}

function onPaste(event: ClipboardEvent): void {
  const data = event.clipboardData;
  if (!data || !isForDrawing(event)) return;
  event.preventDefault();
  const [files, text, images] = [[...data.files], data.getData('text/plain'), data.getData(IMAGES_TYPE)];
  run({
    ...paste,
    run: () =>
      files.length > 0
        ? takeFiles(editor, files, centreOf(visibleArea(editor.getState().view)))
        : pasteText(editor, text, unpackImages(images)),
  });
}

export function listenToClipboard(): void {
  document.addEventListener('copy', onCopy);
  document.addEventListener('cut', onCopy);
  document.addEventListener('paste', onPaste);
}
