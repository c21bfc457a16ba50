import { getSystemErrorMap } from 'node:util';
import { FormatError } from '../codec/errors';

export const EXIT = { success: 0, badFile: 1, badUsage: 2 } as const;

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** The message is complete: it names its file already. */
export class FileError extends Error {}

/** File names and labels must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function say(message: string): void {
  process.stderr.write(`ajar: ${printable(message)}\n`);
}

/** The cause in words, such as "no such file or directory". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

/** Prints one line, never a stack trace, and sets the exit code. */
export function reportFailure(error: unknown, file?: string): void {
  const isComplete = !file || error instanceof FormatError || error instanceof FileError;
  say(isComplete ? reasonOf(error) : `${file}: ${reasonOf(error)}`);
  process.exitCode = error instanceof UsageError ? EXIT.badUsage : EXIT.badFile;
}

/** A reader that has seen enough, such as `head`, is no fault. */
function reportUnlessClosed(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') reportFailure(error, 'standard output');
}

/** Node takes some ms to set up standard output, so nothing else may touch it. */
export function print(output: string | Uint8Array): void {
  process.stdout.off('error', reportUnlessClosed).on('error', reportUnlessClosed).write(output);
}
