import { createReadStream, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { MAX_FILE_BYTES } from '../codec/limits';
import { FileError, print, reasonOf } from './report';

export const STANDARD_STREAM = '-';

export const displayName = (input: string): string => (input === STANDARD_STREAM ? 'standard input' : input);

/** The folder that links in or to this file are relative to. */
export const folderOf = (file: string): string => (file === STANDARD_STREAM ? resolve() : dirname(resolve(file)));

const tooLarge = (): Error => new Error(`it is larger than the limit of ${Math.round(MAX_FILE_BYTES / 1e6)} MB`);

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    if ((length += chunk.length) > MAX_FILE_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readInput(input: string): Promise<Uint8Array> {
  try {
    if (input === STANDARD_STREAM) return await readStream(process.stdin);
    const stats = statSync(input);
    if (stats.size > MAX_FILE_BYTES) throw tooLarge();
    return stats.isFile() ? readFileSync(input) : await readStream(createReadStream(input));
  } catch (error) {
    throw new FileError(`cannot read ${displayName(input)}: ${reasonOf(error)}`);
  }
}

/** Writes beside the file and then renames, so that a failure leaves the earlier file whole. */
function replaceFile(output: string, bytes: Uint8Array): void {
  const earlier = statSync(output, { throwIfNoEntry: false });
  // A pipe or a device cannot be replaced, only written to.
  if (earlier && !earlier.isFile()) return writeFileSync(output, bytes);
  const target = earlier ? realpathSync(output) : output;
  const draft = join(dirname(target), `.ajar-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, bytes, { flag: 'wx', mode: earlier?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function writeOutput(output: string, bytes: Uint8Array): void {
  try {
    if (output === STANDARD_STREAM) print(bytes);
    else replaceFile(output, bytes);
  } catch (error) {
    throw new FileError(`cannot write ${output}: ${reasonOf(error)}`);
  }
}
