/** The rest after a result, as a multiple of its cost. At 2, results take a third of the time. */
const REST_RATIO = 2;
/** A shorter rest is carried over as debt: no timer is that precise, and nobody would gain. */
const MIN_REST_MS = 4;

/**
 * Decides when a changed result goes out. A client's cache pays for the whole result each time, so
 * one result per streamed item is quadratic. Resting in proportion to that cost makes it linear.
 */
export function createPacer(publish: () => void) {
  let restUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isBurst = false;

  function cancel(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  /** Publishes now, or when the rest is over. */
  function request(): void {
    const rest = restUntil - performance.now();
    if (isBurst && rest > MIN_REST_MS) {
      timer ??= setTimeout(() => {
        restUntil = 0;
        request();
      }, rest);
      return;
    }
    // The first patch to fall in a rest may be a lone one, so it goes; the next proves a burst.
    isBurst = rest > 0 || timer !== undefined;
    cancel();
    publish();
  }

  return {
    request,
    cancel,
    charge(costMs: number): void {
      restUntil = Math.max(restUntil, performance.now()) + costMs * REST_RATIO;
    },
  };
}
