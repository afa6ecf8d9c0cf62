import { KiB, times } from "./numbers.ts";

/** The boundary that Yoga and Apollo Server use. */
export const BOUNDARY = "-";
export const MULTIPART = `multipart/mixed; boundary="${BOUNDARY}"`;

const encoder = new TextEncoder();
export const encode = (text: string): Uint8Array => encoder.encode(text);

/** Frames JSON texts as Yoga flushes them: each piece is one part and the delimiter after it. */
export function frame(texts: readonly string[], { hasLength = true } = {}): string[] {
  return texts.map((text, index) => {
    const opening = index === 0 ? `--${BOUNDARY}` : "";
    const length = hasLength ? `Content-Length: ${encode(text).length}\r\n` : "";
    const headers = `Content-Type: application/json; charset=utf-8\r\n${length}`;
    const closing = index === texts.length - 1 ? "--\r\n" : "";
    return `${opening}\r\n${headers}\r\n${text}\r\n--${BOUNDARY}${closing}`;
  });
}

/** Cuts text into 16 KiB chunks wherever they fall, even inside a delimiter or a character. */
export function cut(text: string): Uint8Array[] {
  const bytes = encode(text);
  const size = 16 * KiB;
  return times(Math.ceil(bytes.length / size), (n) => bytes.slice(n * size, (n + 1) * size));
}

/** A body that gives a chunk for each read: at once, or when `wait` has resolved. */
export function streamOf(
  chunks: Iterable<Uint8Array>,
  wait?: () => Promise<unknown>,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.iterator]();
  let isCancelled = false;
  function push(controller: ReadableStreamDefaultController<Uint8Array>): void {
    if (isCancelled) return;
    const { done, value } = iterator.next();
    if (done) controller.close();
    else controller.enqueue(value);
  }
  return new ReadableStream(
    {
      pull: wait ? (controller) => wait().then(() => push(controller)) : push,
      cancel: () => void (isCancelled = true),
    },
    { highWaterMark: 0 },
  );
}

export function respond(body: ReadableStream<Uint8Array>, contentType = MULTIPART): Response {
  return new Response(body, { headers: { "content-type": contentType } });
}

/** Reads a body to its end, in the cheapest way that there is. */
export async function drain(
  body: ReadableStream<Uint8Array>,
  onChunk: (chunk: Uint8Array) => void | Promise<void>,
): Promise<void> {
  const reader = body.getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const pause = onChunk(read.value);
    if (pause) await pause;
  }
}

/** A body whose chunk `n` is due at `n * gapMs`. Those that are overdue pile up, as in a socket. */
export function trickle(chunks: readonly string[], gapMs: number): ReadableStream<Uint8Array> {
  let startedAt: number | undefined;
  let sent = 0;
  function* due(): Generator<Uint8Array> {
    while (sent < chunks.length) {
      // The clock starts once the client has asked for more than the first chunk.
      const count = startedAt === undefined ? 1 : 1 + (performance.now() - startedAt) / gapMs;
      yield encode(chunks.slice(sent, (sent = Math.max(sent + 1, Math.floor(count)))).join(""));
    }
  }
  return streamOf(due(), () => {
    if (sent > 0) startedAt ??= performance.now();
    const waitMs = startedAt === undefined ? 0 : startedAt + sent * gapMs - performance.now();
    return new Promise((resolve) => setTimeout(resolve, Math.max(waitMs, 0)));
  });
}
