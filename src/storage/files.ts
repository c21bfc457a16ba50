import { fileOpen, fileSave, supported, type FileWithHandle } from 'browser-fs-access';

/** A file that the user gave, with the means to write it again where the browser has them. */
export type GivenFile = FileWithHandle;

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

/** The files of a drop or a paste. It must be called while the event lasts. */
export function filesIn(data: DataTransfer): Promise<GivenFile[]> {
  const given = [...data.items].flatMap((item) => {
    const file = item.getAsFile();
    const handle =
      file && (item as { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> }).getAsFileSystemHandle?.();
    return file ? [{ file, handle: Promise.resolve(handle).catch(() => null) }] : [];
  });
  return Promise.all(
    given.map(async ({ file, handle }) => {
      const found = await handle;
      return found?.kind === 'file' ? Object.assign(file, { handle: found as FileSystemFileHandle }) : file;
    }),
  );
}

export const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export const blobOf = (bytes: Uint8Array, type: string): Blob => new Blob([bytes as Uint8Array<ArrayBuffer>], { type });

const URL_LIFETIME_MS = 60_000;

export function download(name: string, bytes: Uint8Array, type = 'application/octet-stream'): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(blobOf(bytes, type)),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

export interface Written {
  readonly name: string;
  /** Null if the file was downloaded. */
  readonly handle: FileSystemFileHandle | null;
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
  let hasPlace = handle !== null;
  try {
    if (supported) {
      const options = { fileName: name, extensions: [name.slice(name.lastIndexOf('.'))], description: 'Drawing' };
      const written = await fileSave(
        blobOf(bytes, 'application/octet-stream'),
        options,
        handle,
        false,
        () => void (hasPlace = true),
      );
      if (written) return { name: written.name, handle: written };
    }
  } catch (error) {
    if (wasCancelled(error) && !hasPlace) return null;
    // A picker that will not open is no reason to go without the file.
    if (hasPlace) throw error;
  }
  download(name, bytes);
  return { name, handle: null };
}
