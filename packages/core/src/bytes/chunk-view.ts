import { nodeBuffer } from "./node-buffer.ts";
import { decodeUtf8 } from "./text.ts";

/** Decoding a larger chunk would take long if it proved to be binary. */
const MAX_TEXT_BYTES = 4e6;

export type ChunkView = ReturnType<typeof createChunkView>;

/**
 * Searches and decodes the chunks of one body. A native call on bytes costs more than a small frame
 * does, and one on a string far less. So a chunk that is searched past its start is decoded once,
 * and that text stands in for it, for as long as the body has been ASCII. Pass false where nothing
 * will be decoded.
 */
export function createChunkView(isAscii = true) {
  // Node's is several times as fast.
  const { prototype } = nodeBuffer() ?? Uint8Array;
  let chunk: Uint8Array | undefined;
  let text = "";

  return {
    /** Where an ASCII byte next stands, or -1. */
    indexOf(bytes: Uint8Array, byte: number, from: number): number {
      if (bytes !== chunk && from > 0 && isAscii && bytes.length < MAX_TEXT_BYTES) {
        text = decodeUtf8(bytes);
        isAscii = text.length === bytes.length && !text.includes("\ufffd");
        chunk = isAscii ? bytes : undefined;
      }
      return bytes === chunk
        ? text.indexOf(String.fromCharCode(byte), from)
        : prototype.indexOf.call(bytes, byte, from);
    },

    decode: (bytes: Uint8Array, start: number, end: number): string =>
      bytes === chunk ? text.slice(start, end) : decodeUtf8(bytes.subarray(start, end)),
  };
}
