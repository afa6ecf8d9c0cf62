import { notify } from "../callbacks.ts";
import type { Path, Result } from "../result.ts";
import { createDeferred } from "./deferred.ts";
import { createLoop, type Loop } from "./loop.ts";
import { createReadiness } from "./ready.ts";

/**
 * Everyone who follows one execution: loops, listeners and promises. `onDemand` hears that one of
 * them has begun to wait.
 */
export function createConsumers(initial: Result, onDemand: (heldMs?: number) => void) {
  const first = createDeferred<Result>();
  const final = createDeferred<Result>();
  const readiness = createReadiness();
  const loops = new Set<Loop>();
  const listeners = new Set<() => void>();
  const awaited = new Set<Promise<Result>>();
  /** What a loop that starts now begins with. */
  let backlog: Result[] = [];
  let current = initial;
  let isPolled = false;
  let wantsFirst = false;
  let isOver = false;

  /** Whether somebody takes each result without being handed it one by one, as a loop is. */
  const hasFollowers = (): boolean => listeners.size + awaited.size > 0;
  const someLoop = (test: (loop: Loop) => boolean): boolean => [...loops].some(test);

  /** Counts a promise as demand for results until it settles. */
  function track(promise: Promise<Result>): Promise<Result> {
    const release = () => awaited.delete(promise);
    if (!awaited.has(promise)) promise.then(release, release);
    awaited.add(promise);
    onDemand();
    return promise;
  }

  /** Makes a result the current one, for promises and listeners. */
  function show(result: Result, isSubscription: boolean): void {
    const isNew = result !== current;
    current = result;
    readiness.update(result, isOver, isSubscription);
    if (!isNew) return;
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) notify(listener);
  }

  return {
    show,
    current: (): Result => current,
    hasListeners: (): boolean => listeners.size > 0,
    isFollowed: (): boolean => hasFollowers() || (wantsFirst && current === initial),
    isWaiting: (): boolean => hasFollowers() || someLoop((loop) => loop.isWaiting()),
    isLooping: (): boolean => loops.size > 0,
    /** Whether somebody waits for the operation to get further, rather than for its next result. */
    wantsProgress: (): boolean => awaited.size > 0 || (isPolled && loops.size === 0),
    /** Whether a result is still waiting to be taken. */
    isBehind: (): boolean =>
      loops.size > 0
        ? someLoop((loop) => loop.unread.length > 0)
        : backlog.length > 0 && !hasFollowers(),

    first(): Promise<Result> {
      wantsFirst = true;
      return first.promise;
    },
    final: (): Promise<Result> => track(final.promise),
    ready: (label: string, path?: Path) => track(readiness.ready(label, path, current, isOver)),

    poll(): void {
      isPolled ||= loops.size === 0 && current !== initial;
    },

    subscribe(listener: () => void): () => void {
      const call = () => listener();
      if (!isOver) listeners.add(call);
      onDemand();
      return () => void listeners.delete(call);
    },

    /** `onAbandoned` hears that this loop was left early, and that no other is left. */
    iterate(onAbandoned: () => void): AsyncIterableIterator<Result> {
      const loop: Loop = createLoop([...backlog], onDemand, () => {
        if (!loops.delete(loop)) return;
        if (loops.size === 0) onAbandoned();
        else onDemand();
      });
      if (isOver) loop.end(current.error);
      else loops.add(loop);
      return loop.iterator;
    },

    /** Hands a result to the loops. Unless `isLossless`, it replaces any that they have not taken. */
    enqueue(result: Result, isLossless: boolean, isSubscription: boolean): void {
      first.resolve(result);
      // Results are saved for a first loop only while that holds the reader back, which bounds them.
      const isTaken = loops.size > 0 || hasFollowers() || (isPolled && !isSubscription);
      if (isLossless && !isTaken) backlog.push(result);
      else backlog = [result];
      for (const loop of loops) {
        if (!isLossless) loop.unread.length = 0;
        loop.unread.push(result);
        loop.serve();
      }
    },

    /** Ends with the last result, which has an `error` if the operation failed. */
    end(last: Result, isSubscription: boolean): void {
      const { error } = last;
      isOver = true;
      for (const { resolve, reject } of [first, final]) {
        if (error) reject(error);
        else resolve(last);
      }
      show(last, isSubscription);
      // After an abort, nobody wants the results that they have not yet taken.
      if (error?.code === "ABORTED") backlog = [];
      for (const loop of loops) {
        if (error?.code === "ABORTED") loop.unread.length = 0;
        loop.end(error);
      }
      loops.clear();
      listeners.clear();
    },
  };
}
