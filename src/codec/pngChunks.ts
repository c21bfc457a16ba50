import { crc32 } from './bytes';

const SIGNATURE_LENGTH = 8;
/** A chunk's length, type and checksum. */
const OVERHEAD = 12;

export interface PngChunk {
  readonly type: string;
  readonly data: Uint8Array;
}

/** The chunks of a PNG file, as far as they are whole. */
export function pngChunks(png: Uint8Array): PngChunk[] {
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength);
  const chunks: PngChunk[] = [];
  for (let at = SIGNATURE_LENGTH; at + OVERHEAD <= png.length;) {
    const end = at + OVERHEAD + view.getUint32(at);
    if (end > png.length) break;
    chunks.push({ type: String.fromCharCode(...png.subarray(at + 4, at + 8)), data: png.subarray(at + 8, end - 4) });
    at = end;
  }
  return chunks;
}

/** The file with one more chunk, straight after its header. */
export function withPngChunk(png: Uint8Array, type: string, data: Uint8Array): Uint8Array {
  const at = SIGNATURE_LENGTH + OVERHEAD + pngChunks(png)[0]!.data.length;
  const end = at + OVERHEAD + data.length;
  const result = new Uint8Array(png.length + OVERHEAD + data.length);
  const view = new DataView(result.buffer);
  result.set(png.subarray(0, at));
  view.setUint32(at, data.length);
  result.set(new TextEncoder().encode(type), at + 4);
  result.set(data, at + 8);
  view.setUint32(end - 4, crc32(result.subarray(at + 4, end - 4)));
  result.set(png.subarray(at), end);
  return result;
}
