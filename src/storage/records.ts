import type { SettingsMode } from '../model/picture';
import type { FileFormat } from '../model/version';

// What the browser's database holds. Every later release has to read it: see docs/saving.md.

export const RECORD_VERSION = 1;

/** Names some bytes among those of one drawing: a run of objects, an image or a thumbnail. */
export type PartKey = number;

/** A run of objects; or a large group, as the group without members and then its members. */
export type Piece = PartKey | { readonly group: PartKey; readonly members: readonly Piece[] };

export interface StoredPicture {
  /** The picture without its objects. */
  readonly shell: PartKey;
  /** The shell holds all settings, whichever the file is to hold. */
  readonly settingsMode: SettingsMode;
  readonly members: readonly Piece[];
  readonly images: readonly (readonly [link: string, bytes: PartKey])[];
  readonly objectCount: number;
}

/** The drawing at one time. Edits that follow each other closely update the same state. */
export interface StoredState extends StoredPicture {
  readonly began: number;
  readonly time: number;
  /** The part comes a little later than the state, and may never come. No two states have the same key. */
  readonly thumbnail: PartKey;
}

export interface StoredFile {
  readonly name: string;
  readonly format: FileFormat;
  readonly handle: FileSystemFileHandle | null;
  readonly lastModified: number | null;
  readonly imagesBeside: readonly string[];
  /** Whether the file holds the latest state, an earlier one, or does not exist. */
  readonly standing: 'current' | 'behind' | 'none';
}

export interface DrawingRecord {
  readonly version: number;
  readonly id: string;
  /** Counts the writes, so that a tab can tell that another has written. */
  readonly revision: number;
  /** When it was last changed or opened. */
  readonly used: number;
  readonly nextKey: PartKey;
  readonly file: StoredFile;
  /** Oldest first, and at least one. */
  readonly states: readonly StoredState[];
}

export const latestState = ({ states }: DrawingRecord): StoredState => states.at(-1)!;

export const keysIn = (piece: Piece): PartKey[] =>
  typeof piece === 'number' ? [piece] : [piece.group, ...piece.members.flatMap(keysIn)];

export function keysOf({ states }: DrawingRecord): Set<PartKey> {
  return new Set(
    states.flatMap(({ shell, thumbnail, members, images }) => [
      shell,
      thumbnail,
      ...members.flatMap(keysIn),
      ...images.map(([, key]) => key),
    ]),
  );
}

/** Whether files hold the drawing and its images, so that the browser's copy is not the only one. */
export function isInFiles(record: DrawingRecord): boolean {
  const { standing, imagesBeside } = record.file;
  return standing === 'current' && latestState(record).images.every(([link]) => imagesBeside.includes(link));
}
