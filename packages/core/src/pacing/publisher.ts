import { isTransportError } from "../errors/errors.ts";
import { amend } from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import { createPacer } from "./scheduler.ts";
import type { ResultSource } from "../execution/result-source.ts";

/** Time that a loop spends awaiting may be no work at all, so only this much of it is charged. */
const MAX_AWAITED_COST_MS = 50;

/** Takes the results of one operation. The time that it spends on them sets their pace. */
export interface Observer {
  next(result: Result): void;
  /**
   * The operation is over. After a failure, `last` is the result so far, with an `error`. `isNews`
   * says whether it holds anything that `next` was not given.
   */
  end(last: Result, isNews: boolean): void;
}

/** An observer that is not always ready for a result, as a loop is not. */
export interface Subscriber extends Observer {
  isWaiting?(): boolean;
  isBusy?(): boolean;
  backpressure?(): Promise<void> | undefined;
}

/** Turns the changes of a source into results, at the pace that the subscriber can take. */
export function createPublisher(
  source: ResultSource,
  coalesces: () => boolean,
  subscriber: Subscriber,
) {
  const pacer = createPacer(publish, demand, source);
  const initial = source.snapshot();
  let published = initial;
  /** How often the source has changed since the last result. */
  let changes = 0;

  function hasNewContent({ data, errors }: Result): boolean {
    return data !== published.data || errors !== published.errors;
  }

  function forgetChanges(): void {
    changes = 0;
    pacer.cancel();
  }

  function publish(): void {
    if (changes === 0) return;
    forgetChanges();
    const result = source.snapshot();
    // `coalesce: false` promises a result for each payload, even one that changes nothing.
    const mayRepeat = !coalesces() && !source.isSubscription() && result !== initial;
    if (result !== published || mayRepeat) subscriber.next((published = result));
    demand();
  }

  /** A result that nobody is waiting for would only force copies, so it waits for demand. */
  function offer(): void {
    if (changes > 0 && subscriber.isWaiting?.() !== false) pacer.request();
  }

  /** The subscriber may have become free or busy. It spent `heldMs` on the last result. */
  function demand(heldMs = 0): void {
    source.setConsumerBusy?.(pacer.isMeasuring() || subscriber.isBusy?.() === true);
    // Several changes while a loop was away are a burst, and one is a lone patch.
    if (changes > 1 && !pacer.isMeasuring()) pacer.charge(Math.min(heldMs, MAX_AWAITED_COST_MS));
    offer();
  }

  function start(): void {
    source.start({
      backpressure: () => subscriber.backpressure?.(),

      update(isUrgent) {
        changes++;
        if (isUrgent || !coalesces() || source.isSubscription()) publish();
        else if (published === initial) pacer.run("unhindered");
        else offer();
      },

      retract: forgetChanges,

      complete(last) {
        forgetChanges();
        // A subscription's last result only repeats its last event, unless it is the whole answer.
        subscriber.end(last, source.isSubscription() ? hasNewContent(last) : last !== published);
      },

      fail(error) {
        forgetChanges();
        const partial = source.cut();
        const failure = isTransportError(error) ? Object.assign(error, { partial }) : undefined;
        subscriber.end(
          amend(partial, { error }),
          failure?.code !== "ABORTED" && partial !== source.replaces && hasNewContent(partial),
        );
      },
    });
  }

  return { start, demand, publish };
}
