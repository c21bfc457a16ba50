import { useCallback, useSyncExternalStore } from 'react';

function useMedia<Value>(query: string, read: () => Value): Value {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, read);
}

export const useMediaQuery = (query: string): boolean => useMedia(query, () => matchMedia(query).matches);

/** Follows the window from screen to screen, and the browser's own zoom. */
export const usePixelRatio = (): number => useMedia(`(resolution: ${devicePixelRatio}dppx)`, () => devicePixelRatio);
