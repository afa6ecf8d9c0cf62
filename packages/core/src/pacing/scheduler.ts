import type { ResultSource } from "../execution/result-source.ts";
import { afterMicrotasks } from "../util/callbacks.ts";
import { createBudget } from "./policy.ts";

/** All streams on this thread share one budget. */
const createPace = /* @__PURE__ */ createBudget();

export interface Scheduler {
  /** Whether consumers are working on the last result. */
  isMeasuring(): boolean;
  /** Publishes when the policy allows: at the soonest, once the payloads at hand are merged. */
  request(): void;
  /** Publishes at once, and charges what that costs. */
  run(): void;
  /** Charges work that was done after the measurement had ended. */
  charge(costMs: number): void;
  cancel(): void;
}

/** Runs the policy for one stream, with the real clock and timers. */
export function createScheduler(
  publish: () => void,
  onMeasured: () => void,
  source: Pick<ResultSource, "takeCopiedEntries">,
): Scheduler {
  const pace = createPace(() => performance.now());
  let isRequested = false;
  let isMeasuring = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function decide(): void {
    if (!isRequested || timer) return;
    const waitMs = pace.schedule(source.takeCopiedEntries?.() ?? 0);
    if (waitMs) timer = setTimeout(run, waitMs);
    else run();
  }

  function run(): void {
    cancel();
    isMeasuring = true;
    pace.begin();
    publish();
    // A loop's body, and React's render, run in the microtasks that follow.
    void afterMicrotasks().then(() => {
      pace.end();
      isMeasuring = false;
      onMeasured();
    });
  }

  function cancel(): void {
    clearTimeout(timer);
    timer = undefined;
    isRequested = false;
  }

  return {
    run,
    cancel,
    charge(costMs) {
      if (costMs > 0 && !isMeasuring) pace.charge(costMs);
    },
    isMeasuring: () => isMeasuring,
    request() {
      if (isRequested || isMeasuring) return;
      isRequested = true;
      void Promise.resolve().then(decide);
    },
  };
}
