import { afterMicrotasks, notify } from "../util/callbacks.ts";
import { AbortedError } from "../errors/errors.ts";
import type { Path, Result } from "../result/result.ts";
import { ASYNC_ITERATOR } from "../util/values.ts";
import { createDeferred } from "../util/deferred.ts";
import { createLoop, type Loop } from "./loop.ts";
import { createPublisher } from "../pacing/publisher.ts";
import { createReadiness } from "./ready.ts";
import type { ResultSource } from "./result-source.ts";
import type { Execution } from "./types.ts";

/** How many results are kept for a loop that has not started, once `getSnapshot` is polled. */
const MAX_POLLED_BACKLOG = 100;

/** The key of an execution's {@link Internals}. It is the same in every copy of this package. */
export const INTERNALS = Symbol.for("tranche.execution");

/** What `handOver` needs to know of an execution beyond its public members. */
export interface Internals {
  readonly source: ResultSource;
  readonly coalesces: () => boolean;
  /** A loop that, if it is the last and is left early, spares a request that others still follow. */
  readonly iterate: (sparesFollowers: true) => AsyncIterableIterator<Result>;
}

/** Starts a source, and shares its results out to loops, listeners and promises. */
export function createExecution<TData>(
  source: ResultSource,
  coalesces: () => boolean,
): Execution<TData> {
  const first = createDeferred<Result>();
  const final = createDeferred<Result>();
  const readiness = createReadiness();
  const loops = new Set<Loop>();
  const listeners = new Set<() => void>();
  const awaited = new Set<Promise<Result>>();
  const initial = source.snapshot();
  let current = initial;
  /** What a loop that starts now begins with. */
  let backlog: Result[] = [];
  /** Lets a source that is held back go on. */
  let resume: (() => void) | undefined;
  let isPolled = false;
  let wantsFirst = false;
  let isOver = false;

  /** Whether every change is a result of its own, which a loop must not miss. */
  const isLossless = () => !coalesces() || source.isSubscription();
  /** Whether there is a listener or an unsettled promise. Unlike a loop, these are never busy. */
  const hasFollowers = () => listeners.size + awaited.size > 0;
  const wantsResult = () => hasFollowers() || [...loops].some((loop) => loop.isWaiting());
  /** Whether a promise or a poll needs the query to go on, even while a loop lags behind. */
  const mustReadAhead = () =>
    !source.isSubscription() && (awaited.size > 0 || (isPolled && loops.size === 0));
  const isAwaitingLoop = () => isLossless() && loops.size === 0 && !hasFollowers();
  /** Whether a result is saved for a first loop, which holds the source back until it is taken. */
  const savesResults = () => isAwaitingLoop() && !mustReadAhead();
  const isBehind = () =>
    savesResults() ? backlog.length > 0 : [...loops].some((loop) => loop.unread.length > 0);

  const publisher = createPublisher(source, coalesces, {
    isWaiting: wantsResult,
    isBusy: () => loops.size > 0 && !wantsResult(),

    backpressure() {
      if (!isLossless() || !isBehind()) return undefined;
      // A loop's body may be awaiting `ready()`, so holding the reader for that loop would deadlock.
      // Yield once instead.
      return mustReadAhead() ? afterMicrotasks() : new Promise((resolve) => (resume = resolve));
    },

    next(result) {
      enqueue(result);
      show(result);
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
      show(last);
      for (const loop of loops) loop.end(error);
      loops.clear();
      listeners.clear();
    },
  });

  /** Hands a result to the loops. Where results coalesce, it replaces one that they have not taken. */
  function enqueue(result: Result): void {
    first.resolve(result);
    // A poll must not hold the source back, yet a loop that starts just after it should miss nothing.
    const mayKeep = isAwaitingLoop() && backlog.length < MAX_POLLED_BACKLOG;
    if (mayKeep || savesResults()) backlog.push(result);
    else backlog = [result];
    for (const loop of loops) loop.push(result, isLossless());
  }

  /** Makes a result the current one, for promises and listeners. */
  function show(result: Result): void {
    const isNew = result !== current;
    current = result;
    readiness.update(result, isOver, source.isSubscription());
    if (!isNew) return;
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) notify(listener);
  }

  /** Somebody has begun to wait, or a loop has spent `heldMs` on a result and wants the next. */
  function demand(heldMs?: number): void {
    publisher.demand(heldMs);
    if (!isBehind() || mustReadAhead()) resume?.();
  }

  /** Counts a promise as demand for results until it settles. */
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
    [INTERNALS]: { source, coalesces, iterate } satisfies Internals,
    [ASYNC_ITERATOR]: () => iterate(),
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
      isPolled ||= loops.size === 0 && current !== initial;
      if (mustReadAhead()) resume?.();
      // With a listener, the snapshot may only change when that listener is called.
      if (listeners.size === 0) publisher.publish();
      return current;
    },
  } as Execution<TData>;
}
