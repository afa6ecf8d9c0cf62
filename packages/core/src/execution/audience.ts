import { notify } from "../callbacks.ts";
import type { TransportError } from "../errors.ts";
import type { Path, Result } from "../result.ts";
import { amend } from "../fragment-log.ts";
import { createCursor, type Cursor } from "./cursor.ts";
import { createDeferred } from "./deferred.ts";
import { createReadiness } from "./ready.ts";

/** How a result joins those that an iteration has yet to take. */
export type Delivery = "replace" | "append" | "skip";

interface AudienceHooks {
  /** Somebody has begun to wait, or has taken a result and spent `heldMs` on the one before. */
  onDemand(heldMs: number): void;
  /** The last iteration was left early. */
  onLeave(): void;
}

/** Everyone who follows one execution: iterations, listeners and promises. */
export function createAudience(initial: Result, hooks: AudienceHooks) {
  const first = createDeferred<Result>();
  const final = createDeferred<Result>();
  const cursors = new Set<Cursor>();
  const listeners = new Set<() => void>();
  /** What an iteration that starts now begins with. */
  let backlog: Result[] = [];
  let current = initial;
  const readiness = createReadiness();
  let awaited = 0;
  let isOver = false;
  let failure: TransportError | undefined;

  /** Whether somebody takes each result without being asked. */
  const hasFollowers = (): boolean => listeners.size + awaited > 0;

  function show(result: Result): void {
    current = result;
    readiness.update(result, false, false);
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) notify(listener);
  }

  function enqueue(result: Result, delivery: Delivery): void {
    if (delivery === "skip") return;
    first.resolve(result);
    if (delivery === "append" && cursors.size === 0 && !hasFollowers()) backlog.push(result);
    else backlog = [result];
    for (const cursor of cursors) {
      if (delivery === "replace") cursor.unread.length = 0;
      cursor.unread.push(result);
      cursor.serve();
    }
  }

  function end(): void {
    isOver = true;
    readiness.update(current, true, false);
    for (const cursor of cursors) cursor.end(failure);
    cursors.clear();
    listeners.clear();
  }

  function track<T>(promise: Promise<T>): Promise<T> {
    const release = () => awaited--;
    awaited++;
    promise.then(release, release);
    hooks.onDemand(0);
    return promise;
  }

  return {
    /** Counts a promise as demand for results until it settles. */
    track,
    ready: (label: string, path?: Path) => track(readiness.ready(label, path, current, isOver)),
    current: (): Result => current,
    first: (): Promise<Result> => first.promise,
    final: (): Promise<Result> => track(final.promise),
    hasListeners: (): boolean => listeners.size > 0,
    isWaiting: (): boolean => hasFollowers() || [...cursors].some((cursor) => cursor.isWaiting()),
    isIterating: (): boolean => cursors.size > 0,
    isAwaited: (): boolean => awaited > 0,

    /** Whether a result is still waiting to be taken. */
    isBehind: (): boolean =>
      cursors.size > 0
        ? [...cursors].some((cursor) => cursor.unread.length > 0)
        : backlog.length > 0 && !hasFollowers(),

    subscribe(listener: () => void): () => void {
      const call = () => listener();
      if (!isOver) listeners.add(call);
      hooks.onDemand(0);
      return () => void listeners.delete(call);
    },

    iterate(): AsyncIterableIterator<Result> {
      const cursor: Cursor = createCursor([...backlog], {
        onNext: (heldMs) => hooks.onDemand(heldMs),
        onReturn() {
          if (!cursors.delete(cursor)) return;
          if (cursors.size === 0) hooks.onLeave();
          else hooks.onDemand(0);
        },
      });
      if (isOver) cursor.end(failure);
      else cursors.add(cursor);
      return cursor.iterator;
    },

    publish(result: Result, delivery: Delivery): void {
      enqueue(result, delivery);
      if (result !== current) show(result);
    },

    complete(result: Result, delivery: Delivery): void {
      enqueue(result, delivery);
      first.resolve(result);
      final.resolve(result);
      if (result !== current) show(result);
      end();
    },

    fail(error: TransportError, delivery: Delivery): void {
      enqueue(error.partial, delivery);
      failure = error;
      first.reject(error);
      final.reject(error);
      show(amend(error.partial, { error }));
      end();
    },
  };
}
