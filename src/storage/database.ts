import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { keysOf, RECORD_VERSION, type DrawingRecord, type PartKey } from './records';

interface Schema extends DBSchema {
  drawings: { key: string; value: DrawingRecord };
  parts: { key: [id: string, key: PartKey]; value: Uint8Array };
}

const DATABASE_VERSION = 1;
const BOTH_STORES = ['drawings', 'parts'] as const;

let connection: Promise<IDBPDatabase<Schema>> | null = null;

/** A connection that has failed or been closed is made again when it is next needed. */
async function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => void (connection = null);
  try {
    return await (connection ??= openDB<Schema>('ajar', DATABASE_VERSION, {
      upgrade(created) {
        created.createObjectStore('drawings', { keyPath: 'id' });
        created.createObjectStore('parts');
      },
      blocking(_current, _wanted, { target }) {
        (target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    }));
  } catch (error) {
    forget();
    throw error;
  }
}

/** The latest first. Those that a later release wrote are left alone. */
export async function listRecords(): Promise<DrawingRecord[]> {
  const records = await (await database()).getAll('drawings');
  return records.filter(({ version }) => version <= RECORD_VERSION).sort((a, b) => b.used - a.used);
}

export async function readRecord(id: string): Promise<DrawingRecord | undefined> {
  const record = await (await database()).get('drawings', id);
  if (record && record.version > RECORD_VERSION) throw new Error('It was stored by a later release of Ajar.');
  return record;
}

export const readPart = async (id: string, key: PartKey): Promise<Uint8Array | undefined> =>
  (await database()).get('parts', [id, key]);

/**
 * Writes the record and its new parts and drops the parts that it no longer needs, all or nothing. False, with nothing
 * written, if what is stored is not the revision before this one.
 */
export async function writeRecord(record: DrawingRecord, added: ReadonlyMap<PartKey, Uint8Array>): Promise<boolean> {
  const transaction = (await database()).transaction(BOTH_STORES, 'readwrite');
  const [drawings, parts] = [transaction.objectStore('drawings'), transaction.objectStore('parts')];

  async function write(): Promise<boolean> {
    const before = await drawings.get(record.id);
    if ((before?.revision ?? 0) !== record.revision - 1) return false;
    const needed = keysOf(record);
    // One request at a time: each copies its bytes, and the page runs in between.
    for (const key of before ? keysOf(before) : []) if (!needed.has(key)) await parts.delete([record.id, key]);
    for (const [key, bytes] of added) await parts.put(ownBuffer(bytes), [record.id, key]);
    await drawings.put(record);
    return true;
  }

  const [written, done] = await Promise.allSettled([
    write().catch((error: unknown) => {
      // A request that throws, unlike one that fails, would let the earlier ones be committed.
      transaction.abort();
      throw error;
    }),
    transaction.done,
  ]);
  if (written.status === 'rejected') throw transaction.error ?? written.reason;
  if (done.status === 'rejected') throw transaction.error ?? done.reason;
  return written.value;
}

/** A view is stored with the whole of its buffer. */
const ownBuffer = (bytes: Uint8Array): Uint8Array => (bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice());

/** Does nothing if the state has gone in the meantime. */
export async function writeThumbnail(id: string, key: PartKey, png: Uint8Array): Promise<void> {
  const transaction = (await database()).transaction(BOTH_STORES, 'readwrite');
  async function write(): Promise<void> {
    const record = await transaction.objectStore('drawings').get(id);
    if (record?.states.some(({ thumbnail }) => thumbnail === key))
      await transaction.objectStore('parts').put(png, [id, key]);
  }
  await Promise.all([write(), transaction.done]);
}

export async function deleteRecord(id: string): Promise<void> {
  const transaction = (await database()).transaction(BOTH_STORES, 'readwrite');
  await Promise.all([
    transaction.objectStore('drawings').delete(id),
    transaction.objectStore('parts').delete(IDBKeyRange.bound([id, 0], [id, Infinity])),
    transaction.done,
  ]);
}

const BLOCKED = 'The browser does not let this page store anything.';

const REASONS: Readonly<Record<string, string>> = {
  QuotaExceededError: 'The browser’s storage is full.',
  SecurityError: BLOCKED,
  InvalidStateError: BLOCKED,
  VersionError: 'A later release of Ajar has taken over the storage.',
};

/** Why the database failed, as a sentence. */
export function storageProblem(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return globalThis.indexedDB ? (REASONS[error.name] ?? error.message) : BLOCKED;
}
