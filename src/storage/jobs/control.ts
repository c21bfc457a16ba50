export interface Progress {
  /** What is being done now, such as "Reading the file". */
  readonly step: string;
  /** How much of that step is done, from 0 to 1. Null if there is no telling. */
  readonly fraction: number | null;
}

/** How long work is stopped and followed. Once `signal` is aborted, the work rejects with its reason. */
export interface Control {
  readonly signal: AbortSignal;
  report(progress: Progress): void;
}

/** In ms: work that ends sooner shows no progress. */
const PATIENCE = 500;
const BETWEEN_UPDATES = 100;

/** Runs `work`. If it lasts, `show` gets its progress a few times a second, and null when it is over or stopped. */
export async function watched<Value>(
  work: (control: Control) => Promise<Value>,
  signal: AbortSignal,
  show: (progress: Progress | null) => void,
): Promise<Value> {
  let latest: Progress = { step: 'Getting ready', fraction: null };
  let shown: Progress | undefined;
  let timer = setTimeout(update, PATIENCE);
  function update(): void {
    if (latest !== shown) show((shown = latest));
    timer = setTimeout(update, BETWEEN_UPDATES);
  }
  try {
    return await unlessAborted(work({ signal, report: (progress) => (latest = progress) }), signal);
  } finally {
    clearTimeout(timer);
    if (shown) show(null);
  }
}

/** Stops waiting as soon as `signal` is aborted. */
export function unlessAborted<Value>(coming: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    coming.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
