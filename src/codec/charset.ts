import { FormatError, quote } from './errors';

export interface Decoded {
  readonly text: string;
  /** Says how it was read, if the character set had to be guessed. */
  readonly guess?: string;
}

const HEAD_BYTES = 4096;

/** Java's names for character sets that `TextDecoder` knows by another. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['macroman', 'macintosh'],
  ['x-macroman', 'macintosh'],
]);

/** The character set that the first bytes give away: by a byte order mark, or by the zeros of UTF-16. */
function evidentCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return undefined;
}

/** The start of a file as text, good enough to read a header from. */
export const headOf = (bytes: Uint8Array): string =>
  new TextDecoder(evidentCharset(bytes)).decode(bytes.subarray(0, HEAD_BYTES));

function standardName(charset: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.get(charset.toLowerCase()) ?? charset).encoding;
  } catch {
    return undefined;
  }
}

/** Null if the bytes are not text in that character set. */
function decode(bytes: Uint8Array, charset: string): string | null {
  try {
    const decoder = new TextDecoder(charset, { fatal: true });
    if (charset !== 'windows-1252') return decoder.decode(bytes);
    // Unless it is streaming, Node 20 takes Windows-1252 for Latin-1 and so loses quotes, dashes and the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

function declaredCharset(bytes: Uint8Array, name: string): string | undefined {
  const [, before = '', declared] = /^(\s*AJR\s+2\.2\s+)(\S+)/.exec(headOf(bytes)) ?? [];
  if (declared === undefined) return undefined;
  const charset = standardName(declared);
  // A header that could be read byte by byte is not in UTF-16, whatever it says: the file has been saved again.
  if (charset) return charset.startsWith('utf-16') ? 'utf-8' : charset;
  const lines = before.split(/\r\n?|\n/);
  const place = `${name}:${lines.length}:${lines.at(-1)!.length + 1}`;
  throw new FormatError(`${place}: expected a known character set, such as UTF-8, found ${quote(declared)}.`);
}

function chosenCharset(chosen: string, name: string): string {
  const charset = standardName(chosen);
  if (!charset) throw new FormatError(`${name}: there is no character set called ${quote(chosen)}.`);
  return charset;
}

/** The ways to read an AJR file's bytes as text, likeliest first. There is always one. */
export function* decodings(bytes: Uint8Array, name: string, chosen?: string): Generator<Decoded> {
  const certain = evidentCharset(bytes) ?? (chosen === undefined ? undefined : chosenCharset(chosen, name));
  const charset = certain ?? declaredCharset(bytes, name) ?? 'utf-8';
  const guess = (text: string, guessed: string): Decoded => ({
    text,
    guess: `the text is not ${charset.toUpperCase()}, so it was read as ${guessed}`,
  });

  const text = decode(bytes, charset);
  if (text !== null) yield { text };
  // Text editors change a file's character set, but not the header that names it.
  const unicode = certain || charset === 'utf-8' ? null : decode(bytes, 'utf-8');
  if (unicode !== null && unicode !== text) yield guess(unicode, 'UTF-8');
  if (text !== null || unicode !== null) return;

  const legacy = !certain && charset === 'utf-8' ? decode(bytes, 'windows-1252') : null;
  if (legacy === null) throw new FormatError(`${name}: expected text in ${charset.toUpperCase()}, found other bytes.`);
  yield guess(legacy, 'Windows-1252');
}
