import { DamagedFileError } from "./errors.js";

/** Reads little-endian values from a stretch of bytes, and never past its end. */
export class Cursor {
  constructor(
    readonly path: string,
    readonly bytes: Buffer,
    public at = 0,
    readonly end = bytes.length,
  ) {}

  get done(): boolean {
    return this.at >= this.end;
  }

  fail(cause: string): never {
    throw new DamagedFileError(this.path, cause);
  }

  /** Steps over `length` bytes, and gives their offset. */
  skip(length: number): number {
    const start = this.at;
    if (start + length > this.end) this.fail("a record runs past its end");
    this.at = start + length;
    return start;
  }

  peek(): number | undefined {
    return this.at < this.end ? this.bytes[this.at] : undefined;
  }

  byte(): number {
    if (this.at >= this.end) this.fail("a record runs past its end");
    return this.bytes[this.at++]!;
  }

  uint16(): number {
    return this.byte() | (this.byte() << 8);
  }

  uint32(): number {
    return this.uint16() + this.uint16() * 0x10000;
  }

  /** An integer of 1, 2, 4 or 8 bytes, as decimal text. */
  integer(size: number, signed: boolean): string {
    const at = this.skip(size);
    if (size === 8) return String(signed ? this.bytes.readBigInt64LE(at) : this.bytes.readBigUInt64LE(at));
    return String(signed ? this.bytes.readIntLE(at, size) : this.bytes.readUIntLE(at, size));
  }

  float32(): number {
    return this.bytes.readFloatLE(this.skip(4));
  }

  float64(): number {
    return this.bytes.readDoubleLE(this.skip(8));
  }

  /** ECMA-335 II.23.2: the top bits of the first byte tell the length. */
  compressed(): number {
    const first = this.byte();
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.byte();
    return ((first & 0x1f) << 24) | (this.byte() << 16) | (this.byte() << 8) | this.byte();
  }

  /** The number of items that follow, each of at least a byte. */
  count(): number {
    const count = this.compressed();
    if (count > this.end - this.at) this.fail("a list is longer than the record that contains it");
    return count;
  }

  take(length = this.end - this.at): Buffer {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  text(length = this.end - this.at, encoding: BufferEncoding = "utf8"): string {
    return this.bytes.toString(encoding, this.skip(length), this.at);
  }
}
