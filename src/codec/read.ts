import type { Picture } from '../model/picture';
import { isVersion, LATEST_VERSION, VERSIONS, type FileFormat, type Version } from '../model/version';
import { decodings, headOf } from './charset';
import { FormatError, quote } from './errors';
import { featuresOf } from './features';
import { BinaryReader } from './fields/binaryReader';
import type { FieldReader } from './fields/reader';
import { TextReader } from './fields/textReader';
import type { Omission } from './grammar/context';
import { readPicture } from './grammar/picture';
import { BEYOND_LIMIT, MAX_FILE_BYTES } from './limits';

export interface ReadOptions {
  /** What messages call the file. */
  readonly name: string;
  /** The character set of an AJR file. It overrules the header, but not a byte order mark. */
  readonly charset?: string;
}

export interface ReadResult {
  picture: Picture;
  format: FileFormat;
  warnings: string[];
}

/** A file whose header has been read. */
interface Opened {
  readonly fields: FieldReader;
  readonly format: FileFormat;
  readonly guess?: string;
}

const JDR_SIGNATURE = [0, 0x4a, 0, 0x44, 0, 0x52];
const VERSION = `a version from ${VERSIONS[0]} to ${LATEST_VERSION}`;

const isJdr = (bytes: Uint8Array): boolean => JDR_SIGNATURE.every((byte, i) => bytes[i] === byte);
const isAjr = (bytes: Uint8Array): boolean => /^\s*AJR(\s|$)/.test(headOf(bytes));

/** Whether the bytes start like an AJR or JDR file. */
export const isDrawing = (bytes: Uint8Array): boolean => isJdr(bytes) || isAjr(bytes);

function checkVersion(fields: FieldReader, text: string): Version {
  if (isVersion(text)) return text;
  const isNewer = /^\d+\.\d+$/.test(text) && Number(text) > Number(LATEST_VERSION);
  return fields.reject(VERSION, isNewer ? 'the file is newer than this release of Ajar' : undefined);
}

function openJdr(bytes: Uint8Array, name: string): Opened {
  const fields = new BinaryReader(bytes, name);
  for (const letter of 'JDR') fields.char(letter);
  return { fields, format: { encoding: 'jdr', version: checkVersion(fields, fields.string(VERSION)) } };
}

function openAjr(text: string, name: string, guess: string | undefined): Opened {
  const fields = new TextReader(text, name);
  if (guess) fields.warnings.push(`${name}: ${guess}.`);
  if (fields.word('AJR') !== 'AJR') fields.reject('AJR');
  const version = checkVersion(fields, fields.word(VERSION));
  if (featuresOf(version).charsetName) fields.word('a character set');
  return { fields, format: { encoding: 'ajr', version }, guess };
}

/**
 * The text with and without its CR LF line ends, likelier first. Converting a file's line ends makes its strings
 * longer than they claim to be, and leaves no LF without a CR.
 */
function* lineEndVariants(text: string): Generator<string> {
  const hasCrLf = text.includes('\r\n');
  const seemsConverted = hasCrLf && !/(?<!\r)\n/.test(text);
  if (!seemsConverted) yield text;
  if (hasCrLf) yield text.replaceAll('\r\n', '\n');
  if (seemsConverted) yield text;
}

function likelyOmission({ encoding, version }: FileFormat): Omission | null {
  if (version === '1.7') return 'anchors';
  return version === '1.6' && encoding === 'ajr' ? 'inner-trailers' : null;
}

function* openers(bytes: Uint8Array, { name, charset }: ReadOptions): Generator<() => Opened> {
  if (isJdr(bytes)) return yield () => openJdr(bytes, name);
  for (const { text, guess } of decodings(bytes, name, charset)) {
    for (const variant of lineEndVariants(text)) yield () => openAjr(variant, name, guess);
  }
}

/** Each way in which the file might be meant, likeliest first. */
function* interpretations(bytes: Uint8Array, options: ReadOptions): Generator<[Opened, Omission | null]> {
  for (const open of openers(bytes, options)) {
    const opened = open();
    yield [opened, null];
    const omission = likelyOmission(opened.format);
    if (omission) yield [open(), omission];
  }
}

function refuseOtherFile(bytes: Uint8Array, name: string): never {
  const [firstLine] = headOf(bytes)
    .trim()
    .split(/[\r\n]/);
  const found = firstLine ? quote(firstLine) : 'an empty file';
  throw new FormatError(`${name}:1:1: expected a drawing, which starts with AJR or JDR, found ${found}.`);
}

/** Reads an AJR or JDR file of any version, whatever it is called. The only error it throws is `FormatError`. */
export function readDrawing(bytes: Uint8Array, options: ReadOptions): ReadResult {
  if (bytes.length > MAX_FILE_BYTES) throw new FormatError(`${options.name}: ${BEYOND_LIMIT.size}.`);
  if (!isDrawing(bytes)) refuseOtherFile(bytes, options.name);

  let firstOutcome: ReadResult | FormatError | undefined;
  for (const [{ fields, format, guess }, omission] of interpretations(bytes, options)) {
    try {
      const result = { picture: readPicture(fields, format, omission), format, warnings: fields.warnings };
      if (!fields.hasMore()) return result;
      fields.warn('the drawing ends here, and the rest of the file was ignored');
      firstOutcome ??= result;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      firstOutcome ??= guess ? new FormatError(`${error.message} The cause may be that ${guess}.`) : error;
    }
  }
  if (firstOutcome instanceof FormatError) throw firstOutcome;
  return firstOutcome!;
}
