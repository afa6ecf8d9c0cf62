import { encodeUtf8 } from "../bytes/text.ts";

/** A response body that XMLHttpRequest fills, readable without `ReadableStream`. */
export function createTextBody(xhr: XMLHttpRequest, cancel: () => void) {
  let offset = 0;
  let isOver = false;
  let failure: { error: unknown } | undefined;
  let isUsed = false;
  const sleepers: (() => void)[] = [];
  const changed = () => new Promise<void>((resolve) => sleepers.push(resolve));
  // A copy, because a request that fails loses its `responseText`.
  let received = "";

  function wakeReaders(): void {
    for (const wake of sleepers.splice(0)) wake();
  }

  /** Takes the text that has arrived so far. */
  function update(): void {
    const { responseText } = xhr;
    if (!isOver && responseText?.length > received.length) received = responseText;
    wakeReaders();
  }

  async function read(): Promise<ReadableStreamReadResult<Uint8Array>> {
    for (;;) {
      // Half a surrogate pair cannot be encoded, so it waits for its other half.
      const isSplit = !isOver && /[\ud800-\udbff]/.test(received.slice(-1));
      const text = received.slice(offset, isSplit ? -1 : undefined);
      offset += text.length;
      if (text) return { done: false, value: encodeUtf8(text) };
      if (failure) throw failure.error;
      if (isOver) return { done: true, value: undefined };
      await changed();
    }
  }

  function end(outcome?: { error: unknown }): void {
    if (isOver) return;
    isOver = true;
    failure = outcome;
    wakeReaders();
  }

  async function cancelBody(): Promise<void> {
    if (isOver) return;
    end();
    offset = received.length;
    cancel();
  }

  async function text(): Promise<string> {
    isUsed = true;
    while (!isOver) await changed();
    if (failure) throw failure.error;
    return received;
  }

  return {
    update,
    end,
    /** The members of a `Response` that concern its body. */
    members: {
      body: {
        cancel: cancelBody,
        getReader() {
          isUsed = true;
          return { read, cancel: cancelBody, releaseLock() {} };
        },
      },
      get bodyUsed() {
        return isUsed;
      },
      text,
      json: async (): Promise<unknown> => JSON.parse(await text()),
      arrayBuffer: async () => encodeUtf8(await text()).buffer,
    },
  };
}
