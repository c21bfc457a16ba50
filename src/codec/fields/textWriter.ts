import { FieldWriter } from './writer';

/** The shortest decimal that rounds to the same single-precision number: 0.1, not 0.10000000149011612. */
function shortestFloat(value: number): number {
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return value;
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

/** Writes AJR, as UTF-8. */
export class TextWriter extends FieldWriter {
  private readonly lines: string[] = [];
  private words: (string | number)[] = [];

  word(word: string): void {
    this.words.push(word);
  }

  char(unit: string): void {
    this.words.push(unit);
  }

  string(text: string): void {
    this.words.push(text.length);
    if (text) this.words.push(text);
  }

  newLine(): void {
    if (this.words.length > 0) this.lines.push(this.words.join(' '));
    this.words = [];
  }

  finish(): Uint8Array {
    this.newLine();
    return new TextEncoder().encode(`${this.lines.join('\n')}\n`);
  }

  protected putByte(value: number): void {
    this.words.push(value);
  }

  protected putInt(value: number): void {
    this.words.push(value);
  }

  protected putFloat(value: number): void {
    this.words.push(shortestFloat(value));
  }

  protected putDouble(value: number): void {
    this.words.push(value);
  }
}
