import { afterMicrotasks } from "../callbacks.ts";
import type { TransportError } from "../errors.ts";
import type { Result } from "../result.ts";
import { createAudience, type Delivery } from "./audience.ts";
import { createDeferred } from "./deferred.ts";
import { createPacer } from "./pacer.ts";

/** About what copying one entry of a long list costs, with its page faults and garbage. */
const COPY_COST_MS = 1e-4;
/** Time that a consumer spends awaiting may be no work at all, so only this much of it counts. */
const MAX_AWAITED_COST_MS = 50;

interface PublisherHooks {
  snapshot(): Result;
  takeCopiedEntries(): number;
  isSubscription(): boolean;
  /** The consumer has started or stopped working on a result. */
  onConsumerBusy(isBusy: boolean): void;
  onLeave(): void;
}

export type Publisher = ReturnType<typeof createPublisher>;

/** Turns the changes that the reader makes into results, at the pace that the audience can take. */
export function createPublisher(coalesces: boolean, hooks: PublisherHooks) {
  const initial = hooks.snapshot();
  const pacer = createPacer(publishPaced);
  let hasChanged = false;
  let unpublishedChunks = 0;
  let isMeasuring = false;
  let isPolled = false;
  let isOver = false;
  let resume: (() => void) | undefined;
  const afterPublish: (() => void)[] = [];

  const audience = createAudience(initial, {
    onDemand(heldMs) {
      reportBusy();
      // Several chunks while the consumer was away are a burst; one is a lone patch.
      if (unpublishedChunks > 1) pacer.charge(Math.min(heldMs, MAX_AWAITED_COST_MS));
      offer();
      if (!audience.isBehind() || isAwaited()) resume?.();
    },
    onLeave: () => hooks.onLeave(),
  });

  /** Whether every payload must become a result of its own. */
  const isLossless = (): boolean => !coalesces || hooks.isSubscription();
  const reportBusy = () =>
    hooks.onConsumerBusy(isMeasuring || (audience.isIterating() && !audience.isWaiting()));
  /** Whether somebody is waiting for a query to get further, and not for its next result. */
  const isAwaited = (): boolean => !hooks.isSubscription() && (isPolled || audience.isAwaited());
  const delivery = (): Delivery => (isLossless() ? "append" : "replace");

  function runAfterPublish(): void {
    for (const callback of afterPublish.splice(0)) callback();
  }

  function publish(): void {
    hasChanged = false;
    unpublishedChunks = 0;
    pacer.cancel();
    const result = hooks.snapshot();
    const mayRepeat = !coalesces && !hooks.isSubscription() && result !== initial;
    const isNews = result !== audience.current() || mayRepeat;
    if (isNews) audience.publish(result, delivery());
    runAfterPublish();
    reportBusy();
  }

  function publishPaced(): void {
    const startedAt = performance.now();
    const copyCost = hooks.takeCopiedEntries() * COPY_COST_MS;
    isMeasuring = true;
    publish();
    // A loop's body, and React's render, run in the microtasks that follow.
    void afterMicrotasks().then(() => {
      isMeasuring = false;
      pacer.charge(performance.now() - startedAt + copyCost);
      reportBusy();
      offer();
    });
  }

  /** A result that nobody is waiting for would only force copies. */
  function offer(): void {
    if (hasChanged && !isOver && !isMeasuring && !isLossless() && audience.isWaiting()) {
      pacer.request();
    }
  }

  function end(): void {
    isOver = true;
    pacer.cancel();
    resume?.();
  }

  return {
    audience,
    /** No more payloads will come, so only `complete` or `fail` may still publish. */
    end,

    /** A payload has been applied. */
    markChanged(): void {
      hasChanged = true;
    },

    /** Publishes a change that the next payload must not be merged into. */
    separate(): void {
      if (!hasChanged || isOver) return;
      if (isLossless()) publish();
      else if (audience.current() === initial) publishPaced();
    },

    /** A chunk has been applied in full. */
    endChunk(): void {
      offer();
      if (hasChanged) unpublishedChunks++;
    },

    /** In lossless mode, a promise to hold the reader until the audience has caught up. */
    backpressure(): Promise<void> | undefined {
      if (isOver || !isLossless() || !audience.isBehind()) return undefined;
      // The loop may be the very one that is waiting, so it gets a turn but no say.
      if (isAwaited()) return afterMicrotasks();
      const caughtUp = createDeferred<void>();
      resume = caughtUp.resolve;
      return caughtUp.promise;
    },

    /** Calls back once the current result holds all that has been merged. */
    whenPublished(callback: () => void): void {
      afterPublish.push(callback);
    },

    /** Catches up where no result is on its way. */
    flush(): void {
      if (!hasChanged) runAfterPublish();
    },

    getSnapshot(): Result {
      isPolled ||= !audience.isIterating() && audience.current() !== initial;
      if (isAwaited()) resume?.();
      if (hasChanged && !isOver && !isLossless() && !audience.hasListeners()) publish();
      return audience.current();
    },

    /** `isRepeat`: the result is a subscription's last event, which iterations already have. */
    complete(result: Result, isRepeat: boolean): void {
      const isNews = hasChanged || (!isRepeat && result !== audience.current());
      hasChanged = false;
      audience.complete(result, isNews ? delivery() : "skip");
      runAfterPublish();
    },

    fail(error: TransportError, isNews: boolean): void {
      end();
      hasChanged = false;
      audience.fail(error, isNews ? delivery() : "skip");
      runAfterPublish();
    },
  };
}
