import { deleteRecord, listRecords, readPart, readRecord, writeRecord } from './database';
import type { Control } from './jobs/control';
import { claimDrawing, claimedDrawings, type Release } from './locks';
import { emptyIndex, join, split, type Contents, type PartIndex, type Split } from './parts';
import {
  isInFiles,
  keysIn,
  latestState,
  RECORD_VERSION,
  type DrawingRecord,
  type PartKey,
  type StoredFile,
} from './records';
import { isWorthKeeping, surplusOf, thinned } from './retention';

export interface Work extends Contents {
  readonly file: StoredFile;
}

const randomId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

const areSame = (a: Contents, b: Contents): boolean => a.picture === b.picture && a.images === b.images;

/** One drawing's place in the browser's storage. Await each call before the next. */
export class KeptDrawing {
  /** What is stored, as far as this tab knows. Null until the first write. */
  record: DrawingRecord | null = null;
  /** Ends this tab's claim on the record. */
  claim: Release | null = null;
  private index: PartIndex = emptyIndex();
  /** What the latest state holds. */
  private contents: Contents | null = null;
  /** The state in which a drawing was opened is never updated, so that one can always go back to it. */
  private isOpeningState = true;

  /** Reads the latest state, or the one whose thumbnail has the key `state`. A copy gets a record of its own. */
  static async open(
    id: string,
    options: { state?: PartKey; isCopy?: boolean; control?: Control } = {},
  ): Promise<{ kept: KeptDrawing; work: Work }> {
    const record = await readRecord(id);
    const state = record?.states.findLast(({ thumbnail }) => thumbnail === (options.state ?? thumbnail));
    if (!record || !state) throw new Error('It is no longer kept in this browser.');
    const partCount = 1 + state.members.flatMap(keysIn).length + state.images.length;
    let partsRead = 0;
    const { index, ...contents } = await join(state, async (key) => {
      options.control?.signal.throwIfAborted();
      options.control?.report({ step: 'Reading the stored drawing', fraction: partsRead++ / partCount });
      const bytes = await readPart(id, key);
      if (!bytes) throw new Error('A part of it is missing from the browser’s storage.');
      return bytes;
    });

    const kept = new KeptDrawing();
    const { file } = record;
    if (options.isCopy) {
      const name = file.name.replace(/(\.[^.]*)?$/, ' copy$1');
      const copy: StoredFile = { ...file, name, handle: null, lastModified: null, imagesBeside: [], standing: 'none' };
      return { kept, work: { ...contents, file: copy } };
    }
    const isLatest = state === latestState(record);
    kept.record = record;
    kept.index = index;
    kept.contents = isLatest ? contents : null;
    const standing = isLatest || file.standing === 'none' ? file.standing : 'behind';
    return { kept, work: { ...contents, file: { ...file, standing } } };
  }

  /** If the record has been changed or deleted from elsewhere, the work goes into a new one. */
  async store(work: Work, now = Date.now()): Promise<DrawingRecord> {
    const before = this.record ?? (await this.startRecord(work.file));
    const isEdited = !this.contents || !areSame(this.contents, work);
    const { states, nextKey, added, index } = isEdited
      ? await this.advance(before, work, now)
      : { ...before, added: new Map<PartKey, Uint8Array>(), index: this.index };
    const record = { ...before, revision: before.revision + 1, used: now, file: work.file, states, nextKey };

    if (!(await writeRecord(record, added))) {
      [this.record, this.contents, this.index] = [null, null, emptyIndex()];
      return this.store(work, now);
    }
    if (isEdited) this.isOpeningState = before.states.length === 0 || !this.contents;
    [this.record, this.contents, this.index] = [record, work, index];
    return record;
  }

  /** Lets other tabs have the drawing. */
  close(): void {
    this.claim?.();
    this.claim = null;
  }

  private async startRecord(file: StoredFile): Promise<DrawingRecord> {
    const id = randomId();
    this.close();
    this.claim = await claimDrawing(id);
    return { version: RECORD_VERSION, id, revision: 0, used: 0, nextKey: 0, file, states: [] };
  }

  private async advance(
    before: DrawingRecord,
    contents: Contents,
    now: number,
  ): Promise<Pick<DrawingRecord, 'states' | 'nextKey'> & Omit<Split, 'stored'>> {
    const { stored, added, index } = await split(contents, this.index, before.nextKey + 1);
    const last = before.states.at(-1);
    const states =
      !last || this.isOpeningState || isWorthKeeping(last, stored.objectCount, now)
        ? thinned([...before.states, { ...stored, began: now, time: now, thumbnail: before.nextKey }])
        : before.states.with(-1, { ...last, ...stored, time: now });
    return { states, nextKey: before.nextKey + 1 + added.size, added, index };
  }
}

/** For a new record: forgets the oldest drawings that are safe in files, and asks the browser never to evict the rest. */
export async function makeRoom(added: DrawingRecord): Promise<void> {
  const claimed = await claimedDrawings();
  for (const { id } of surplusOf(await listRecords())) if (!claimed.has(id)) await deleteRecord(id);
  if (!isInFiles(added)) await navigator.storage.persist();
}
