import type { DrawingRecord } from './records';

// Small notes that outlast a reload. Where the browser refuses them, each visit is like a first one.

const SHOWN = 'ajar.shown.1';
const ON_TRIAL = 'ajar.on-trial.1';

function attempt<Value>(access: () => Value): Value | null {
  try {
    return access();
  } catch {
    return null;
  }
}

/** The id of the drawing that this tab showed: empty for a blank page, and null in a new tab. */
export const lastShown = (): string | null => attempt(() => sessionStorage.getItem(SHOWN));

export const noteShown = (id: string): void => void attempt(() => sessionStorage.setItem(SHOWN, id));

/**
 * Whether the editor stopped just after it opened this drawing. Opening writes the record once, so any later revision
 * shows that the editor lived on, even if a killed browser never took the note off its disk.
 */
export function failedTrial({ id, revision }: DrawingRecord): boolean {
  const opened = attempt(() => localStorage.getItem(`${ON_TRIAL}.${id}`));
  return opened !== null && revision <= Number(opened) + 1;
}

/** Gives the function that ends the trial. Leaving the page ends it too, which a page that hangs cannot do. */
export function beginTrial({ id, revision }: DrawingRecord): () => void {
  const end = (): void => {
    attempt(() => localStorage.removeItem(`${ON_TRIAL}.${id}`));
    removeEventListener('pagehide', end);
  };
  attempt(() => localStorage.setItem(`${ON_TRIAL}.${id}`, String(revision)));
  addEventListener('pagehide', end);
  return end;
}
