import { RecentCache } from './cache';
import { FontLibrary } from './fonts/library';
import type { TypesetHost } from './host';
import { StillLoading } from './loading';
import { layOutPlain, plainSize } from './plain';
import type { TextLayout, Typesetter } from './types';

/** A drawing with this many different labels is still answered from the cache. */
const CACHED_LABELS = 10_000;

export function createTypesetter(host: TypesetHost): Typesetter {
  const fonts = new FontLibrary(host);
  const plainLayouts = new RecentCache<TextLayout>(CACHED_LABELS);
  const waiting = new Map<string, Promise<unknown>>();

  /** Work that has to wait carries on by itself, however many loads it takes, so that one `settled` is enough. */
  function answer<Result>(cache: RecentCache<Result>, key: string, work: () => Result): Result | undefined {
    const known = cache.get(key);
    if (known || waiting.has(key)) return known;
    try {
      return cache.set(key, work());
    } catch (thrown) {
      if (!(thrown instanceof StillLoading)) throw thrown;
      const resume = (): void => {
        waiting.delete(key);
        answer(cache, key, work);
      };
      waiting.set(key, thrown.ready.then(resume));
      return undefined;
    }
  }

  return {
    plain(text, font) {
      const key = ['plain', font.family, font.weight, font.shape, plainSize(font), text].join('\0');
      return answer(plainLayouts, key, () => layOutPlain(text, font, fonts));
    },
    latex: () => ({ problem: 'LaTeX is not typeset yet' }),
    fontBytes: (file) => fonts.bytes(file),
    async settled() {
      while (waiting.size > 0) await Promise.allSettled(waiting.values());
    },
  };
}
