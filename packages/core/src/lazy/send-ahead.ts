import type { RequestOptions, Send } from "../http/request.ts";

/** An HTTP request that went out before the engine had loaded. Give it to `observeOperation` as `sent`. */
export interface SentRequest {
  /** Closes the connection, unless the engine has taken the request over. */
  abort: () => void;
  /** For core's use: when it was sent, by `performance.now()`. */
  readonly sentAt: number;
  /** For core's use: takes the request over. From then on only `signal` aborts it. */
  readonly adopt: (signal: AbortSignal) => Promise<Send>;
}

/**
 * Sends an operation at once, for the engine to read when it has loaded. `http` is as an `Operation`'s.
 * Whatever fails meanwhile is kept, and reported by the engine as if it had sent the request itself.
 */
export function sendAhead(
  http: () => Send | PromiseLike<Send>,
  options: Pick<RequestOptions, "fetchOptions"> & { signal?: AbortSignal | null } = {},
): SentRequest {
  const sentAt = performance.now();
  const request = new AbortController();
  const signals = [options.signal, options.fetchOptions?.signal];
  let isAdopted = false;

  function stopListening(): void {
    for (const signal of signals) signal?.removeEventListener("abort", abort);
  }

  function abort(): void {
    stopListening();
    if (!isAdopted) request.abort();
  }

  async function send(): Promise<Send> {
    const prepared = http();
    const sendNow = typeof prepared === "function" ? prepared : await prepared;
    // The engine reports an abort by itself, and never asks for this response.
    const response = new Promise<Response>((resolve) => {
      if (!request.signal.aborted) resolve(sendNow(request.signal));
    });
    response.catch(() => {});
    return () => response;
  }

  for (const signal of signals) {
    if (signal?.aborted) request.abort();
    signal?.addEventListener("abort", abort);
  }
  const sending = send();
  sending.catch(() => {});

  return {
    abort,
    sentAt,
    adopt(signal) {
      isAdopted = true;
      stopListening();
      signal.addEventListener("abort", () => request.abort());
      return sending;
    },
  };
}
