import { isTransportError } from "../errors/errors.ts";
import type { Change, ResultSource } from "../execution/result-source.ts";
import { amend } from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import { afterMicrotasks } from "../util/callbacks.ts";
import { createBudget } from "./policy.ts";

/** Time that a loop spends awaiting may be no work at all, so only this much of it is charged. */
const MAX_AWAITED_COST_MS = 50;

/** All streams on this thread share one budget. */
const createPace = /* @__PURE__ */ createBudget();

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
export interface Subscriber extends Pick<Observer, "end"> {
  next(result: Result, change: Change | undefined): void;
  /** Default `waiting`. It is `busy` while loops work on results, and `absent` while nobody follows. */
  state?(): "waiting" | "busy" | "absent";
  backpressure?(): Promise<void> | undefined;
}

/** Turns the changes of a source into results, at the pace that the subscriber can take. */
export function createPublisher(source: ResultSource, subscriber: Subscriber) {
  const pace = createPace(() => performance.now());
  const initial = source.snapshot();
  let published = initial;
  let lastChange: Change | undefined;
  /** How often the source has changed since the last result. */
  let changes = 0;
  /** Whether the next result is on its way: the policy is about to be asked, or `timer` runs. */
  let isDue = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether consumers are working on the last result. */
  let isMeasuring = false;

  function hasNewContent({ data, errors }: Result): boolean {
    return data !== published.data || errors !== published.errors;
  }

  function retract(): void {
    changes = 0;
    isDue = false;
    clearTimeout(timer);
    timer = undefined;
  }

  function flush(): void {
    if (!changes) return;
    retract();
    const result = source.snapshot();
    // `coalesce: false` promises a result for each payload, even one that changes nothing.
    if (result !== (lastChange === "step" ? initial : published)) {
      subscriber.next((published = result), lastChange);
    }
    demand();
  }

  /** Publishes at once, and charges what that costs. */
  function flushAndMeasure(): void {
    isMeasuring = true;
    pace.begin();
    flush();
    // A loop's body, and React's render, run in the microtasks that follow.
    void afterMicrotasks().then(() => {
      pace.end();
      isMeasuring = false;
      demand();
    });
  }

  function flushWhenAllowed(): void {
    if (!isDue || timer) return;
    const waitMs = pace.schedule(source.takeCopiedEntries?.() ?? 0);
    if (waitMs) timer = setTimeout(flushAndMeasure, waitMs);
    else flushAndMeasure();
  }

  /** The subscriber may have become free or busy. It spent `heldMs` on the last result. */
  function demand(heldMs = 0): void {
    const state = subscriber.state?.() ?? "waiting";
    source.setConsumerBusy?.(isMeasuring || state === "busy");
    if (isMeasuring || !changes) return;
    // Several changes while a loop was away are a burst, and one is a lone patch.
    if (changes > 1 && heldMs) pace.charge(Math.min(heldMs, MAX_AWAITED_COST_MS));
    // A result that nobody is waiting for would only force copies.
    if (isDue || state !== "waiting") return;
    isDue = true;
    // The payloads at hand are merged first.
    void Promise.resolve().then(flushWhenAllowed);
  }

  function start(): void {
    source.start({
      flush,
      retract,
      backpressure: () => subscriber.backpressure?.(),

      update(change = lastChange) {
        lastChange = change;
        changes++;
        if (change !== "patch") flush();
        else if (published === initial) flushAndMeasure();
        // For any later change, either a result is requested already or `demand` will be called.
        else if (changes === 1) demand();
      },

      complete(last) {
        retract();
        // The last result of a subscription only repeats its last event. With no result so far, any
        // content tells an answer from a subscription that had no event.
        const endsEvents = lastChange === "event" || published === initial;
        subscriber.end(last, endsEvents ? hasNewContent(last) : last !== published);
      },

      fail(error) {
        retract();
        const partial = source.cut();
        const isAborted =
          isTransportError(error) && Object.assign(error, { partial }).code === "ABORTED";
        subscriber.end(
          amend(partial, { error }),
          !isAborted && partial !== source.replaces && hasNewContent(partial),
        );
      },
    });
  }

  return { start, demand, flush };
}
