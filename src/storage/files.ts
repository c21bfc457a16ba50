import { fileOpen, fileSave, supported, type FileWithHandle } from 'browser-fs-access';
import { MAX_FILE_BYTES } from '../codec/limits';
import { chunksOf } from './slices';

/** A file that the user gave, with the means to write it again where the browser has them. */
export type GivenFile = FileWithHandle & {
  /** If it came in a folder, its path from that folder's name on. */
  readonly inFolder?: string;
};

export const pathOf = ({ inFolder, name }: GivenFile): string => inFolder ?? name;

export const hasFolderAccess = (): boolean => 'showDirectoryPicker' in globalThis;

export const wasCancelled = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';

/** Asks for files. The list is empty if the user thinks better of it. */
export async function chooseFiles(description: string, extensions: readonly string[]): Promise<GivenFile[]> {
  try {
    return await fileOpen({
      description,
      extensions: extensions.map((extension) => `.${extension}`),
      mimeTypes: ['application/octet-stream'],
      multiple: true,
    });
  } catch (error) {
    if (wasCancelled(error)) return [];
    throw error;
  }
}

export const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export async function readGiven(file: File): Promise<Uint8Array> {
  if (file.size > MAX_FILE_BYTES)
    throw new Error(`${file.name} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  return bytesOf(file).catch((error: Error) => {
    throw new Error(`${file.name} could not be read: ${error.message}`, { cause: error });
  });
}

export const blobOf = (bytes: Uint8Array, type: string): Blob => new Blob([bytes as Uint8Array<ArrayBuffer>], { type });

/** The same for bytes that may be many. */
export async function blobInSlices(bytes: Uint8Array, type = 'application/octet-stream'): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunksOf(bytes)) parts.push(blobOf(chunk, type));
  return new Blob(parts, { type });
}

const URL_LIFETIME_MS = 60_000;

export function download(name: string, content: Uint8Array | Blob, type = 'application/octet-stream'): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(content instanceof Blob ? content : blobOf(content, type)),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

export interface Written {
  readonly name: string;
  /** Null if the file was downloaded. */
  readonly handle: FileSystemFileHandle | null;
  readonly lastModified: number | null;
}

type GuardedHandle = FileSystemFileHandle & {
  requestPermission?: (access: { mode: 'readwrite' }) => Promise<PermissionState>;
};

/** A handle loses its leave to write with each visit, and a browser asks for it only just after the user's gesture. */
export async function askToWrite(handle: GuardedHandle | null): Promise<void> {
  const permission = await handle?.requestPermission?.({ mode: 'readwrite' });
  if (permission && permission !== 'granted') throw new DOMException('Permission was refused.', 'NotAllowedError');
}

/** Whether the user's last gesture is recent enough for a save picker to open. */
export const mayOpenPicker = (): boolean => supported && navigator.userActivation.isActive;

/** Whether something else has written the file. */
export async function hasChanged({ handle, lastModified }: Written): Promise<boolean> {
  if (!handle) return false;
  // A file that has gone has nothing to lose, and writing asks where it should now be.
  const now = await handle.getFile().catch(() => null);
  return now !== null && lastModified !== null && now.lastModified !== lastModified;
}

/**
 * Writes over the file that `handle` stands for, or else asks where to write. A browser that can do neither downloads
 * the file. Null if the user thinks better of it.
 */
export async function writeFile(
  name: string,
  bytes: Uint8Array,
  handle: FileSystemFileHandle | null,
): Promise<Written | null> {
  const isThere = await handle?.getFile().then(
    () => true,
    () => false,
  );
  const blob = await blobInSlices(bytes);
  let hasPlace = isThere === true;
  try {
    if (supported) {
      const options = { fileName: name, extensions: [name.slice(name.lastIndexOf('.'))], description: 'Drawing' };
      const written = await fileSave(blob, options, isThere ? handle : null, false, () => void (hasPlace = true));
      if (written) return { name: written.name, handle: written, lastModified: (await written.getFile()).lastModified };
    }
  } catch (error) {
    if (wasCancelled(error) && !hasPlace) return null;
    // A picker that will not open is no reason to go without the file.
    if (hasPlace) throw error;
  }
  download(name, blob);
  return { name, handle: null, lastModified: null };
}
