import { useEffect, useState } from 'react';
import { watched, type Control, type Progress } from '../../storage/jobs/control';
import { messageOf } from '../../store/notices';

export interface Outcome<Value> {
  /** The latest result, which stays while the next is worked out. */
  readonly value?: Value;
  readonly error?: string;
  /** Whether the result is that of the current work. */
  readonly isCurrent: boolean;
  /** Set once the current work has lasted long enough to be shown. */
  readonly progress: Progress | null;
}

/** Runs `work` whenever it is a new function, so give it one from `useCallback`. Stale work is cancelled. */
export function useAsync<Value>(work: (control: Control) => Promise<Value>): Outcome<Value> {
  const [done, setDone] = useState<{ work: typeof work; value?: Value; error?: string }>();
  const [progress, setProgress] = useState<Progress | null>(null);
  useEffect(() => {
    const stopper = new AbortController();
    watched(work, stopper.signal, setProgress).then(
      (value) => setDone({ work, value }),
      (error: unknown) => stopper.signal.aborted || setDone({ work, error: messageOf(error) }),
    );
    return () => stopper.abort();
  }, [work]);
  return { value: done?.value, error: done?.error, isCurrent: done?.work === work, progress };
}
