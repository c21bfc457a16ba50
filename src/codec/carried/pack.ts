import { Unzlib, zlibSync } from 'fflate';
import type { Picture } from '../../model/picture';
import { concatenate } from '../bytes';
import { FormatError } from '../errors';
import { MAX_FILE_BYTES } from '../limits';
import { readDrawing } from '../read';
import { writeDrawing } from '../write';
import type { Carried } from './types';

/** A packed drawing is this number in one byte, and then an AJR 2.2 file as a zlib stream. */
const PACK_VERSION = 1;

/** Deflate expands at most about a thousand times, so a step overshoots the limit by little. */
const INFLATE_STEP = 16 * 1024;
const ADLER_MODULUS = 65_521;
const ADLER_LENGTH = 4;

export const damaged = (name: string, cause: string): FormatError =>
  new FormatError(`${name}: the drawing inside it is damaged: ${cause}.`);

/** The form in which every export and link carries a drawing. A `FormatError` if no file could hold it. */
export function packDrawing(picture: Picture): Uint8Array {
  const file = writeDrawing(picture, { encoding: 'ajr', version: '2.2' });
  return concatenate([Uint8Array.of(PACK_VERSION), zlibSync(file)]);
}

/** The checksum that ends a zlib stream, which fflate does not test. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]!) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function inflate(stream: Uint8Array, name: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let length = 0;
  const inflater = new Unzlib((part) => {
    parts.push(part);
    length += part.length;
  });
  try {
    for (let at = 0; at < stream.length && length <= MAX_FILE_BYTES; at += INFLATE_STEP) {
      inflater.push(stream.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= stream.length);
    }
  } catch {
    throw damaged(name, 'it does not decompress');
  }
  if (length > MAX_FILE_BYTES) {
    throw new FormatError(`${name}: the drawing inside it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  }
  const file = concatenate(parts);
  const checksum = stream.subarray(-ADLER_LENGTH).reduce((value, byte) => value * 256 + byte, 0);
  if (checksum !== adler32(file)) throw damaged(name, 'its checksum is wrong');
  return file;
}

export function checkPackVersion(version: number | undefined, name: string): void {
  if (!version) throw damaged(name, 'it has no version');
  if (version <= PACK_VERSION) return;
  throw new FormatError(
    `${name}: the drawing inside it is stored in version ${version}, which is newer than this release of Ajar.`,
  );
}

/** Reads the AJR file that `name` carries. */
export function readCarriedFile(file: Uint8Array, name: string): Carried {
  const { picture, warnings } = readDrawing(file, { name: `${name} (the drawing inside it)` });
  return { picture, warnings };
}

/** `name` is what messages call the carrier. The only error it throws is `FormatError`. */
export function unpackDrawing(packed: Uint8Array, name: string): Carried {
  checkPackVersion(packed[0], name);
  return readCarriedFile(inflate(packed.subarray(1), name), name);
}
