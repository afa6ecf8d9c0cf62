import { ByteBuffer } from "../body/byte-buffer.ts";
import { createJsonReader } from "../body/json-reader.ts";
import { createBufferDecoder, decodeUtf8 } from "../body/text.ts";
import { LimitError, MalformedError } from "../errors.ts";
import { enforce, type Limits } from "../limits.ts";

/** A part whose body may still be arriving. Read the body once, by any one of the four ways. */
export interface StreamedPart {
  /** The part's position in the response, from 0. */
  readonly index: number;
  readonly headers: Headers;
  readonly contentType: string | undefined;
  /** The Content-ID header as it was sent, angle brackets included. */
  readonly contentId: string | undefined;
  /** What the Content-Length header claims. The delimiter alone decides where the body ends. */
  readonly contentLength: number | undefined;
  readonly body: ReadableStream<Uint8Array>;
  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
  /** Resolves as soon as the value is whole, without waiting for the delimiter. */
  json<T = unknown>(): Promise<T>;
}

/** A part, and the side of it that the scanner feeds. */
export interface PartFeed {
  readonly part: StreamedPart;
  write(bytes: Uint8Array): void;
  close(): void;
  /** The consumer has moved on: drop the body, unless it is being read. */
  leave(): void;
}

/** `pump` reads one more chunk of the response, so a body is read no faster than it is consumed. */
export function createPartFeed(
  index: number,
  headers: Headers,
  limits: Limits,
  pump: () => Promise<unknown>,
): PartFeed {
  let unread: Uint8Array[] = [];
  let unreadBytes = 0;
  let isClosed = false;
  let failure: Error | undefined;
  let stream: ReadableStream<Uint8Array> | undefined;
  let isCollected = false;
  let hasStreamed = false;
  /** `json` has returned, perhaps ahead of the delimiter. */
  let isPastJson = false;
  const alreadyRead = () => new TypeError(`The body of part ${index} has already been read.`);

  function discard(why: Error): void {
    failure ??= why;
    unread = [];
  }

  /** All that has arrived and is unread; empty at the end. */
  async function take(): Promise<Uint8Array[]> {
    while (unread.length === 0 && !isClosed && !failure) await pump();
    if (failure) throw failure;
    unreadBytes = 0;
    return unread.splice(0);
  }

  /** Reads the body into `whole`, until it ends or `isEnough`. */
  async function collect(whole = new ByteBuffer(), isEnough?: () => boolean): Promise<ByteBuffer> {
    if (isCollected || stream?.locked || hasStreamed) throw alreadyRead();
    isCollected = true;
    for (let pieces; (pieces = await take()).length > 0;) {
      for (const piece of pieces) {
        enforce("maxPartBytes", limits.maxPartBytes, whole.size + piece.length);
        whole.append(piece, 0, piece.length);
      }
      if (isEnough?.()) break;
    }
    return whole;
  }

  async function json(): Promise<unknown> {
    const whole = new ByteBuffer();
    const decode = createBufferDecoder();
    let value: unknown;
    const reader = createJsonReader(whole, decode, limits.maxDepth, (parsed) => (value = parsed));
    await collect(whole, () => {
      if (!isClosed) reader.peek();
      return value !== undefined;
    });
    if (!reader.finish()) throw new MalformedError("has a part that is not JSON", decode(whole));
    isPastJson = true;
    return value;
  }

  function openStream(): ReadableStream<Uint8Array> {
    return new ReadableStream<Uint8Array>(
      {
        async pull(controller) {
          if (isCollected) throw alreadyRead();
          hasStreamed = true;
          const pieces = await take();
          for (const piece of pieces) controller.enqueue(piece);
          if (pieces.length === 0) controller.close();
        },
        cancel: () => discard(alreadyRead()),
      },
      { highWaterMark: 0 },
    );
  }

  const text = async () => decodeUtf8((await collect()).view());
  const declaredLength = headers.get("content-length") ?? "";

  return {
    part: {
      index,
      headers,
      contentType: headers.get("content-type") ?? undefined,
      contentId: headers.get("content-id") ?? undefined,
      contentLength: /^\d+$/.test(declaredLength) ? Number(declaredLength) : undefined,
      // Made on demand: a stream costs more than a small part, and some runtimes have none.
      get body() {
        return (stream ??= openStream());
      },
      // A copy, so that `.buffer` is the body and nothing else.
      bytes: async () => new Uint8Array((await collect()).view()),
      text,
      json: json as StreamedPart["json"],
    },

    write(bytes) {
      const rest = isPastJson && decodeUtf8(bytes).trim();
      if (rest) throw new MalformedError("has text after a JSON value", rest);
      if (failure || isPastJson) return;
      // Only a reader that the consumer has moved past can fall this far behind.
      if (unreadBytes > limits.maxPartBytes) {
        return discard(new LimitError("maxPartBytes", limits.maxPartBytes, unreadBytes));
      }
      unread.push(bytes);
      unreadBytes += bytes.length;
    },

    close() {
      isClosed = true;
    },

    leave() {
      if (isCollected || stream?.locked) return;
      discard(
        new TypeError(`The body of part ${index} was skipped. Read it before the next part.`),
      );
    },
  };
}
