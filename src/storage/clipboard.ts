import { blobInSlices } from './files';

/**
 * Copies what may still be in the making. A browser lends the clipboard only just after the user's gesture, so it is
 * claimed now and filled later. If the making fails, the clipboard keeps what it had.
 */
export async function copyWhenReady(type: 'text/plain' | 'image/png', coming: Promise<Uint8Array>): Promise<void> {
  const blob = coming.then((bytes) => blobInSlices(bytes, type));
  const [made, written] = await Promise.allSettled([
    blob,
    navigator.clipboard.write([new ClipboardItem({ [type]: blob })]),
  ]);
  for (const outcome of [made, written]) if (outcome.status === 'rejected') throw outcome.reason;
}
