import { AbortedError } from "../errors/errors.ts";
import { createPublisher } from "../pacing/publisher.ts";
import type { Path, Result } from "../result/result.ts";
import { afterMicrotasks, notify } from "../util/callbacks.ts";
import { createDeferred } from "../util/deferred.ts";
import { ASYNC_ITERATOR } from "../util/values.ts";
import { createLoop, type Loop } from "./loop.ts";
import { createReadiness } from "./ready.ts";
import type { Change, ResultSource } from "./result-source.ts";
import type { Execution } from "./types.ts";

/** How many results are saved for a loop that has not started, once `getSnapshot` is polled. */
const MAX_POLLED_BACKLOG = 100;

/** The key of an execution's {@link Internals}. It is the same in every copy of this package. */
export const INTERNALS = Symbol.for("tranche.execution");

/** What `handOver` needs to know of an execution beyond its public members. */
export interface Internals {
  /** What led to the latest result. It is `undefined` until there is one that more may follow. */
  readonly lastChange: () => Change | undefined;
  /** Like `[Symbol.asyncIterator]`, but `break` does not abort while a listener or a promise is waiting. */
  readonly iterate: (sparesFollowers: true) => AsyncIterableIterator<Result>;
}

/**
 * Starts a source, and holds its latest result. Listeners and promises, the _followers_, are told of
 * each result at once. A loop may be busy, so it has a queue.
 */
export function createExecution<TData>(source: ResultSource): Execution<TData> {
  const first = createDeferred<Result>();
  const final = createDeferred<Result>();
  const readiness = createReadiness();
  const loops = new Set<Loop>();
  const listeners = new Set<() => void>();
  const awaited = new Set<Promise<Result>>();
  const initial = source.snapshot();
  let current = initial;
  let lastChange: Change | undefined;
  /** What a loop that starts now begins with: the latest result, or all that nobody has had. */
  let backlog: Result[] = [];
  /** Lets a source that is held back go on. */
  let resume: (() => void) | undefined;
  /** Whether `getSnapshot` has been asked for a query's result while there was no loop. */
  let isPolled = false;
  let wantsFirst = false;
  let isOver = false;

  const hasFollowers = () => listeners.size + awaited.size > 0;

  /** Whether the source must wait, because a loop has results to take that none may replace. */
  function flow(): "go" | "yield" | "wait" {
    if (lastChange === "patch") return "go";
    // If nobody has come for the results yet, the first loop is taken to be on its way.
    const isClaimed = loops.size > 0 || hasFollowers() || isPolled;
    if (!(isClaimed ? [...loops].some((loop) => loop.unread[0]) : backlog[0])) return "go";
    // A loop's body may be awaiting `ready()`, so holding a query for that loop would deadlock.
    return lastChange === "step" && awaited.size > 0 ? "yield" : "wait";
  }

  const publisher = createPublisher(source, {
    state() {
      if (hasFollowers() || [...loops].some((loop) => loop.isWaiting())) return "waiting";
      return loops.size > 0 ? "busy" : "absent";
    },

    backpressure() {
      const way = flow();
      if (way === "wait") return new Promise((resolve) => (resume = resolve));
      return way === "yield" ? afterMicrotasks() : undefined;
    },

    next(result, change) {
      lastChange = change;
      // A poll never makes a subscription drop an event.
      if (change === "event") isPolled = false;
      enqueue(result);
      hold(result);
    },

    end(last, isNews) {
      const { error } = last;
      isOver = true;
      resume?.();
      if (isNews) enqueue(error?.partial ?? last);
      for (const { resolve, reject } of [first, final]) {
        if (error) reject(error);
        else resolve(last);
      }
      hold(last);
      for (const loop of loops) loop.end(error);
      loops.clear();
      listeners.clear();
    },
  });

  /** Hands a result to the loops. After a patch, it replaces one that they have not taken. */
  function enqueue(result: Result): void {
    const keepsUnread = lastChange !== "patch";
    // A poll does not hold the source back, yet a loop that starts just after it should miss nothing.
    const isFull = isPolled && backlog.length >= MAX_POLLED_BACKLOG;
    if (!keepsUnread || loops.size > 0 || hasFollowers() || isFull) backlog = [];
    backlog.push(result);
    first.resolve(result);
    for (const loop of loops) loop.push(result, keepsUnread);
  }

  /** Makes a result the current one, and tells the followers. */
  function hold(result: Result): void {
    const isNew = result !== current;
    current = result;
    readiness.update(result, isOver, lastChange === "event");
    if (!isNew) return;
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) notify(listener);
  }

  /** Somebody has begun to wait, or a loop has spent `heldMs` on a result and wants the next. */
  function demand(heldMs?: number): void {
    publisher.demand(heldMs);
    if (flow() !== "wait") resume?.();
  }

  /** Counts a promise as a follower until it settles. */
  function track(promise: Promise<Result>): Promise<Result> {
    const release = () => awaited.delete(promise);
    if (!awaited.has(promise)) promise.then(release, release);
    awaited.add(promise);
    demand();
    return promise;
  }

  function abort(reason?: unknown): void {
    if (!isOver) source.stop(new AbortedError(reason));
  }

  function iterate(sparesFollowers?: true): AsyncIterableIterator<Result> {
    const loop: Loop = createLoop([...backlog], demand, () => {
      if (!loops.delete(loop)) return;
      const isFollowed = hasFollowers() || (wantsFirst && current === initial);
      if (loops.size > 0 || (sparesFollowers && isFollowed)) demand();
      else abort();
    });
    if (isOver) loop.end(current.error);
    else loops.add(loop);
    return loop.iterator;
  }

  publisher.start();

  return {
    abort,
    first: () => ((wantsFirst = true), first.promise),
    final: () => track(final.promise),
    ready: (label: string, path?: Path) => track(readiness.ready(label, path, current, isOver)),

    subscribe(listener) {
      const call = () => listener();
      if (!isOver) listeners.add(call);
      demand();
      return () => void listeners.delete(call);
    },

    getSnapshot() {
      // A caller that polls will start no loop, so the query must not be held back for one.
      if (lastChange === "step" && loops.size === 0) {
        isPolled = true;
        resume?.();
      }
      // With a listener, the snapshot changes only when it is called. Without one, nothing else
      // would ask for the changes that are waiting.
      if (listeners.size === 0) publisher.flush();
      return current;
    },

    // These go last, since an engine defines every property after a computed key one at a time.
    [INTERNALS]: { lastChange: () => lastChange, iterate } satisfies Internals,
    [ASYNC_ITERATOR]: () => iterate(),
  } as Execution<TData>;
}
