import { createStore } from 'zustand/vanilla';
import { watched, type Control, type Progress } from '../storage/jobs/control';

export interface LongWork {
  readonly id: number;
  /** Such as "Opening plot.ajr". */
  readonly title: string;
  readonly progress: Progress;
  cancel(): void;
}

/** The work that has lasted long enough to be shown. It is apart from the editor's state, which it does not change. */
export const longWork = createStore<readonly LongWork[]>(() => []);

let lastId = 0;

/** Runs `work`, with its progress and a way to cancel on show if it lasts. Null if it was cancelled. */
export async function withProgress<Value>(
  title: string,
  work: (control: Control) => Promise<Value>,
  stopper = new AbortController(),
): Promise<Value | null> {
  const [id, cancel] = [++lastId, (): void => stopper.abort()];
  function show(progress: Progress | null): void {
    const others = longWork.getState().filter((other) => other.id !== id);
    const all = progress ? [...others, { id, title, progress, cancel }] : others;
    longWork.setState(
      all.toSorted((a, b) => a.id - b.id),
      true,
    );
  }
  try {
    return await watched(work, stopper.signal, show);
  } catch (error) {
    if (stopper.signal.aborted) return null;
    throw error;
  }
}
