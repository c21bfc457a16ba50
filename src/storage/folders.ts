import { directoryOpen } from 'browser-fs-access';
import { wasCancelled, type GivenFile } from './files';

// Files that come in folders.

/** So that a whole disk, dropped by mistake, is refused rather than read. */
const MOST_FILES = 10_000;

const isSkipped = ({ name }: { name: string }): boolean => name.startsWith('.') || name === 'node_modules';

/** Asks for a folder, and gives the files in and below it. Null if the user thinks better of it. */
export async function chooseFolderOfFiles(): Promise<GivenFile[] | null> {
  try {
    const found = await directoryOpen({ recursive: true, skipDirectory: isSkipped });
    return found
      .filter((file) => file instanceof File)
      .map((file) => Object.assign(file, { inFolder: file.webkitRelativePath }));
  } catch (error) {
    if (wasCancelled(error)) return null;
    throw error;
  }
}

async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch.filter((entry) => !isSkipped(entry));
  }
}

const missing = (): undefined => undefined;

/** Every browser has entries, which can only be read. Some have handles too, with which a drawing is saved in place. */
async function collect(
  folder: FileSystemEntry,
  handle: FileSystemDirectoryHandle | undefined,
  found: GivenFile[],
): Promise<void> {
  for await (const entry of entriesOf(folder as FileSystemDirectoryEntry)) {
    if (entry.isDirectory) {
      await collect(entry, await handle?.getDirectoryHandle(entry.name).catch(missing), found);
      continue;
    }
    if (found.length === MOST_FILES)
      throw new Error(`The folder has more than ${MOST_FILES} files. Give a smaller one.`);
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    const inFolder = entry.fullPath.slice(1);
    found.push(Object.assign(file, { inFolder, handle: await handle?.getFileHandle(entry.name).catch(missing) }));
  }
}

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> };

async function filesOf(item: DroppedItem): Promise<GivenFile[]> {
  const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
  if (!file) return [];
  const handle = (await item.getAsFileSystemHandle?.().catch(missing)) ?? undefined;
  if (!entry?.isDirectory) return [Object.assign(file, { handle: handle as FileSystemFileHandle | undefined })];
  const found: GivenFile[] = [];
  await collect(entry, handle as FileSystemDirectoryHandle | undefined, found);
  return found;
}

/** The files of a drop, with those in its folders. It must be called while the event lasts. */
export const filesIn = async (data: DataTransfer): Promise<GivenFile[]> =>
  (await Promise.all([...data.items].map(filesOf))).flat();
