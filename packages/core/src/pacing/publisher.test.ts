import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { openResponse, settle } from "../../test/bodies.ts";
import { readResults } from "../index.ts";

const FIRST = { data: { list: [] }, hasNext: true };
const item = (at) => ({ incremental: [{ path: ["list", at], items: [at] }], hasNext: true });

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function start(listener, options) {
  const server = openResponse();
  const execution = readResults(server.response, options);
  const unsubscribe = execution.subscribe(() => listener(execution.getSnapshot()));
  server.send(FIRST);
  return { ...server, execution, unsubscribe };
}

test("streams on one thread share a budget", async () => {
  let busyMs = 0;
  const clock = performance.now.bind(performance);
  vi.spyOn(performance, "now").mockImplementation(() => clock() + busyMs);
  const streams = [1, 2, 3, 4].map(() => start(() => (busyMs += 60)));
  for (let at = 0; at < 250; at++) {
    for (const { send } of streams) send(item(at));
    await settle();
    await vi.advanceTimersByTimeAsync(20);
  }
  expect(busyMs / performance.now()).toBeLessThan(0.5);
  await vi.advanceTimersByTimeAsync(1000);
  for (const { execution } of streams) expect(execution.getSnapshot().data.list).toHaveLength(250);
});

test("a clock that moves only at I/O does not make results seem free", async () => {
  let hiddenMs = 0;
  let rowsWritten = 0;
  const { send } = start(({ data }) => {
    rowsWritten += data.list.length;
    hiddenMs += data.list.length * 0.05;
  });
  for (let at = 0; at < 1000; at++) {
    send(item(at));
    await settle();
    vi.advanceTimersByTime(hiddenMs + 0.05);
    hiddenMs = 0;
  }
  expect(rowsWritten).toBeLessThan(10 * 1000);
});

test("with `coalesce: false`, few results are kept for a loop once somebody has polled", async () => {
  const { send, execution, unsubscribe } = start(() => {}, { coalesce: false });
  await execution.first();
  unsubscribe();
  for (let at = 0; at < 450; at++) send(item(at));
  await settle();
  const { value } = await execution[Symbol.asyncIterator]().next();
  expect(value.data.list).toHaveLength(400);
});

test("fake timers are not taken for a clock that hides costs", async () => {
  const lengths = [];
  const { send } = start(({ data }) => lengths.push(data.list.length));
  for (let at = 0; at < 40; at++) {
    send(item(at));
    await settle();
    expect(lengths.at(-1)).toBe(at + 1);
    vi.advanceTimersByTime(10);
  }
});

describe("a loop that awaits in its body", () => {
  /** Streams an item every 5 ms, and gives how long the loop then waited for each result. */
  async function waitsOfLoop(bodyMs) {
    const server = openResponse();
    const execution = readResults(server.response);
    const waits = [];
    // A clock that stood still during results would make the policy guess their cost.
    const clock = performance.now.bind(performance);
    let ticks = 0;
    vi.spyOn(performance, "now").mockImplementation(() => clock() + ++ticks / 1e6);
    const loop = (async () => {
      let freeAt = performance.now();
      for await (const _ of execution) {
        waits.push(performance.now() - freeAt);
        await new Promise((resolve) => setTimeout(resolve, bodyMs));
        freeAt = performance.now();
      }
    })();
    server.send(FIRST);
    for (let at = 0; at < 400; at++) {
      server.send(item(at));
      await vi.advanceTimersByTimeAsync(5);
    }
    server.send({ hasNext: false });
    await vi.runAllTimersAsync();
    await loop;
    return waits;
  }

  test("is rested, since what it awaits may be work on this thread", async () => {
    expect(Math.max(...(await waitsOfLoop(30)))).toBeGreaterThan(50);
  });

  test("is not rested in proportion to a long wait, which is likelier to be I/O", async () => {
    expect(Math.max(...(await waitsOfLoop(300)))).toBeLessThanOrEqual(110);
  });
});
