import { quote } from '../errors';
import { FieldReader, MAX_INT } from './reader';

const [TAB, LF, FORM_FEED, CR, SPACE] = [9, 10, 12, 13, 32];
const [MINUS, DOT, ZERO, NINE] = [45, 46, 48, 57];

const LONGEST_WORD = 255;
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|NaN|-?Infinity)$/;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(?:[eE][+-]?\d+)?$/;

/** Up to this many digits make an exact double, and so one division by a power of ten rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

export const isSpace = (code: number): boolean =>
  code === SPACE || code === LF || code === CR || code === TAB || code === FORM_FEED;

/** Reads AJR. Plainly spelled numbers, which are nearly all of a file, are read without making a string. */
export class TextReader extends FieldReader {
  private position = 0;
  private fieldStart = 0;
  /** Where the last string lay. A wrong length often shows only in the fields after it. */
  private stringStart = 0;
  private stringEnd = 0;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {
    super();
  }

  word(what: string): string {
    const start = this.startField();
    this.position = this.endOfWord(start);
    if (this.position === start || this.position - start > LONGEST_WORD) this.reject(what);
    return this.text.slice(start, this.position);
  }

  bool(what: string): boolean {
    const start = this.startField();
    const digit = this.text.charCodeAt(start) - ZERO;
    if ((digit === 0 || digit === 1) && this.endsWord(start + 1)) {
      this.position = start + 1;
      return digit === 1;
    }
    const word = this.word(what);
    if (word === 'true' || word === 'false') return word === 'true';
    const value = INTEGER.test(word) ? Number(word) : NaN;
    return value === 0 || value === 1 ? value === 1 : this.reject(`${what} (0 or 1)`);
  }

  byte(what: string): number {
    const value = this.int(what);
    return value >= -128 && value <= 127 ? value : this.reject(what, 'it is out of range');
  }

  int(what: string): number {
    const { text } = this;
    const start = this.startField();
    const isNegative = text.charCodeAt(start) === MINUS;
    const firstDigit = isNegative ? start + 1 : start;
    let end = firstDigit;
    let value = 0;
    for (let code = text.charCodeAt(end); code >= ZERO && code <= NINE; code = text.charCodeAt(++end)) {
      value = value * 10 + (code - ZERO);
    }
    if (end === firstDigit || end - firstDigit > 9 || !this.endsWord(end)) return this.unusualInt(what);
    this.position = end;
    return isNegative ? 0 - value : value;
  }

  char(what: string): string {
    const start = this.startField();
    this.position = start + 1;
    return this.text[start] ?? this.reject(what);
  }

  string(what: string): string {
    const length = this.int(what);
    if (length === 0) return '';
    if (length < 0) this.reject(`the length of ${what}`);
    const { text, position } = this;
    const start = position + (text.charCodeAt(position) === CR && text.charCodeAt(position + 1) === LF ? 2 : 1);
    const end = start + length;
    if (end > text.length || !this.endsWord(end)) this.rejectLength(what, start, length);
    this.stringStart = start;
    this.stringEnd = this.position = end;
    return text.slice(start, end);
  }

  peekWord(skipped = 0): string {
    let start = this.endOfSpace(this.position);
    for (let i = 0; i < skipped; i++) start = this.endOfSpace(this.endOfWord(start));
    return this.text.slice(start, Math.min(this.endOfWord(start), start + LONGEST_WORD));
  }

  skipWord(): void {
    this.position = this.endOfWord(this.startField());
  }

  hasMore(): boolean {
    return this.startField() < this.text.length;
  }

  override reject(what: string, reason?: string): never {
    return super.reject(what, reason ?? this.likelyCause());
  }

  protected anyFloat(what: string): number {
    return this.anyDouble(what);
  }

  protected anyDouble(what: string): number {
    const { text } = this;
    const start = this.startField();
    const isNegative = text.charCodeAt(start) === MINUS;
    let end = isNegative ? start + 1 : start;
    let value = 0;
    let digits = 0;
    let dot = -1;
    for (; ; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= NINE) {
        value = value * 10 + (code - ZERO);
        digits++;
      } else if (code === DOT && dot < 0) dot = end;
      else break;
    }
    if (digits === 0 || end - start > LONGEST_WORD || !this.endsWord(end)) return this.unusualDecimal(what);
    this.position = end;
    if (digits > EXACT_DIGITS) return Number(text.slice(start, end));
    if (dot >= 0) value /= POWERS_OF_TEN[end - dot - 1]!;
    return isNegative ? -value : value;
  }

  protected remaining(): number {
    return this.text.length - this.position;
  }

  protected place(): string {
    let [line, lineStart] = [1, 0];
    for (let i = 0; i < this.fieldStart; i++) {
      const code = this.text.charCodeAt(i);
      if (code === LF || (code === CR && this.text.charCodeAt(i + 1) !== LF)) [line, lineStart] = [line + 1, i + 1];
    }
    return `${this.name}:${line}:${this.fieldStart - lineStart + 1}`;
  }

  protected lastField(): string {
    const word = this.lastWord();
    return word ? quote(word) : 'the end of the file';
  }

  private unusualInt(what: string): number {
    const word = this.word(what);
    if (!INTEGER.test(word)) this.reject(what, DECIMAL.test(word) ? 'it must be a whole number' : undefined);
    const value = Number(word);
    return value >= -MAX_INT - 1 && value <= MAX_INT ? value | 0 : this.reject(what, 'it is out of range');
  }

  private unusualDecimal(what: string): number {
    const word = this.word(what);
    return DECIMAL.test(word) ? Number(word) : this.reject(what);
  }

  private rejectLength(what: string, start: number, length: number): never {
    const expected = `expected ${what} of ${length} ${length === 1 ? 'character' : 'characters'}`;
    if (start + length > this.text.length) {
      this.fail(`${expected}, found the end of the file: the string length is wrong, or the file is cut short`);
    }
    const found = this.text.slice(start, this.endOfWord(start + length));
    const cause = isSpace(found.charCodeAt(0))
      ? 'the string length is wrong, or more than one space follows it'
      : 'the string length is wrong';
    this.fail(`${expected}, found ${quote(found)}: ${cause}`);
  }

  private likelyCause(): string | undefined {
    const word = this.lastWord();
    if (DECIMAL_COMMA.test(word)) return 'write a decimal point, not a decimal comma';
    if (!word || this.stringEnd === 0) return undefined;
    const string = this.text.slice(this.stringStart, this.stringEnd);
    const seemsCut = this.endOfSpace(this.stringEnd) === this.fieldStart && !DECIMAL.test(word);
    const seemsOverrun = /\s\d$/.test(string) && !this.text.slice(this.stringEnd, this.fieldStart).includes('\n');
    return seemsCut || seemsOverrun ? `the string length of ${quote(string)} may be wrong` : undefined;
  }

  private lastWord(): string {
    return this.text.slice(this.fieldStart, Math.min(this.endOfWord(this.fieldStart), this.fieldStart + LONGEST_WORD));
  }

  private startField(): number {
    return (this.fieldStart = this.endOfSpace(this.position));
  }

  private endOfSpace(from: number): number {
    let end = from;
    while (isSpace(this.text.charCodeAt(end))) end++;
    return end;
  }

  private endOfWord(from: number): number {
    let end = from;
    while (!this.endsWord(end)) end++;
    return end;
  }

  private endsWord(index: number): boolean {
    return index >= this.text.length || isSpace(this.text.charCodeAt(index));
  }
}
