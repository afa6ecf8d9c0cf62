/**
 * Collects the bytes of one part or line. Most lie within a single chunk, so the first piece is
 * only borrowed. Further pieces go into storage that doubles, which keeps copying linear.
 */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array();
  start = 0;
  size = 0;
  isBorrowed = true;

  append(bytes: Uint8Array, start: number, end: number): void {
    const size = this.size + end - start;
    if (this.size === 0) {
      this.bytes = bytes;
      this.start = start;
      this.isBorrowed = true;
    } else {
      if (this.isBorrowed || size > this.bytes.length) {
        const grown = new Uint8Array(size * 2);
        grown.set(this.view());
        this.bytes = grown;
        this.start = 0;
        this.isBorrowed = false;
      }
      this.bytes.set(bytes.subarray(start, end), this.size);
    }
    this.size = size;
  }

  /** The collected bytes, not copied. They stay valid after `clear`. */
  view(): Uint8Array {
    return this.bytes.subarray(this.start, this.start + this.size);
  }

  clear(): void {
    this.size = 0;
  }
}
