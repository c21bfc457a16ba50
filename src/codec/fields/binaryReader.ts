import { quote } from '../errors';
import { FieldReader } from './reader';

/** Reads JDR. */
export class BinaryReader extends FieldReader {
  private readonly view: DataView;
  private position = 0;
  private fieldStart = 0;
  private lastValue: number | string = 0;

  constructor(
    bytes: Uint8Array,
    private readonly name: string,
  ) {
    super();
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  bool(what: string): boolean {
    return this.byte(what) !== 0;
  }

  byte(what: string): number {
    return (this.lastValue = this.view.getInt8(this.take(1, what)));
  }

  int(what: string): number {
    return (this.lastValue = this.view.getInt32(this.take(4, what)));
  }

  char(what: string): string {
    return (this.lastValue = String.fromCharCode(this.view.getUint16(this.take(2, what))));
  }

  string(what: string): string {
    const length = this.int(what);
    if (length < 0) this.reject(`the length of ${what}`);
    if (2 * length > this.remaining()) {
      const cause = 'the string length is wrong, or the file is cut short';
      this.fail(`expected ${what} of ${length} characters, found the end of the file: ${cause}`);
    }
    this.lastValue = length === 0 ? '' : this.takeUnits(length);
    return this.lastValue;
  }

  peekWord(): string {
    return '';
  }

  skipWord(): void {}

  hasMore(): boolean {
    this.fieldStart = this.position;
    return this.remaining() > 0;
  }

  protected anyFloat(what: string): number {
    return (this.lastValue = this.view.getFloat32(this.take(4, what)));
  }

  protected anyDouble(what: string): number {
    return (this.lastValue = this.view.getFloat64(this.take(8, what)));
  }

  protected remaining(): number {
    return this.view.byteLength - this.position;
  }

  protected place(): string {
    return `${this.name}: byte ${this.fieldStart}`;
  }

  protected lastField(): string {
    return typeof this.lastValue === 'string' ? quote(this.lastValue) : String(this.lastValue);
  }

  /** Steps over a field, and gives its start. */
  private take(size: number, what: string): number {
    this.fieldStart = this.position;
    if (size > this.remaining()) this.fail(`expected ${what}, found the end of the file`);
    this.position += size;
    return this.fieldStart;
  }

  /** Unlike `TextDecoder`, this keeps half of a surrogate pair. A call takes only so many arguments, hence the runs. */
  private takeUnits(length: number): string {
    const RUN = 4096;
    let text = '';
    while (text.length < length) {
      const units: number[] = [];
      for (let left = Math.min(RUN, length - text.length); left > 0; left--, this.position += 2) {
        units.push(this.view.getUint16(this.position));
      }
      text += String.fromCharCode(...units);
    }
    return text;
  }
}
