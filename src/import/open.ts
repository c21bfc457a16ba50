import { MAX_FILE_BYTES } from '../codec/limits';
import { isDrawing, readDrawing } from '../codec/read';
import type { Picture } from '../model/picture';
import type { FileFormat } from '../model/version';

export interface OpenOptions {
  /** For messages. What a file is, is told from its content. */
  readonly name: string;
  /** For AJR that does not name its character set, or names the wrong one. */
  readonly charset?: string;
}

export interface Opened {
  readonly picture: Picture;
  /** Null if the file is not itself a drawing file, so that saving must not write over it. */
  readonly format: FileFormat | null;
  readonly warnings: readonly string[];
}

/** The one way in for every file, in the editor and the command alike. A bad file gives a `FormatError`. */
export async function openFile(bytes: Uint8Array, options: OpenOptions): Promise<Opened> {
  if (!isDrawing(bytes) && bytes.length <= MAX_FILE_BYTES) {
    const { openExport } = await import('./openExport');
    const opened = openExport(bytes, options.name);
    if (opened) return opened;
  }
  return readDrawing(bytes, options);
}
