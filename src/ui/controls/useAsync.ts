import { useEffect, useState } from 'react';
import { messageOf } from '../../store/notices';

export interface Outcome<Value> {
  /** The latest result, which stays while the next is worked out. */
  readonly value?: Value;
  readonly error?: string;
  /** Whether the result is that of the current work. */
  readonly isCurrent: boolean;
}

/** Runs `work` whenever it is a new function, so give it one from `useCallback`. */
export function useAsync<Value>(work: () => Promise<Value>): Outcome<Value> {
  const [done, setDone] = useState<{ work: typeof work; value?: Value; error?: string }>();
  useEffect(() => {
    let isWanted = true;
    work().then(
      (value) => isWanted && setDone({ work, value }),
      (error: unknown) => isWanted && setDone({ work, error: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [work]);
  return { value: done?.value, error: done?.error, isCurrent: done?.work === work };
}
