/** Above this, `setTimeout` fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export type Lifetime = ReturnType<typeof startLifetime>;

/** Rounds a duration to what is worth reading. */
export function roundMs(ms: number): number {
  return Math.round(ms * 10) / 10;
}

/** The clock of one correlation. Work in it counts as work in the one around it too. */
export function startLifetime(
  idleTimeoutMs: number,
  onIdle: () => void,
  outer: { touch(): void } | undefined,
) {
  const startedAt = performance.now();
  let activeAt = startedAt;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // One timer that looks at the clock, since restarting it for every record would cost more.
  function check(): void {
    const leftMs = activeAt + idleTimeoutMs - performance.now();
    if (leftMs > 0) wait(leftMs);
    else onIdle();
  }

  function wait(ms: number): void {
    timer = setTimeout(check, Math.min(ms, MAX_TIMER_MS));
    // A forgotten correlation is no reason for a process to stay.
    (timer as { unref?: () => void }).unref?.();
  }

  if (idleTimeoutMs > 0 && idleTimeoutMs < Infinity) wait(idleTimeoutMs);

  return {
    touch(): void {
      activeAt = performance.now();
      outer?.touch();
    },
    durationMs: (): number => roundMs(performance.now() - startedAt),
    idleMs: (): number => roundMs(performance.now() - activeAt),
    stop: (): void => clearTimeout(timer),
  };
}
