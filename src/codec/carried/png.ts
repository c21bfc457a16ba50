import { FormatError } from '../errors';
import { pngChunks, withPngChunk } from '../pngChunks';
import { unpackDrawing } from './pack';
import type { CarrierReader } from './types';

/** The case of its letters tells other programs that the chunk is optional, private and safe to copy. */
const CHUNK_TYPE = 'ajAr';

export const pngWithDrawing = (bytes: Uint8Array, packed: Uint8Array): Uint8Array =>
  withPngChunk(bytes, CHUNK_TYPE, packed);

export const drawingInPng: CarrierReader = (bytes, name) => {
  const chunks = pngChunks(bytes);
  const chunk = chunks.find(({ type }) => type === CHUNK_TYPE);
  if (chunk) return unpackDrawing(chunk.data, name);
  if (chunks.some(({ type }) => type === 'IEND')) return null;
  throw new FormatError(`${name}: this PNG file is cut short or damaged, and has no whole drawing inside it.`);
};
