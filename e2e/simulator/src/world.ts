// A browser's window, and a clock that only `settle` moves: a script plays the same on any machine.

import { setImmediate as turn } from "node:timers/promises";
import { Window } from "happy-dom";
import { vi } from "vitest";

const window = new Window();
Object.assign(globalThis, { window, document: window.document });
vi.useFakeTimers({
  toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date", "performance"],
});

const TICK_MS = 100;
/** Longer than the 300 ms for which React holds back what has left Suspense. */
const QUIET_TICKS = 5;
const MAX_TICKS = 500;

/** Lets time pass until `countActivity` stands still. Returns false if it never does. */
export async function settle(countActivity: () => number): Promise<boolean> {
  for (let ticks = 0, quiet = 0; quiet < QUIET_TICKS; ticks++) {
    if (ticks > MAX_TICKS) return false;
    const before = countActivity();
    await turn();
    vi.advanceTimersByTime(TICK_MS);
    quiet = countActivity() === before ? quiet + 1 : 0;
  }
  return true;
}

/** Runs `play`, and gives what it throws outside any promise to `onThrown` instead of to Vitest. */
export async function isolate<T>(
  play: () => Promise<T>,
  onThrown: (error: unknown) => void,
): Promise<T> {
  const emitter: NodeJS.EventEmitter = process;
  const saved = ["uncaughtException", "unhandledRejection"].map((event) => {
    const listeners = emitter.listeners(event) as (() => void)[];
    emitter.removeAllListeners(event).on(event, onThrown);
    return { event, listeners };
  });
  const { warn, error } = console;
  // Clients log the failures that scripts cause on purpose.
  if (!process.env.VERBOSE) console.warn = console.error = () => {};
  try {
    return await play();
  } finally {
    Object.assign(console, { warn, error });
    for (const { event, listeners } of saved) {
      emitter.off(event, onThrown);
      for (const listener of listeners) emitter.on(event, listener);
    }
  }
}
