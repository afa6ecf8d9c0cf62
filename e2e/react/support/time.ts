import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";

/** Long enough for React and the hooks to do whatever they would. Only for showing that they don't. */
export const idle = () => sleep(60);

/** Lets a test skip the seconds between heartbeats. Time still passes by itself. */
export function useSkippableTime() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  return async (seconds) => {
    for (let half = 0; half < 2 * seconds; half++) {
      await vi.advanceTimersByTimeAsync(500);
      await sleep(20);
    }
  };
}
