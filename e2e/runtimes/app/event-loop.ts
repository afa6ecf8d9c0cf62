// The Hermes shell has no clock, and its timers ignore their delay. This loop keeps a clock of its
// own, which jumps to the next timer whenever nothing else can run.

interface Timer {
  at: number;
  run: () => void;
}

const immediates: (() => void)[] = [];
const timers = new Set<Timer>();
let now = 0;

Object.assign(globalThis, {
  performance: { now: () => now },
  // Hermes runs its promises on `setImmediate`.
  setImmediate: (run: () => void) => immediates.push(run),
  queueMicrotask: (run: () => void) => immediates.push(run),
  setTimeout(run: () => void, ms = 0) {
    const timer = { at: now + ms, run };
    timers.add(timer);
    return timer;
  },
  clearTimeout: (timer: Timer) => timers.delete(timer),
});

export function runEventLoop(): void {
  for (;;) {
    while (immediates.length > 0) immediates.shift()!();
    const [next] = [...timers].sort((a, b) => a.at - b.at);
    if (!next) return;
    timers.delete(next);
    now = next.at;
    next.run();
  }
}
