import * as fc from "fast-check";

export const MULTIPART = "multipart/mixed; boundary=zz";

/** Seeded and quick; `SEED` and `RUNS` widen the search. */
export const property = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
});

export const bytes = (chunk) =>
  typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;

/** A part in the hand-written style: the delimiter first, and nothing after the JSON. */
export const part = (body, headers = "Content-Type: application/json\r\n") =>
  `\r\n--zz\r\n${headers}\r\n${typeof body === "string" ? body : JSON.stringify(body)}`;
export const CLOSE = "\r\n--zz--\r\n";
export const multipart = (...payloads) => payloads.map((payload) => part(payload)).join("") + CLOSE;

export const byteByByte = (text) => Array.from(bytes(text), (byte) => Uint8Array.of(byte));

export function cutAt(text, sizes) {
  const all = bytes(text);
  const chunks = [];
  for (let at = 0, turn = 0; at < all.length; turn++) {
    chunks.push(all.slice(at, (at += sizes[turn % sizes.length])));
  }
  return chunks;
}
export const chunkSizes = fc.array(fc.integer({ min: 1, max: 60 }), {
  minLength: 1,
  maxLength: 20,
});

/** A response that pulls its chunks from an iterable, which may be endless. */
export function respond(chunks, contentType = MULTIPART, status = 200) {
  const iterator = (typeof chunks === "string" ? [chunks] : chunks)[Symbol.iterator]();
  const seen = { bytes: 0, isCancelled: false };
  const body = new ReadableStream(
    {
      pull(controller) {
        const { done, value } = iterator.next();
        if (done) return controller.close();
        const chunk = bytes(value);
        seen.bytes += chunk.length;
        controller.enqueue(chunk);
      },
      cancel: () => void (seen.isCancelled = true),
    },
    { highWaterMark: 0 },
  );
  const response = new Response(body, { status, headers: { "content-type": contentType } });
  return Object.assign(response, { seen });
}

/** A response that the test writes to. */
export function openResponse(contentType = MULTIPART, status = 200) {
  let controller;
  const seen = { isCancelled: false };
  const body = new ReadableStream({
    start: (started) => void (controller = started),
    cancel: () => void (seen.isCancelled = true),
  });
  return {
    seen,
    response: new Response(body, { status, headers: { "content-type": contentType } }),
    write: (chunk) => controller.enqueue(bytes(chunk)),
    send: (payload) => controller.enqueue(bytes(part(payload))),
    end: () => controller.close(),
    fail: (error) => controller.error(error),
  };
}

export function* endless(start, repeated) {
  yield start;
  for (const chunk = bytes(repeated); ;) yield chunk;
}

/** All that an iteration yields, and what it throws. */
export async function collect(iterable) {
  const items = [];
  try {
    for await (const item of await iterable) items.push(item);
    return { items, error: undefined };
  } catch (error) {
    return { items, error };
  }
}

/** Lets everything run that needs no timer and no I/O. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Whether a promise has settled once nothing else can run. */
export const isSettled = (promise) =>
  Promise.race([
    promise.then(
      () => true,
      () => true,
    ),
    settle().then(() => false),
  ]);
