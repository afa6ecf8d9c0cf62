import { MalformedError } from "../errors/errors.ts";
import type { Limits } from "../errors/limits.ts";
import type { ByteBuffer } from "./byte-buffer.ts";
import { type ChunkView, createChunkView } from "./chunk-view.ts";
import { createJoiner, type FrameSink, type Write } from "./joiner.ts";
import { createEndSearch, mayEndJson } from "./json-end.ts";
import { parseJson } from "./parse-json.ts";
import { decodeUtf8 } from "./text.ts";

/** What is known of a frame before its bytes. */
export interface FrameHead {
  /** Whether to try it as JSON. */
  readonly isJson: boolean;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface FrameReader {
  /** The head of the frame being written, and of later frames until it is set again. */
  head: FrameHead;
  readonly view: ChunkView;
  readonly write: Write;
  /**
   * For when the body ends inside a frame. Delivers the frame if it is a whole object or array, and
   * otherwise returns it. A scalar does not count, since `12` may be the start of `123`.
   */
  salvage(): ByteBuffer | undefined;
}

/**
 * Gives each frame to `onJson`, as soon as its last bracket arrives, or else to `onRaw`. How the
 * bytes are cut into chunks changes when a value is delivered, but never what is delivered.
 */
export function createFrameReader(
  limits: Limits,
  onJson: (value: unknown, bytes: number) => void,
  onRaw: FrameSink,
): FrameReader {
  const view = createChunkView();
  let unfinished: ByteBuffer | undefined;
  let findEnd: ReturnType<typeof createEndSearch> | undefined;
  /** The length of the leading value, once its brackets have closed. */
  let length = 0;
  let isDelivered = false;

  function deliver(text: string, bytes: number): boolean {
    const value = parseJson(text, limits.maxDepth);
    if (value !== undefined) onJson(value, bytes);
    return value !== undefined;
  }

  function deliverLeadingValue(frame: Uint8Array): void {
    if (length) return;
    length = (findEnd ??= createEndSearch())(frame);
    isDelivered = length > 0 && deliver(decodeUtf8(frame.subarray(0, length)), length);
  }

  /** Whether a frame is one object or array, which is then delivered. */
  function holdsValue(frame: Uint8Array): boolean {
    deliverLeadingValue(frame);
    const rest = isDelivered && decodeUtf8(frame.subarray(length)).trim();
    if (rest) throw new MalformedError("has text after a JSON value", rest);
    return isDelivered;
  }

  function finish(bytes: Uint8Array, start: number, end: number): void {
    // Keep-alives are empty, and a parse that fails costs microseconds.
    const isJson =
      start < end &&
      reader.head.isJson &&
      ((!length && deliver(view.decode(bytes, start, end), end - start)) ||
        holdsValue(bytes.subarray(start, end)));
    unfinished = findEnd = undefined;
    length = 0;
    if (!isJson) onRaw(bytes, start, end);
  }

  const reader: FrameReader = {
    head: { isJson: true },
    view,
    write: createJoiner(limits, "maxPartBytes", finish, (piece, frame) => {
      unfinished = frame;
      if (reader.head.isJson && mayEndJson(piece)) deliverLeadingValue(frame.view());
    }),
    salvage: () =>
      unfinished && reader.head.isJson && holdsValue(unfinished.view()) ? undefined : unfinished,
  };
  return reader;
}
