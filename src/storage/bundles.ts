import { zipSync } from 'fflate';
import { baseName } from '../model/fileNames';
import { wasCancelled } from './files';

/** Files that belong together, such as a figure and its images, by relative paths with forward slashes. */
export type Bundle = ReadonlyMap<string, Uint8Array>;

/** A name that every file system takes, and that is not a path. */
export const safeName = (name: string): string =>
  name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-').replace(/^\s+|[\s.]+$/g, '') || 'file';

const staysInside = (path: string): boolean => path.split('/').every((part) => part === safeName(part));

/**
 * Gives each link a path of its own in a bundle. A link that leads down from the folder keeps its path. One that is
 * absolute or leads upwards keeps only its name.
 */
export function bundlePaths(reserved: readonly string[] = []): (link: string) => string {
  const paths = new Map<string, string>();
  // Most file systems ignore case.
  const taken = new Set(reserved.map((path) => path.toLowerCase()));
  return (link) => {
    const known = paths.get(link);
    if (known) return known;
    const relative = link.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
    const wanted = staysInside(relative) ? relative : safeName(baseName(link));
    let path = wanted;
    for (let n = 2; taken.has(path.toLowerCase()); n++) path = wanted.replace(/(\.[^./]*)?$/, `-${n}$1`);
    taken.add(path.toLowerCase());
    paths.set(link, path);
    return path;
  };
}

function checkPaths(bundle: Bundle): void {
  const stray = [...bundle.keys()].find((path) => !staysInside(path));
  if (stray !== undefined) throw new Error(`“${stray}” is not a path inside a folder.`);
}

export function zipOf(bundle: Bundle): Uint8Array {
  checkPaths(bundle);
  return zipSync(Object.fromEntries(bundle));
}

type FolderPicker = (options: { mode: 'readwrite' }) => Promise<FileSystemDirectoryHandle>;

const folderPicker = (): FolderPicker | undefined =>
  (globalThis as { showDirectoryPicker?: FolderPicker }).showDirectoryPicker;

/** Null if the user thinks better of it. */
export async function chooseFolder(): Promise<FileSystemDirectoryHandle | null> {
  try {
    return (await folderPicker()?.({ mode: 'readwrite' })) ?? null;
  } catch (error) {
    if (wasCancelled(error)) return null;
    throw error;
  }
}

async function fileAt(root: FileSystemDirectoryHandle, path: string, create: boolean): Promise<FileSystemFileHandle> {
  let folder = root;
  for (const name of path.split('/').slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create });
  return folder.getFileHandle(baseName(path), { create });
}

async function holdsOther(folder: FileSystemDirectoryHandle, path: string, bytes: Uint8Array): Promise<boolean> {
  try {
    const file = await (await fileAt(folder, path, false)).getFile();
    return file.size !== bytes.length || new Uint8Array(await file.arrayBuffer()).some((byte, i) => byte !== bytes[i]);
  } catch (error) {
    if (error instanceof DOMException && error.name === 'NotFoundError') return false;
    throw error;
  }
}

/** The files that writing the bundle would replace with something else. A folder picker gives no warning of that. */
export async function replacedIn(folder: FileSystemDirectoryHandle, bundle: Bundle): Promise<string[]> {
  const replaced: string[] = [];
  for (const [path, bytes] of bundle) if (await holdsOther(folder, path, bytes)) replaced.push(path);
  return replaced;
}

export async function writeInto(folder: FileSystemDirectoryHandle, bundle: Bundle): Promise<void> {
  checkPaths(bundle);
  for (const [path, bytes] of bundle) {
    const stream = await (await fileAt(folder, path, true)).createWritable();
    await stream.write(bytes as Uint8Array<ArrayBuffer>);
    await stream.close();
  }
}
