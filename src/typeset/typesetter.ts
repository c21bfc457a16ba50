import { RecentCache } from './cache';
import { FontLibrary } from './fonts/library';
import type { TypesetHost } from './host';
import { LoadFailure, onDemand, StillLoading, whenLoaded } from './loading';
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
  /** The questions that had to wait, each with what answers it into its cache. */
  const waiting = new Map<string, () => unknown>();
  let settling: Promise<void> | undefined;

  /** Takes the questions in turn: the first few load what the rest need, which are then laid out only once. */
  async function settle(first: Promise<unknown>): Promise<void> {
    await first;
    for (const [key, work] of waiting) {
      await whenLoaded(work);
      waiting.delete(key);
      await host.pace?.();
    }
    settling = undefined;
  }

  function answer<Result>(cache: RecentCache<Result>, key: string, work: () => Result): Result | undefined {
    const known = cache.get(key);
    if (known || waiting.has(key)) return known;
    const remember = (): Result => cache.set(key, work());
    try {
      return remember();
    } catch (thrown) {
      if (!(thrown instanceof StillLoading)) throw thrown;
      waiting.set(key, remember);
      settling ??= settle(thrown.ready);
      return undefined;
    }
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
    settled: () => settling ?? Promise.resolve(),
  };
}
