// A tab holds a lock on the drawing that it shows. Browsers have locks only on secure pages; on others every claim
// succeeds, and the revision in each record keeps tabs apart.

export type Release = () => void;

const PREFIX = 'ajar.drawing.';
const TAB = 'ajar.tab';

const locks = (): LockManager | undefined => globalThis.navigator?.locks;

function hold(name: string, options: LockOptions): Promise<Release | null> {
  return new Promise((resolve) => {
    const unguarded = (): void => resolve(() => undefined);
    const request = locks()?.request(name, options, (lock) =>
      lock ? new Promise<void>((release) => resolve(release)) : resolve(null),
    );
    if (request) request.catch(() => (options.signal?.aborted ? resolve(null) : unguarded()));
    else unguarded();
  });
}

async function heldNames(): Promise<string[]> {
  const snapshot = await locks()
    ?.query()
    .catch(() => undefined);
  return snapshot?.held?.map(({ name = '' }) => name) ?? [];
}

/** Null if another tab has the drawing, and does not let go within `patience` ms. */
export const claimDrawing = (id: string, patience = 0): Promise<Release | null> =>
  hold(PREFIX + id, patience > 0 ? { signal: AbortSignal.timeout(patience) } : { ifAvailable: true });

/** The ids of the drawings that any tab shows, this one included. */
export async function claimedDrawings(): Promise<Set<string>> {
  return new Set(
    (await heldNames()).filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length)),
  );
}

export const announceTab = (): void => void hold(TAB, { mode: 'shared' });

export const hasOtherTabs = async (): Promise<boolean> => (await heldNames()).filter((name) => name === TAB).length > 1;
