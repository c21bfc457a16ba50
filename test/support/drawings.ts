import { readDrawing } from '../../src/codec/read';
import { writeDrawing } from '../../src/codec/write';
import type { Picture } from '../../src/model/picture';
import type { FileFormat, Version } from '../../src/model/version';

export const ENCODINGS = ['ajr', 'jdr'] as const;

export const readAjr = (text: string) => readDrawing(new TextEncoder().encode(text), { name: 'a.ajr' });

export const writeAjr = (picture: Picture, version: Version = '2.2') =>
  new TextDecoder().decode(writeDrawing(picture, { encoding: 'ajr', version }));

export const reopen = (picture: Picture, format: FileFormat) =>
  readDrawing(writeDrawing(picture, format), { name: 'saved' }).picture;

/** Single precision, with a little to spare for a change of unit. */
const isClose = (a: number, b: number) => Math.abs(a - b) <= 3e-7 * Math.max(Math.abs(a), Math.abs(b)) + 1e-9;

/** Where two pieces of a picture differ by more than ids and rounding, as lines such as `.root.tag: "a" and ""`. */
export function differences(a: unknown, b: unknown, at = ''): string[] {
  if (a === b || (typeof a === 'number' && typeof b === 'number' && isClose(a, b))) return [];
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) {
    return [`${at}: ${JSON.stringify(a)} and ${JSON.stringify(b)}`];
  }
  const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((key) => key !== 'id');
  return keys.flatMap((key) => differences(Reflect.get(a, key), Reflect.get(b, key), `${at}.${key}`));
}
