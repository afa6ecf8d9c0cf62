import { getEventListeners } from "node:events";
import { afterEach, describe, expect, test, vi } from "vitest";
import { openResponse, settle } from "../../test/bodies.ts";
import { backoff, observeOperation } from "../index.ts";
import { createLoader, sendAhead } from "./index.ts";

afterEach(() => vi.useRealTimers());

/** A lazy adapter at its smallest. The test decides when, and whether, the engine loads. */
function start(options = {}, http = (send) => send) {
  const requests = [];
  const send = async (signal) => {
    requests.push({ ...openResponse(), signal });
    return requests.at(-1).response;
  };
  const operation = { operationType: "query", http: () => http(send) };
  const engine = Promise.withResolvers();
  const [next, end, fail] = [vi.fn(), vi.fn(), vi.fn()];
  const sent = sendAhead(operation.http, options);
  const stop = createLoader(() => engine.promise).run(
    (observe) => observe(operation, { ...options, sent }, { next, end }),
    fail,
    sent,
  );
  const load = () => (engine.resolve(observeOperation), settle());
  return { requests, engine, load, stop, next, fail, last: () => end.mock.lastCall?.[0] };
}

describe("a request that is sent ahead", () => {
  test("goes out at once, and is read when the engine has loaded", async () => {
    const { signal } = new AbortController();
    const { requests, load, last, stop } = start({ signal });
    requests[0].send({ data: { a: 1 }, hasNext: false });
    await load();
    stop();
    expect([requests.length, last().data]).toEqual([1, { a: 1 }]);
    expect([requests[0].signal.aborted, getEventListeners(signal, "abort")]).toEqual([false, []]);
  });

  test("is the first attempt, and a retry sends a new one", async () => {
    const { requests, load } = start({ retry: backoff({ delayMs: 0 }) });
    requests[0].end();
    await load();
    await vi.waitUntil(() => requests.length === 2, { interval: 1 });
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });

  test.each(["before", "after"])("is closed by a stop %s the engine loads", async (when) => {
    const { requests, load, stop, last } = start();
    if (when === "after") await load();
    stop();
    expect(requests[0].signal.aborted).toBe(true);
    await load();
    expect([requests.length, last()]).toEqual([1, undefined]);
  });

  test("is closed at once by the signal, which the engine then reports", async () => {
    const controller = new AbortController();
    const { requests, load, last } = start({ fetchOptions: { signal: controller.signal } });
    controller.abort("why");
    expect(requests[0].signal.aborted).toBe(true);
    await load();
    expect(last().error).toMatchObject({ code: "ABORTED", reason: "why" });
  });

  test("is not sent under a signal that has aborted", async () => {
    const { requests, load, last } = start({ signal: AbortSignal.abort() });
    await load();
    expect([requests, last().error.code]).toEqual([[], "ABORTED"]);
  });

  test("blames the network for a failed fetch, and the caller for failed headers", async () => {
    const mine = new Error("mine");
    const [offline, broken] = [() => () => Promise.reject(mine), () => Promise.reject(mine)].map(
      (http) => start({}, http),
    );
    await settle();
    await Promise.all([offline.load(), broken.load()]);
    expect(offline.last().error).toMatchObject({ code: "NETWORK", cause: mine });
    expect(broken.last().error).toBe(mine);
  });

  test("counts the total timeout and the events' times from when it was sent", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const events = [];
    const { load, last } = start({ totalTimeoutMs: 100, onEvent: (event) => events.push(event) });
    await vi.advanceTimersByTimeAsync(60);
    await load();
    await vi.advanceTimersByTimeAsync(40);
    expect(last().error).toMatchObject({ code: "TOTAL_TIMEOUT", timeoutMs: 100 });
    expect(events.at(-1)).toMatchObject({ type: "operation.timeout", durationMs: 100 });
  });

  test("is closed if the engine cannot load, and the error says so", async () => {
    const { requests, engine, fail } = start();
    const cause = new TypeError("chunk 7 is gone");
    engine.reject(cause);
    await settle();
    const message = expect.stringMatching(/engine could not be loaded.*chunk 7 is gone/);
    expect(fail.mock.calls).toMatchObject([[{ message, cause }]]);
    expect(requests[0].signal.aborted).toBe(true);
  });
});

describe("a loader", () => {
  test("loads once, again after a failure, and then starts operations at once", async () => {
    const importEngine = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue("e");
    const { preload, run, peek } = createLoader(importEngine);
    await expect(preload()).rejects.toThrow("offline");
    await Promise.all([preload(), preload()]);
    const begin = vi.fn();
    run(begin, vi.fn());
    expect([importEngine.mock.calls.length, begin.mock.calls, peek()]).toEqual([2, [["e"]], "e"]);
  });

  test("reports what starting an operation throws", async () => {
    const [mine, fail] = [new Error("mine"), vi.fn()];
    createLoader(async () => "e").run(() => {
      throw mine;
    }, fail);
    await settle();
    expect(fail.mock.calls).toEqual([[mine]]);
  });
});
