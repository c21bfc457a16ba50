import { concatenate } from '../bytes';
import { FormatError } from '../errors';
import { checkPackVersion, damaged, readCarriedFile, unpackDrawing } from './pack';
import type { CarrierReader } from './types';

/** The key that marks the attachment's stream. Its value is the packed drawing's version. */
const KEY = 'AjarDrawing';
/** A stream's dictionary cannot be compressed, so it can be found however the file has been rearranged. */
const MARK = new RegExp(`/${KEY}\\s+(\\d+)`, 'g');
const LONGEST_DICTIONARY = 2000;

/** A packed drawing's zlib stream is what PDF calls FlateDecode, so viewers see an ordinary AJR file. */
export function attachmentOf(packed: Uint8Array): { dictionary: object; stream: Uint8Array } {
  return {
    dictionary: { Type: 'EmbeddedFile', Subtype: 'text#2Fplain', Filter: 'FlateDecode', [KEY]: packed[0] },
    stream: packed.subarray(1),
  };
}

interface MarkedStream {
  readonly version: number;
  readonly dictionary: string;
  readonly start: number;
}

function findStream(pdf: string): MarkedStream | null {
  for (const { index, 1: version } of pdf.matchAll(MARK)) {
    const before = pdf
      .slice(Math.max(0, index - LONGEST_DICTIONARY), index)
      .split(/\bobj\b/)
      .at(-1)!;
    const after = /^[^]*?(endobj|>>\s*stream\r?\n)/.exec(pdf.slice(index, index + LONGEST_DICTIONARY));
    const dictionary = before + after?.[0];
    // The same words may stand in a title.
    if (!after || after[1] === 'endobj' || !/\/Type\s*\/EmbeddedFile\b/.test(dictionary)) continue;
    return { version: Number(version), dictionary, start: index + after[0].length };
  }
  return null;
}

function streamLength(dictionary: string, pdf: string): number {
  const [, number, generation] = /\/Length\s+(\d+)(?:\s+(\d+)\s+R)?/.exec(dictionary) ?? [];
  if (generation === undefined) return Number(number);
  return Number(new RegExp(`\\s${number}\\s+${generation}\\s+obj\\s*(\\d+)`).exec(pdf)?.[1]);
}

export const drawingInPdf: CarrierReader = (bytes, name) => {
  // One character a byte, so that places in the text are places in the file.
  const pdf = new TextDecoder('latin1').decode(bytes);
  const found = findStream(pdf);
  if (!found) return null;
  const { version, dictionary, start } = found;
  checkPackVersion(version, name);
  if (/\/Encrypt\s+\d+\s+\d+\s+R|\/Encrypt\s*<</.test(pdf.slice(pdf.lastIndexOf('endstream')))) {
    throw new FormatError(`${name}: the drawing inside it cannot be read, because the PDF is encrypted.`);
  }

  const end = start + streamLength(dictionary, pdf);
  if (!(end <= bytes.length)) throw damaged(name, 'its end is missing');
  const stream = bytes.subarray(start, end);
  if (!dictionary.includes('/Filter')) return readCarriedFile(stream, name);
  return unpackDrawing(concatenate([Uint8Array.of(version), stream]), name);
};
