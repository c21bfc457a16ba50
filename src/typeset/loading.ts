/** Thrown by layout code that has met something not yet loaded. The work is tried again after `ready`. */
export class StillLoading {
  constructor(readonly ready: Promise<unknown>) {}
}

/** Something that layout needs could not be loaded. */
export class LoadFailure extends Error {}

/** How long a failure stands, in ms, before the next question tries again: the network may be back by then. */
const RETRY_AFTER = 10_000;

/** Gives synchronous code the result of `load`, which starts at the first call. Until then, a call throws. */
export function onDemand<Value>(description: string, load: () => Promise<Value>): () => Value {
  let loaded: { value: Value } | undefined;
  let failedAt: number | undefined;
  let loading: Promise<unknown> | undefined;
  return () => {
    if (loaded) return loaded.value;
    if (failedAt !== undefined && Date.now() - failedAt < RETRY_AFTER) {
      throw new LoadFailure(`${description} could not be loaded`);
    }
    loading ??= load()
      .then(
        (value) => (loaded = { value }),
        () => (failedAt = Date.now()),
      )
      .finally(() => (loading = undefined));
    throw new StillLoading(loading);
  };
}

/** As `onDemand`, for a family of things with names. */
export function eachOnDemand<Value>(
  describe: (name: string) => string,
  load: (name: string) => Promise<Value>,
): (name: string) => Value {
  const getters = new Map<string, () => Value>();
  return (name) => {
    let get = getters.get(name);
    if (!get) {
      get = onDemand(describe(name), () => load(name));
      getters.set(name, get);
    }
    return get();
  };
}

/** Like `map`, but lets every item start what it needs before giving up, so that the loads run side by side. */
export function mapLoading<Item, Result>(items: readonly Item[], make: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  const waits = new Set<Promise<unknown>>();
  for (const item of items) {
    try {
      results.push(make(item));
    } catch (thrown) {
      if (!(thrown instanceof StillLoading)) throw thrown;
      waits.add(thrown.ready);
    }
  }
  if (waits.size > 0) throw new StillLoading(Promise.all(waits));
  return results;
}

/** The result of `get`, or null if what it needs has failed to load. */
export function unlessFailed<Value>(get: () => Value): Value | null {
  try {
    return get();
  } catch (thrown) {
    if (thrown instanceof LoadFailure) return null;
    throw thrown;
  }
}

/** Does `work` again until it has all that it needs. If it fails for another reason, that is for its caller to meet. */
export async function whenLoaded(work: () => unknown): Promise<void> {
  for (;;) {
    try {
      work();
      return;
    } catch (thrown) {
      if (!(thrown instanceof StillLoading)) return;
      await thrown.ready;
    }
  }
}
