import { RecentCache } from './cache';
import { FontLibrary } from './fonts/library';
import type { TypesetHost } from './host';
import { LoadFailure, onDemand, StillLoading } from './loading';
import { layOutPlain, plainSize } from './plain';
import type { TextLayout, Typeset, Typesetter } from './types';

/** A drawing with this many different labels is still answered from the cache. */
const CACHED_LABELS = 10_000;
const CACHED_PREAMBLES = 16;

export function createTypesetter(host: TypesetHost): Typesetter {
  const fonts = new FontLibrary(host);
  const plainLayouts = new RecentCache<TextLayout>(CACHED_LABELS);
  const latexResults = new RecentCache<Typeset>(CACHED_LABELS);
  /** A number stands for each preamble in the keys, which would otherwise each hold a copy of it. */
  const preambleNumbers = new RecentCache<number>(CACHED_PREAMBLES);
  let preambleCount = 0;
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

  let settling: Promise<void> | undefined;

  async function settle(): Promise<void> {
    while (waiting.size > 0) await Promise.allSettled(waiting.values());
    settling = undefined;
  }

  const engine = onDemand('The typesetter', async () => (await import('./latex')).createLatexEngine(fonts));

  function typeset(...question: Parameters<Typesetter['latex']>): Typeset {
    try {
      return engine()(...question);
    } catch (thrown) {
      if (thrown instanceof LoadFailure) return { problem: thrown.message };
      throw thrown;
    }
  }

  return {
    plain(text, font) {
      const key = ['plain', font.family, font.weight, font.shape, plainSize(font), text].join('\0');
      return answer(plainLayouts, key, () => layOutPlain(text, font, fonts));
    },
    latex(source, font, context) {
      const { family, series, shape, size, hAlign = 'left' } = font;
      const preamble = preambleNumbers.get(context.preamble) ?? preambleNumbers.set(context.preamble, preambleCount++);
      const key = ['latex', preamble, context.normalSize, family, series, shape, size, hAlign, source].join('\0');
      return answer(latexResults, key, () => typeset(source, font, context));
    },
    fontBytes: (file) => fonts.bytes(file),
    settled: () => (waiting.size === 0 ? Promise.resolve() : (settling ??= settle())),
  };
}
