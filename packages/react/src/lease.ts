/** How long a suspended render is left alone, and then how long it has to show that it is alive. */
const REMINDER_MS = 1000;
/** React renders once more before it commits an error boundary, and must meet the same failure. */
const AFTER_FAILURE_MS = 250;

export type Lease = ReturnType<typeof createLease>;

/**
 * React never says that it has abandoned a suspended render. So a lease reminds React of it now and
 * then, and expires unless the render comes back to renew it.
 */
export function createLease(onExpiry: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let resolve: (() => void) | undefined;
  let reminder: Promise<void> | undefined;

  function remind(): void {
    resolve?.();
    reminder = undefined;
  }

  function schedule(callback: () => void, delayMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(callback, delayMs);
  }

  return {
    remind,
    /** A promise for the next reminder. React renders again whatever has suspended on it. */
    reminder: (): Promise<void> => (reminder ??= new Promise((done) => (resolve = done))),
    renew(): void {
      schedule(() => {
        remind();
        schedule(onExpiry, REMINDER_MS);
      }, REMINDER_MS);
    },
    endSoon: (): void => schedule(onExpiry, AFTER_FAILURE_MS),
    cancel: (): void => clearTimeout(timer),
  };
}
