/** A response body that is written piece by piece, and needs no `ReadableStream`. */
export type Body = ReturnType<typeof createBody>;

export function createBody(onCancel: () => void) {
  const chunks: Uint8Array[] = [];
  let ending: { error?: unknown } | undefined;
  let isRead = false;
  let wake: (() => void) | undefined;

  function end(error?: unknown): void {
    ending ??= { error };
    wake?.();
  }

  return {
    end,
    isRead: (): boolean => isRead,

    write(chunk: Uint8Array): void {
      chunks.push(chunk);
      wake?.();
    },

    async read(): Promise<ReadableStreamReadResult<Uint8Array>> {
      isRead = true;
      while (chunks.length === 0 && !ending) await new Promise<void>((resolve) => (wake = resolve));
      const value = chunks.shift();
      if (value) return { done: false, value };
      if (ending!.error !== undefined) throw ending!.error;
      return { done: true, value: undefined };
    },

    async cancel(): Promise<void> {
      end();
      onCancel();
    },
  };
}

/** A real `Response`, as MSW needs, or in a place such as jsdom as much of one as clients use. */
export function createResponse(body: Body, contentType: string): Response {
  const headers = { "content-type": contentType };
  if (!canStreamResponses()) return imitateResponse(body, headers);
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await body.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => body.cancel(),
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), { headers });
}

/** A polyfill such as whatwg-fetch has a `Response`, but one that takes no stream. */
function canStreamResponses(): boolean {
  if (typeof Response !== "function" || typeof ReadableStream !== "function") return false;
  return typeof new Response(new ReadableStream()).body?.getReader === "function";
}

function imitateResponse(body: Body, fields: Record<string, string>): Response {
  const reader = { read: () => body.read(), cancel: () => body.cancel(), releaseLock() {} };
  const headers = new Map(Object.entries(fields));
  const get = (name: string) => fields[name.toLowerCase()] ?? null;
  return {
    ok: true,
    status: 200,
    statusText: "",
    headers: Object.assign(headers, { get, has: (name: string) => get(name) !== null }),
    body: { getReader: () => reader, cancel: reader.cancel },
  } as unknown as Response;
}
