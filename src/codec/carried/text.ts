import { fromBase64 } from '../base64';
import { damaged, unpackDrawing } from './pack';
import type { Carried } from './types';

/** UTF-8, unless a byte order mark says UTF-16, which is what Windows PowerShell makes of redirected output. */
export function textOf(bytes: Uint8Array): string {
  const mark =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff && 'utf-16be';
  return new TextDecoder(mark || 'utf-8').decode(bytes);
}

export function unpackBase64(text: string, name: string): Carried {
  const packed = fromBase64(text);
  if (!packed) throw damaged(name, 'characters have been added or lost');
  return unpackDrawing(packed, name);
}
