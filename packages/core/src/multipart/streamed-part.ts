import { createFrameReader } from "../bytes/frame-reader.ts";
import { createJoiner, type Write } from "../bytes/joiner.ts";
import { decodeUtf8 } from "../bytes/text.ts";
import { LimitError, MalformedError } from "../errors/errors.ts";
import type { Limits } from "../errors/limits.ts";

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

  /** Writes the body as one frame, until it ends or `isEnough`. */
  async function collect(write: Write, isEnough?: () => boolean): Promise<void> {
    if (isCollected || stream?.locked || hasStreamed) throw alreadyRead();
    isCollected = true;
    for (let isLast = false; !isLast;) {
      const pieces = isEnough?.() ? [] : await take();
      isLast = pieces.length === 0 || (isClosed && unread.length === 0);
      const last = pieces.pop() ?? new Uint8Array();
      for (const piece of pieces) write(piece, 0, piece.length, false);
      write(last, 0, last.length, isLast);
    }
  }

  async function whole(): Promise<Uint8Array> {
    let body!: Uint8Array;
    await collect(createJoiner(limits, "maxPartBytes", (bytes) => (body = bytes)));
    return body;
  }

  async function json(): Promise<unknown> {
    let value: unknown;
    const refuse = (body: Uint8Array) => {
      throw new MalformedError("has a part that is not JSON", decodeUtf8(body));
    };
    const frames = createFrameReader(limits, (parsed) => (value = parsed), refuse);
    await collect(frames.write, () => value !== undefined);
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
      bytes: async () => new Uint8Array(await whole()),
      text: async () => decodeUtf8(await whole()),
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
