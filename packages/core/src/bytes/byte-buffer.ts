import { nodeBuffer } from "./node-buffer.ts";

/** Each piece costs far more than a byte, so a trickle of tiny ones is joined as it comes. */
const MAX_PIECES = 1024;

/** Collects pieces of bytes, and joins them only when somebody looks, which is usually once. */
export class ByteBuffer {
  size = 0;
  #bytes: Uint8Array = new Uint8Array();
  #pieces: Uint8Array[] = [];

  append(piece: Uint8Array): void {
    this.size += piece.length;
    if (this.#pieces.push(piece) > MAX_PIECES) this.view();
  }

  /** The collected bytes, which no later call changes. */
  view(): Uint8Array {
    const old = this.#bytes;
    if (this.size > old.length) {
      // At least doubling keeps the copying linear for a caller that looks after every piece.
      const capacity = Math.max(this.size, 2 * old.length);
      this.#bytes = nodeBuffer()?.allocUnsafe(capacity) ?? new Uint8Array(capacity);
      this.#bytes.set(old);
    }
    for (let at = this.size, piece; (piece = this.#pieces.pop());) {
      this.#bytes.set(piece, (at -= piece.length));
    }
    return this.#bytes.subarray(0, this.size);
  }
}
