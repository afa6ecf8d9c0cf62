import type { TransportError } from "../errors.ts";
import type { Result } from "../result.ts";

interface CursorHooks {
  /** The consumer asked for a result, having spent `heldMs` on the last. */
  onNext(heldMs: number): void;
  onReturn(): void;
}

export type Cursor = ReturnType<typeof createCursor>;

const DONE = { done: true, value: undefined } as const;

/** One iteration over an execution's results. `unread` holds those that it has yet to take. */
export function createCursor(unread: Result[], hooks: CursorHooks) {
  const requests: { resolve(step: IteratorResult<Result>): void; reject(error: unknown): void }[] =
    [];
  let isOver = false;
  let failure: TransportError | undefined;
  let deliveredAt: number | undefined;

  function serve(): void {
    while (requests.length > 0 && (unread.length > 0 || isOver)) {
      const request = requests.shift()!;
      const value = unread.shift();
      if (value) {
        deliveredAt = performance.now();
        request.resolve({ done: false, value });
      } else if (failure) {
        request.reject(failure);
        failure = undefined;
      } else request.resolve(DONE);
    }
  }

  function end(error?: TransportError): void {
    if (error?.code === "ABORTED") unread.length = 0;
    isOver = true;
    failure = error;
    serve();
  }

  const iterator: AsyncIterableIterator<Result> = {
    next: () =>
      new Promise((resolve, reject) => {
        const heldMs = deliveredAt === undefined ? 0 : performance.now() - deliveredAt;
        deliveredAt = undefined;
        requests.push({ resolve, reject });
        serve();
        hooks.onNext(heldMs);
      }),
    async return() {
      unread.length = 0;
      end();
      hooks.onReturn();
      return DONE;
    },
    [Symbol.asyncIterator]: () => iterator,
  };

  return { iterator, unread, serve, end, isWaiting: (): boolean => requests.length > 0 };
}
