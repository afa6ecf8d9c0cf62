import { expect, test } from "vitest";
import { createBudget } from "./policy.ts";

/**
 * Plays the policy on a fake clock. Each stream has `arrivals`, the times of its patches, and
 * `cost(n)`, what its nth result takes. Gives each result's start, cost and longest-waiting patch.
 */
function play(...streams) {
  const createPace = createBudget();
  let now = 0;
  const results = [];
  const states = streams.map((stream) => ({
    ...stream,
    pace: createPace(() => now),
    taken: 0,
    count: 0,
  }));
  const nextTime = ({ due, arrivals, taken }) => due ?? arrivals[taken] ?? Infinity;

  for (;;) {
    const state = states.reduce((best, other) => (nextTime(other) < nextTime(best) ? other : best));
    if (nextTime(state) === Infinity) return results;
    now = Math.max(now, nextTime(state));
    state.due ??= state.count === 0 ? now : now + state.pace.schedule(0);
    if (state.due > now) continue;

    const cost = state.cost(state.count++);
    results.push({
      stream: states.indexOf(state),
      start: now,
      cost,
      wait: now - state.arrivals[state.taken],
    });
    while (state.arrivals[state.taken] <= now) state.taken++;
    state.pace.begin();
    now += cost;
    state.pace.end();
    state.due = undefined;
  }
}

const trickle = (gap, cost, from = 1) => ({
  arrivals: Array.from({ length: Math.ceil(120_000 / gap) }, (_, at) => from + at * gap),
  cost: typeof cost === "function" ? cost : () => cost,
});
/** The share of the thread that results take, once the first ones, which never wait, are past. */
function share(results) {
  const steady = results.filter(({ start }) => start > 20_000);
  const busy = steady.slice(0, -1).reduce((sum, { cost }) => sum + cost, 0);
  return busy / (steady.at(-1).start - steady[0].start);
}
const longestWait = (results) => Math.max(...results.map(({ wait }) => wait));
const grid = (...axes) =>
  axes.reduce((rows, axis) => rows.flatMap((row) => axis.map((value) => [...row, value])), [[]]);

const GAPS = [1, 20, 60, 150, 300, 500, 900];

test.each(grid([1, 4, 8], [5, 60, 250, 450, 800]))(
  "%i streams whose results cost %i ms take about half of the thread at most, whatever the gap",
  (count, cost) => {
    for (const gap of GAPS) {
      const streams = Array.from({ length: count }, (_, at) => trickle(gap, cost, 1 + at * 7));
      expect(share(play(...streams)), `every ${gap} ms`).toBeLessThan(0.56);
    }
  },
);

test.each([
  [1, 5],
  [1, 250],
  [1, 450],
  [2, 200],
  [4, 60],
  [8, 50],
])("with %i streams that cost %i ms, no patch waits over a second", (count, cost) => {
  for (const gap of GAPS) {
    const streams = Array.from({ length: count }, (_, at) => trickle(gap, cost, 1 + at * 7));
    expect(longestWait(play(...streams)), `every ${gap} ms`).toBeLessThanOrEqual(1000);
  }
});

test("one slow result does not hold back the cheap ones after it", () => {
  const results = play(trickle(20, (n) => (n === 10 ? 5000 : 10)));
  const rests = results
    .slice(1)
    .map(({ start }, at) => start - results[at].start - results[at].cost);
  expect(Math.max(...rests)).toBeLessThan(350);
});

test("slow results count when every other one is slow", () => {
  expect(share(play(trickle(20, (n) => (n % 2 ? 700 : 10))))).toBeLessThan(0.56);
});

test("a patch after a quiet spell does not wait, even beside a stream that keeps the thread busy", () => {
  const results = play(trickle(5, 30), trickle(700, 10, 3));
  // All that it may wait for is a result of the other stream's that has already begun.
  expect(longestWait(results.filter(({ stream }) => stream === 1))).toBeLessThanOrEqual(30);
});

test("results that cost next to nothing never wait", () => {
  expect(longestWait(play(trickle(2, 0.1)))).toBe(0);
});

test("no wait is shorter than a timer can keep", () => {
  let now = 0;
  const pace = createBudget()(() => now);
  const waits = Array.from({ length: 500 }, () => {
    const wait = pace.schedule(0);
    now += wait;
    pace.begin();
    now += 0.2;
    pace.end();
    return wait;
  }).filter(Boolean);
  // The rests that were skipped stay owed, so some results do wait.
  expect(waits).not.toEqual([]);
  expect(Math.min(...waits)).toBeGreaterThan(4);
});

test("a cheap stream does not wait out the long rests of a costly one", () => {
  const results = play(trickle(5, 200), trickle(5, 0.01, 3));
  // It waits for a costly result that has begun, and then for a thousand times its own cost.
  expect(longestWait(results.filter(({ stream }) => stream === 1))).toBeLessThanOrEqual(215);
});
