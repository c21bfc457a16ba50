/** In ms: short enough to fit into a frame beside other work. */
const SLICE = 8;

/** Lets input and painting in. A timer would do, but browsers slow timers down in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Makes a function to await between the steps of long work. It pauses once a slice of time is used up. */
export function createPacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE) return;
    await nextTask();
    since = performance.now();
  };
}

const CHUNK_BYTES = 2 ** 21;

/** Gives bytes a chunk at a time, with pauses, because copying tens of megabytes at once would block. */
export async function* chunksOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const pace = createPacer();
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    if (at > 0) await pace();
    yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}
