import { FormatError } from '../errors';
import { MAX_MAGNITUDE } from '../limits';

export const MAX_INT = 2 ** 31 - 1;

/**
 * Takes fields from a file, in either spelling. Each read is told `what` the field is, in the user's words, and
 * uses that only if the field is wrong.
 */
export abstract class FieldReader {
  readonly warnings: string[] = [];
  private hasMetNonNumber = false;

  abstract bool(what: string): boolean;
  abstract byte(what: string): number;
  abstract int(what: string): number;
  abstract char(what: string): string;
  abstract string(what: string): string;

  /** The word after `skipped` others, left unread. A binary file has no words, so there it is empty. */
  abstract peekWord(skipped?: number): string;
  /** Passes over the word that `peekWord` gave. */
  abstract skipWord(): void;

  /** Whether anything but white space is left. If so, that counts as the last field. */
  abstract hasMore(): boolean;

  protected abstract anyFloat(what: string): number;
  protected abstract anyDouble(what: string): number;
  /** In characters or bytes. */
  protected abstract remaining(): number;
  /** The file's name, and where in it the last field starts. */
  protected abstract place(): string;
  /** The last field as a message shows it. */
  protected abstract lastField(): string;

  /** Notes something about the last field. */
  warn(problem: string): void {
    this.warnings.push(`${this.place()}: ${problem}.`);
  }

  fail(problem: string): never {
    throw new FormatError(`${this.place()}: ${problem}.`);
  }

  /** Refuses the last field. */
  reject(what: string, reason?: string): never {
    this.fail(`expected ${what}, found ${this.lastField()}${reason ? `: ${reason}` : ''}`);
  }

  float(what: string, fallback = 0): number {
    return Math.fround(this.usable(this.anyFloat(what), what, fallback));
  }

  /** FlowframTk writes NaN or Infinity for a degenerate value; `fallback` takes its place. */
  double(what: string, fallback = 0): number {
    return this.usable(this.anyDouble(what), what, fallback);
  }

  intFrom(least: number, what: string): number {
    const value = this.int(what);
    return value >= least ? value : this.reject(`${what} (${least} or more)`);
  }

  /** How many items follow. */
  count(least: number, what: string): number {
    const count = this.intFrom(least, what);
    return count <= this.remaining() ? count : this.reject(what, 'the rest of the file is too short for so many');
  }

  /** The choice whose index is the next byte. */
  choice<T>(choices: readonly T[], what: string): T {
    return choices[this.byte(what)] ?? this.reject(`${what} (0 to ${choices.length - 1})`);
  }

  /** The choice whose index is the next int. */
  wideChoice<T>(choices: readonly T[], what: string): T {
    return choices[this.int(what)] ?? this.reject(`${what} (0 to ${choices.length - 1})`);
  }

  private usable(value: number, what: string, fallback: number): number {
    if (Math.abs(value) <= MAX_MAGNITUDE) return value;
    if (Number.isFinite(value)) this.reject(what, `numbers are limited to ${MAX_MAGNITUDE}`);
    if (!this.hasMetNonNumber) {
      this.warn(`${what} is ${value}; it and any others that are not finite were given ordinary values`);
    }
    this.hasMetNonNumber = true;
    return fallback;
  }
}
