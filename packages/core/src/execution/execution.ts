import { afterMicrotasks } from "../callbacks.ts";
import { AbortedError, isTransportError } from "../errors.ts";
import { amend } from "../fragment-log.ts";
import type { Result } from "../result.ts";
import { ASYNC_ITERATOR } from "../values.ts";
import { createConsumers } from "./consumers.ts";
import { createDeferred } from "./deferred.ts";
import { createPacer } from "./pacer.ts";
import type { ResultSource } from "./result-source.ts";
import type { Execution } from "./types.ts";

/** Time that a loop spends awaiting may be no work at all, so only this much of it is charged. */
const MAX_AWAITED_COST_MS = 50;

/** The key of an execution's {@link Internals}. It is the same in every copy of this package. */
export const INTERNALS = Symbol.for("tranche.execution");

/** What `handOver` needs to know of an execution beyond its public members. */
export interface Internals {
  readonly consumers: ReturnType<typeof createConsumers>;
  readonly source: ResultSource;
  readonly coalesces: () => boolean;
}

/** Starts a source, and publishes its results at the pace that the consumers can take. */
export function createExecution<TData>(
  source: ResultSource,
  coalesces: () => boolean,
): Execution<TData> {
  const initial = source.snapshot();
  const abort = (reason?: unknown) => source.stop(new AbortedError(reason));
  const consumers = createConsumers(initial, onDemand);
  const pacer = createPacer(publish, onDemand, () => source.takeCopiedEntries?.() ?? 0);
  /** How often the source has changed since the last result. */
  let changes = 0;
  /** Lets a source that is held back go on. */
  let resume: (() => void) | undefined;

  /** Whether every change must become a result of its own. */
  const isLossless = () => !coalesces() || source.isSubscription();
  const wantsProgress = () => !source.isSubscription() && consumers.wantsProgress();
  const enqueue = (result: Result) =>
    consumers.enqueue(result, isLossless(), source.isSubscription());

  function hasNewContent({ data, errors }: Result): boolean {
    const shown = consumers.current();
    return data !== shown.data || errors !== shown.errors;
  }

  function forgetChanges(): void {
    changes = 0;
    pacer.cancel();
  }

  function publish(): void {
    forgetChanges();
    const result = source.snapshot();
    // `coalesce: false` promises a result for each payload, even one that changes nothing.
    const mayRepeat = !coalesces() && !source.isSubscription() && result !== initial;
    if (result === consumers.current() && !mayRepeat) return;
    enqueue(result);
    consumers.show(result, source.isSubscription());
    reportBusy();
  }

  /** A result that nobody is waiting for would only force copies, so it waits for demand. */
  function offer(): void {
    if (changes > 0 && consumers.isWaiting()) pacer.request();
  }

  function reportBusy(): void {
    const isInLoopBody = consumers.isLooping() && !consumers.isWaiting();
    source.setConsumerBusy?.(pacer.isMeasuring() || isInLoopBody);
  }

  function onDemand(heldMs = 0): void {
    reportBusy();
    // Several changes while a loop was away are a burst, and one is a lone patch.
    if (changes > 1 && !pacer.isMeasuring()) pacer.charge(Math.min(heldMs, MAX_AWAITED_COST_MS));
    offer();
    if (!consumers.isBehind() || wantsProgress()) resume?.();
  }

  source.start({
    update(isUrgent) {
      changes++;
      if (isUrgent || isLossless()) publish();
      else if (consumers.current() === initial) pacer.run("free");
      else offer();
    },

    backpressure() {
      if (!isLossless() || !consumers.isBehind()) return undefined;
      // A loop's body may be awaiting `ready()`, so holding the reader for that loop would deadlock.
      // Yield once instead.
      if (wantsProgress()) return afterMicrotasks();
      const caughtUp = createDeferred<void>();
      resume = caughtUp.resolve;
      return caughtUp.promise;
    },

    complete(last) {
      forgetChanges();
      void last.then((result) => {
        // A subscription's last result repeats its last event, which loops already have.
        const isSubscription = source.isSubscription();
        if (isSubscription ? hasNewContent(result) : result !== consumers.current())
          enqueue(result);
        consumers.end(result, isSubscription);
      });
    },

    fail(error) {
      forgetChanges();
      resume?.();
      const partial = source.cut();
      if (isTransportError(error)) error.partial = partial;
      const isAbort = isTransportError(error) && error.code === "ABORTED";
      if (!isAbort && hasNewContent(partial)) enqueue(partial);
      consumers.end(amend(partial, { error }), source.isSubscription());
    },
  });

  return {
    [INTERNALS]: { consumers, source, coalesces } satisfies Internals,
    [ASYNC_ITERATOR]: () => consumers.iterate(abort),
    first: consumers.first,
    final: consumers.final,
    ready: consumers.ready,
    subscribe: consumers.subscribe,
    abort,
    getSnapshot() {
      consumers.poll();
      if (wantsProgress()) resume?.();
      // With a listener, the snapshot may only change when that listener is called.
      if (changes > 0 && !consumers.hasListeners()) publish();
      return consumers.current();
    },
  } as Execution<TData>;
}
