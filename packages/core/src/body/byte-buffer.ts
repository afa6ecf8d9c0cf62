/** Each piece costs far more than a byte, so a trickle of tiny ones is joined as it comes. */
const MAX_PIECES = 1024;

/**
 * Collects the bytes of one part or line. Most lie within a single chunk, so the first piece is
 * only borrowed. Further pieces are joined when somebody looks, which is usually once.
 */
export class ByteBuffer {
  /** With `start`, where the first or joined bytes are. */
  bytes: Uint8Array = new Uint8Array();
  start = 0;
  size = 0;
  /** Whether there is just one piece, still in its chunk. */
  isBorrowed = true;
  #joined = 0;
  #capacity = 0;
  #pieces: Uint8Array[] = [];

  append(bytes: Uint8Array, start: number, end: number): void {
    this.isBorrowed = this.size === 0;
    this.size += end - start;
    if (this.isBorrowed) {
      this.bytes = bytes;
      this.start = start;
      this.#joined = this.#capacity = this.size;
    } else {
      if (this.#pieces.length === MAX_PIECES) this.view();
      this.#pieces.push(bytes.subarray(start, end));
    }
  }

  /** The collected bytes. They stay valid after `clear`. */
  view(): Uint8Array {
    if (this.size > this.#capacity) {
      const joined = this.bytes.subarray(this.start, this.start + this.#joined);
      // At least doubling keeps the copying linear for a caller that looks after every piece.
      this.bytes = new Uint8Array((this.#capacity = Math.max(this.size, 2 * this.#capacity)));
      this.bytes.set(joined);
      this.start = 0;
    }
    for (const piece of this.#pieces.splice(0)) {
      this.bytes.set(piece, this.#joined);
      this.#joined += piece.length;
    }
    return this.bytes.subarray(this.start, this.start + this.size);
  }

  /** Whether `chunk` has these same bytes at `start`. They must be borrowed. */
  standsAt(chunk: Uint8Array, start: number): boolean {
    const { bytes, start: from } = this;
    let at = this.size - 1;
    if (start + at >= chunk.length) return false;
    // From the end, which is where a Content-Length would differ.
    while (at >= 0 && chunk[start + at] === bytes[from + at]) at--;
    return at < 0;
  }

  /** The last piece, or more. */
  newest(): Uint8Array {
    return this.#pieces.at(-1) ?? this.view();
  }

  clear(): void {
    if (!this.isBorrowed) this.#pieces = [];
    this.size = 0;
  }
}
