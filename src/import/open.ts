import { MAX_FILE_BYTES } from '../codec/limits';
import { isDrawing, readDrawing } from '../codec/read';
import type { Opened, OpenOptions } from './types';

/** The one way in for every file, in the editor and the command alike. A bad file gives a `FormatError`. */
export async function openFile(bytes: Uint8Array, options: OpenOptions): Promise<Opened> {
  if (!isDrawing(bytes) && bytes.length <= MAX_FILE_BYTES) {
    const { openExport } = await import('./openExport');
    const opened = await openExport(bytes, options);
    if (opened) return opened;
  }
  return readDrawing(bytes, options);
}
