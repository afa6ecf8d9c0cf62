// Waiting that works the same whether or not the test has faked the timers.

type Timers = Pick<typeof globalThis, "setTimeout" | "clearTimeout">;

interface Globals extends Timers {
  process?: { getBuiltinModule?(name: "node:timers"): Timers };
}

/** The clock that the fake timers of Jest, Vitest and Sinon hang on `setTimeout`. */
interface FakeSetTimeout {
  clock?: { tick(ms: number): void };
}

// Node's own timers, because a test runner can fake the global ones before this module loads.
const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } =
  (globalThis as Globals).process?.getBuiltinModule?.("node:timers") ?? globalThis;

/** A client may take a turn to write its cache, one to tell its watchers, and one to render. */
const SETTLING_TURNS = 3;

/** Runs what is due now, on the real event loop and on a fake clock, whose time stays as it is. */
async function nextTurn(): Promise<void> {
  await new Promise((resolve) => setRealTimeout(resolve, 0));
  (setTimeout as FakeSetTimeout).clock?.tick(0);
}

/** Lets the client do the work that it has scheduled without a delay. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < SETTLING_TURNS; turn++) await nextTurn();
}

/** Resolves to whether the condition came true in time. */
export async function waitUntil(isMet: () => boolean, timeoutMs: number): Promise<boolean> {
  let isLate = false;
  // Above 2^31, setTimeout fires at once.
  const timer = setRealTimeout(() => (isLate = true), Math.min(timeoutMs, 2 ** 31 - 1));
  try {
    while (!isMet() && !isLate) await nextTurn();
    return isMet();
  } finally {
    clearRealTimeout(timer);
  }
}
