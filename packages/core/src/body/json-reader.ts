import { MalformedError } from "../errors.ts";
import { enforceDepth } from "../limits.ts";
import type { ByteBuffer } from "./byte-buffer.ts";
import { createEndSearch, mayEndJson } from "./json-end.ts";
import { type BufferDecoder, decodeUtf8 } from "./text.ts";

/** Parses JSON under a depth limit. Gives `undefined`, which no JSON denotes, for anything else. */
export function parseJson(text: string, maxDepth: number): unknown {
  let value: unknown;
  try {
    // An exception costs microseconds, and keep-alives are empty.
    if (text) value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Each level takes two brackets, so a short text needs no walk.
  if (text.length > 2 * maxDepth) enforceDepth(value, maxDepth);
  return value;
}

export interface JsonReader {
  /** At the end of a chunk: delivers the value if it is already provably whole. */
  peek(): void;
  /** At the value's delimiter: delivers it unless `peek` did. False if it is not JSON. */
  finish(): boolean;
  /** At a body's end with no delimiter: like `finish`, but `12` may be the start of `123`. */
  salvage(): boolean;
}

/**
 * Reads one JSON value after another out of `buffer`, which the caller fills and clears. Whether
 * `peek` or `finish` delivers a value depends on how the bytes were cut; the outcome does not.
 */
export function createJsonReader(
  buffer: ByteBuffer,
  decode: BufferDecoder,
  maxDepth: number,
  onValue: (value: unknown, bytes: number) => void,
): JsonReader {
  let findEnd: ReturnType<typeof createEndSearch> | undefined;

  /** The length of the leading value, once its brackets have closed. */
  let length = 0;
  let peekedBytes = 0;
  let isDelivered = false;

  function deliver(text: string, bytes: number): boolean {
    const value = parseJson(text, maxDepth);
    if (value !== undefined) onValue(value, bytes);
    return value !== undefined;
  }

  function deliverLeadingValue(): void {
    if (length) return;
    length = (findEnd ??= createEndSearch())(buffer.view());
    isDelivered = length > 0 && deliver(decodeUtf8(buffer.view().subarray(0, length)), length);
  }

  function salvage(): boolean {
    deliverLeadingValue();
    const rest = isDelivered && decodeUtf8(buffer.view().subarray(length)).trim();
    if (rest) throw new MalformedError("has text after a JSON value", rest);
    return isDelivered;
  }

  return {
    salvage,

    peek() {
      if (buffer.size > peekedBytes && mayEndJson(buffer.newest())) deliverLeadingValue();
      peekedBytes = buffer.size;
    },

    finish() {
      const isJson = (!length && deliver(decode(buffer), buffer.size)) || salvage();
      findEnd = undefined;
      peekedBytes = length = 0;
      isDelivered = false;
      return isJson;
    },
  };
}
