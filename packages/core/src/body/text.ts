import type { ByteBuffer } from "./byte-buffer.ts";

let decoder: TextDecoder | undefined;

/** Decodes UTF-8 and drops a leading byte-order mark. */
export function decodeUtf8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder()).decode(bytes);
}

export type BufferDecoder = (buffer: ByteBuffer) => string;

/**
 * A call to `TextDecoder` costs more than the bytes of a small part do. So a chunk is decoded once,
 * and its parts are slices of that text for as long as every byte has been one character.
 */
export function createBufferDecoder(): BufferDecoder {
  let chunk: Uint8Array | undefined;
  let text = "";
  let isAscii = true;

  return (buffer) => {
    const { bytes, start, size } = buffer;
    if (isAscii && buffer.isBorrowed && bytes.length < 2 ** 24) {
      if (bytes !== chunk) text = decodeUtf8((chunk = bytes));
      isAscii = text.length === bytes.length;
      if (isAscii) return text.slice(start, start + size);
    }
    return decodeUtf8(buffer.view());
  };
}
