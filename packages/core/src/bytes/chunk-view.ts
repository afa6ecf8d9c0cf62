import { DEL, LF } from "./ascii.ts";
import { nodeBuffer } from "./node-buffer.ts";
import { decodeUtf8 } from "./text.ts";

export type ChunkView = ReturnType<typeof createChunkView>;

/**
 * Searches and decodes the chunks of one body. A native call on bytes costs more than a small frame
 * does, and one on a string far less. So a chunk with several frames, which is one that is searched
 * past its start, is decoded once, and its frames are sliced out of that text.
 */
export function createChunkView() {
  // Node's `indexOf` is several times as fast.
  const { prototype } = nodeBuffer() ?? Uint8Array;
  let chunk: Uint8Array | undefined;
  let text = "";
  /** Decoding a larger chunk would take long if it proved to be binary. */
  let maxTextBytes = 4e6;
  let isAscii = true;
  /**
   * For a chunk that is not ASCII: by the offset of a byte, that of its character in `text`, or 0.
   * One table serves all chunks, since allocating it costs more than filling it.
   */
  let offsets = new Uint32Array();

  /** Notes each line feed and the bytes beside it, which is where frames start and end. */
  function findOffsets(bytes: Uint8Array): void {
    if (offsets.length < bytes.length) offsets = new Uint32Array(bytes.length);
    offsets.fill(0, 0, bytes.length);
    // The text and the bytes have the same line feeds, and no character is shorter as bytes.
    for (let at = -1, extraBytes = 0; (at = text.indexOf("\n", at + 1)) >= 0;) {
      while (bytes[at + extraBytes] !== LF) extraBytes++;
      for (let near = at - 1; near <= at + 1; near++) {
        // ASCII only. A line that starts with a byte-order mark is decoded alone, which drops it.
        if (bytes[near + extraBytes]! <= DEL) offsets[near + extraBytes] = near;
      }
    }
  }

  return {
    /** Where an ASCII byte next stands, or -1. */
    indexOf(bytes: Uint8Array, byte: number, from: number): number {
      if (bytes !== chunk && from > 0 && bytes.length < maxTextBytes) {
        text = decodeUtf8((chunk = bytes));
        isAscii = text.length === bytes.length;
        if (!isAscii) findOffsets(bytes);
        // The body is binary: a character cut by the chunk's edge leaves three bad bytes at most.
        if (text.includes("\ufffd\ufffd\ufffd\ufffd")) maxTextBytes = 0;
      }
      return bytes === chunk && isAscii
        ? text.indexOf(String.fromCharCode(byte), from)
        : prototype.indexOf.call(bytes, byte, from);
    },

    decode(bytes: Uint8Array, start: number, end: number): string {
      if (bytes === chunk) {
        if (isAscii) return text.slice(start, end);
        if (offsets[start] && offsets[end]) return text.slice(offsets[start], offsets[end]);
      }
      return decodeUtf8(bytes.subarray(start, end));
    },
  };
}
