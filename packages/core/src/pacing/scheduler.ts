import { afterMicrotasks } from "../util/callbacks.ts";
import { begin, charge, schedule, type Timing, UNSPENT, UNSTARTED } from "./policy.ts";
import type { ResultSource } from "../execution/result-source.ts";

/** Shared by all streams on this thread. */
let budget = UNSPENT;

export interface Pacer {
  /** Whether consumers are working on the last result. */
  isMeasuring(): boolean;
  /** Publishes when the policy allows: at the soonest, once the payloads at hand are merged. */
  request(): void;
  /** Publishes at once, and charges what that costs. */
  run(timing: Timing): void;
  charge(costMs: number): void;
  cancel(): void;
}

/** Runs the policy of `pacing.ts` for one stream, with the real clock and timers. */
export function createPacer(
  publish: () => void,
  onMeasured: () => void,
  source: Pick<ResultSource, "takeCopyCost">,
): Pacer {
  let pace = UNSTARTED;
  let phase: "idle" | "requested" | "measuring" = "idle";
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Deployed Cloudflare Workers move the clock only at I/O, so there every result seems free. */
  let hasClockMoved = false;

  function now(): number {
    const time = performance.now();
    // The clock only goes back when a test swaps it for a fake one.
    if (time < budget.lastEnd) budget = UNSPENT;
    return time;
  }

  function spend(costMs = 0, time = now()): void {
    if (costMs > 0) [budget, pace] = charge(budget, pace, costMs, time);
  }

  function decide(): void {
    if (phase !== "requested" || timer) return;
    const time = now();
    const cost = source.takeCopyCost?.(hasClockMoved ? 0 : time - pace.start);
    const [at, timing] = schedule(budget, pace, time);
    spend(cost, time);
    if (at > time) timer = setTimeout(() => run(timing), at - time);
    else run(timing);
  }

  function run(timing: Timing): void {
    cancel();
    phase = "measuring";
    pace = begin(pace, timing, now());
    publish();
    // A loop's body, and React's render, run in the microtasks that follow.
    void afterMicrotasks().then(() => {
      const time = now();
      hasClockMoved ||= time > pace.start;
      // Streams that publish in the same turn must not each be charged for both.
      [budget, pace] = charge(budget, pace, time - Math.max(pace.start, budget.lastEnd), time);
      phase = "idle";
      onMeasured();
    });
  }

  function cancel(): void {
    clearTimeout(timer);
    timer = undefined;
    if (phase === "requested") phase = "idle";
  }

  return {
    run,
    cancel,
    charge: spend,
    isMeasuring: () => phase === "measuring",
    request() {
      if (phase !== "idle") return;
      phase = "requested";
      void Promise.resolve().then(decide);
    },
  };
}
