import { FormatError } from '../errors';
import { MAX_MAGNITUDE } from '../limits';
import { MAX_INT } from './reader';

export function cannotSave(problem: string): never {
  throw new FormatError(`The drawing cannot be saved: ${problem}.`);
}

function usable(value: number): number {
  return Math.abs(value) <= MAX_MAGNITUDE ? value : cannotSave(`it holds the unusable number ${value}`);
}

function whole(value: number, most: number): number {
  const fits = Number.isInteger(value) && value >= -most - 1 && value <= most;
  return fits ? value : cannotSave(`it holds ${value} where the format needs a whole number up to ${most}`);
}

/** Puts fields into a file, in either spelling. It refuses any number that could not be read back. */
export abstract class FieldWriter {
  abstract char(unit: string): void;
  abstract string(text: string): void;
  /** Starts a new line, if the spelling has lines. */
  abstract newLine(): void;
  abstract finish(): Uint8Array;

  protected abstract putByte(value: number): void;
  protected abstract putInt(value: number): void;
  protected abstract putFloat(value: number): void;
  protected abstract putDouble(value: number): void;

  bool(value: boolean): void {
    this.putByte(value ? 1 : 0);
  }

  byte(value: number): void {
    this.putByte(whole(value, 127));
  }

  int(value: number): void {
    this.putInt(whole(value, MAX_INT));
  }

  float(value: number): void {
    this.putFloat(usable(Math.fround(value)));
  }

  double(value: number): void {
    this.putDouble(usable(value));
  }

  /** Writes the index of `value` as a byte. */
  choice<T>(choices: readonly T[], value: T): void {
    this.putByte(choices.indexOf(value));
  }

  /** Writes the index of `value` as an int. */
  wideChoice<T>(choices: readonly T[], value: T): void {
    this.putInt(choices.indexOf(value));
  }

  /** Writes whether there is a value, so that the caller can go on to write it. */
  present<T>(value: T | null): value is T {
    this.bool(value !== null);
    return value !== null;
  }
}
