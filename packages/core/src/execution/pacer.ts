/** The rest after a result is this many times its cost, while that is too short to notice… */
const REST_RATIO = 8;
const UNNOTICED_MS = 100;
/** …and never less than this many times. */
const MIN_REST_RATIO = 2;
/** A shorter rest is carried over as debt: no timer is that precise, and nobody would gain. */
const MIN_REST_MS = 4;
/** A silence this long ends a burst. */
const QUIET_MS = 50;

/**
 * Decides when a changed result goes out. A client's cache pays for the whole result each time, so
 * one result per streamed item is quadratic. Resting in proportion to that cost makes it linear.
 */
export function createPacer(publish: () => void) {
  let restUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isBurst = false;
  let quietSince = 0;

  function cancel(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  /** Publishes now, or when the rest is over. */
  function request(): void {
    const now = performance.now();
    const rest = restUntil - now;
    if (now - quietSince > QUIET_MS) isBurst = false;
    quietSince = now;
    if (isBurst && rest > MIN_REST_MS) {
      timer ??= setTimeout(() => {
        restUntil = 0;
        request();
      }, rest);
      return;
    }
    // The first patch to fall in a rest may be a lone one, so it goes; the next proves a burst.
    isBurst = rest > 0 || timer !== undefined;
    if (rest > MIN_REST_MS) restUntil = 0;
    cancel();
    publish();
  }

  return {
    request,
    cancel,
    charge(costMs: number): void {
      const rest = Math.max(Math.min(costMs * REST_RATIO, UNNOTICED_MS), costMs * MIN_REST_RATIO);
      quietSince = performance.now();
      restUntil = Math.max(restUntil, quietSince) + rest;
    },
  };
}
