import type { Result } from "../result/result.ts";
import { ASYNC_ITERATOR } from "../util/values.ts";
import { createDeferred, type Deferred } from "../util/deferred.ts";

export type Loop = ReturnType<typeof createLoop>;

const DONE = { done: true, value: undefined } as const;

/**
 * One `for await` over an execution. `unread` holds the results that it has yet to take. `onNext`
 * hears that it asks for one, and how long it spent on the one before.
 */
export function createLoop(unread: Result[], onNext: (heldMs: number) => void, onExit: () => void) {
  const requests: Deferred<IteratorResult<Result>>[] = [];
  let isOver = false;
  let failure: unknown;
  let deliveredAt: number | undefined;

  function serve(): void {
    while (requests.length > 0 && (unread.length > 0 || isOver)) {
      const request = requests.shift()!;
      const value = unread.shift();
      if (value) deliveredAt = performance.now();
      if (!value && failure) request.reject(failure);
      else request.resolve(value ? { done: false, value } : DONE);
      if (!value) failure = undefined;
    }
  }

  /** The loop ends, or throws `error`, once it has taken what is unread. */
  function end(error?: Result["error"]): void {
    // After an abort, nobody wants the results that they have not yet taken.
    if (error?.code === "ABORTED") unread.length = 0;
    isOver = true;
    failure = error;
    serve();
  }

  const iterator: AsyncIterableIterator<Result> = {
    next() {
      const heldMs = deliveredAt === undefined ? 0 : performance.now() - deliveredAt;
      const request = createDeferred<IteratorResult<Result>>();
      deliveredAt = undefined;
      requests.push(request);
      serve();
      onNext(heldMs);
      return request.promise;
    },
    async return() {
      unread.length = 0;
      end();
      onExit();
      return DONE;
    },
    [ASYNC_ITERATOR]: () => iterator,
  };

  function push(result: Result, keepsUnread: boolean): void {
    if (!keepsUnread) unread.length = 0;
    unread.push(result);
    serve();
  }

  return { iterator, unread, push, end, isWaiting: (): boolean => requests.length > 0 };
}
