/** How long a suspended render is left alone, and then how long it has to show that it is alive. */
const BEAT_MS = 1000;
/** React renders once more before it commits an error boundary, and must meet the same failure. */
const AFTER_FAILURE_MS = 250;

/**
 * React never says that it has abandoned a suspended render. So this calls `wake` after a silence,
 * and `onAbandoned` unless the render then comes back to renew it.
 */
export function createHeartbeat(wake: () => void, onAbandoned: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function schedule(callback: () => void, delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(callback, delayMs);
  }

  return {
    renew(): void {
      schedule(() => {
        schedule(onAbandoned, BEAT_MS);
        wake();
      }, BEAT_MS);
    },
    endSoon: (): void => schedule(onAbandoned, AFTER_FAILURE_MS),
    stop: (): void => clearTimeout(timer),
  };
}
