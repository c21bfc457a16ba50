import { FieldWriter } from './writer';

/** Writes JDR. */
export class BinaryWriter extends FieldWriter {
  private view = new DataView(new ArrayBuffer(4096));
  private length = 0;

  char(unit: string): void {
    const at = this.reserve(2);
    this.view.setUint16(at, unit.charCodeAt(0));
  }

  string(text: string): void {
    this.putInt(text.length);
    const at = this.reserve(2 * text.length);
    for (let i = 0; i < text.length; i++) this.view.setUint16(at + 2 * i, text.charCodeAt(i));
  }

  newLine(): void {}

  finish(): Uint8Array {
    return new Uint8Array(this.view.buffer.slice(0, this.length));
  }

  protected putByte(value: number): void {
    const at = this.reserve(1);
    this.view.setInt8(at, value);
  }

  protected putInt(value: number): void {
    const at = this.reserve(4);
    this.view.setInt32(at, value);
  }

  protected putFloat(value: number): void {
    const at = this.reserve(4);
    this.view.setFloat32(at, value);
  }

  protected putDouble(value: number): void {
    const at = this.reserve(8);
    this.view.setFloat64(at, value);
  }

  /** Makes room for a field, and gives its start. It may replace `view`, so call it before taking that. */
  private reserve(size: number): number {
    const start = this.length;
    this.length += size;
    if (this.length > this.view.byteLength) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(new Uint8Array(this.view.buffer));
      this.view = new DataView(larger.buffer);
    }
    return start;
  }
}
