import { afterEach, describe, expect, test, vi } from "vitest";
import { collect, openResponse, settle } from "../../test/bodies.ts";
import { END, item, name, QUERY } from "../../test/user-and-list.ts";
import { backoff, continues, createPlan, executeQuery, observeOperation } from "../index.ts";

const FIRST = { data: { user: { id: 1 }, list: [] }, hasNext: true };
const states = (result) => result.fragments.map(({ state }) => state);

afterEach(() => vi.useRealTimers());

/** Opens a response for each request, by HTTP or by `connect`. The test writes to the latest. */
function createServer(way = "HTTP") {
  const responses = [];

  function fetch() {
    responses.push(openResponse());
    return Promise.resolve(responses.at(-1).response);
  }

  function connect() {
    const seen = { isCancelled: false };
    return new ReadableStream({
      start: (it) => responses.push({ seen, send: (p) => it.enqueue(p), end: () => it.close() }),
      cancel: () => void (seen.isCancelled = true),
    });
  }

  async function send(...payloads) {
    await settle();
    payloads.forEach(responses.at(-1).send);
    await settle();
  }

  async function cut() {
    responses.at(-1).end();
    await settle();
  }

  return { responses, fetch, connect: way === "connect" ? connect : undefined, send, cut };
}

describe.each(["HTTP", "connect"])("`replaces`, by %s", (way) => {
  function start(replaces, options) {
    const server = createServer(way);
    const { fetch, connect } = server;
    const given = { url: "/", query: QUERY, coalesce: false, fetch, connect, replaces };
    const execution = executeQuery({ ...given, ...options });
    const shown = [];
    execution.subscribe(() => shown.push(execution.getSnapshot()));
    return { ...server, execution, shown };
  }

  async function resultOf(...payloads) {
    const { send, cut, execution } = start();
    await send(...payloads);
    if (payloads.at(-1) !== END) await cut();
    return execution.getSnapshot();
  }

  test.each([
    ["a result", (result) => result],
    ["a rehydrated result", (result) => JSON.parse(JSON.stringify(result))],
  ])("publishes nothing until it has caught up with %s, and shares with it", async (_, copy) => {
    const old = copy(await resultOf(FIRST, name("old"), item(0), item(1), END));
    const { send, shown, execution } = start(old);
    await send(FIRST, item(0), item(1, "new"));
    expect([shown, execution.getSnapshot().data]).toEqual([[], undefined]);

    await send(name("old"));
    expect(shown).toMatchObject([{ data: { list: [{ n: 0 }, { n: "new" }] }, hasNext: true }]);
    expect(continues(old, shown[0])).toBe(false);
    expect(shown[0].data.user).toBe(old.data.user);
    expect(shown[0].data.list[0]).toBe(old.data.list[0]);
  });

  test("ends as the new response, even a shorter one", async () => {
    const { send, shown } = start(await resultOf(FIRST, name("old"), item(0), END));
    await send(FIRST, name("new"), END);
    expect(shown).toMatchObject([{ data: { user: { name: "new" }, list: [] }, hasNext: false }]);
  });

  test("waits only for what a cut result had", async () => {
    const { send, shown } = start(await resultOf(FIRST, item(0)));
    await send(FIRST, item(0));
    expect(shown.map(states)).toEqual([["pending", "pending"]]);
    expect(shown[0].error).toBe(undefined);
  });

  test("waits for nothing if the old result has no data", async () => {
    const { send, shown } = start(await resultOf({ errors: [{ message: "no" }] }, END));
    await send(FIRST);
    expect(shown).toMatchObject([{ data: FIRST.data, errors: [] }]);
  });

  test("fails with the old result as `partial`, and does not yield it", async () => {
    const old = await resultOf(FIRST, name("old"), END);
    const { send, cut, execution } = start(old);
    const loop = collect(execution);
    await send(FIRST);
    await cut();
    const { items, error } = await loop;
    expect([items, error.code]).toEqual([[], "TRUNCATED"]);
    expect(error.partial).toBe(old);
    expect(execution.getSnapshot().data).toBe(old.data);
  });

  test("after such a failure, `ready` gives the old result for a fragment that it has", async () => {
    const old = await resultOf(FIRST, name("old"), END);
    const { cut, execution } = start(old);
    const ready = execution.ready("d");
    await cut();
    expect((await ready).data).toBe(old.data);
  });

  test("gives a plain old result the fields of any `partial`", async () => {
    const { send, cut, execution } = start({ data: { user: { id: 1, name: "old" }, list: [] } });
    await send(FIRST);
    await cut();
    const { partial } = execution.getSnapshot().error;
    expect([partial.data.user.name, partial.errors, partial.fragments]).toEqual(["old", [], []]);
  });

  test("holds through a retry", async () => {
    const old = await resultOf(FIRST, name("old"), END);
    const { send, cut, shown, responses } = start(old, { retry: backoff({ delayMs: 0 }) });
    await send(FIRST);
    await cut();
    await vi.waitUntil(() => responses.length === 2, { interval: 1 });
    await send(FIRST, name("new"));
    expect(shown).toMatchObject([{ data: { user: { name: "new" } } }]);
  });
});

describe.each(["HTTP", "connect"])("`askAgain`, by %s", (way) => {
  function start({ operationType = "query", onNext, ...options } = {}) {
    const server = createServer(way);
    const [shown, ended, events] = [[], [], []];
    const observation = observeOperation(
      { operationType, request: () => ({ query: QUERY }), http: () => server.fetch },
      {
        plan: createPlan(QUERY),
        connect: server.connect,
        coalesce: false,
        onEvent: (event) => events.push(event),
        ...options,
      },
      {
        next: (result) => (shown.push(result), onNext?.(result)),
        end: (last, isNews) => ended.push({ last, isNews }),
      },
    );
    return { ...server, shown, ended, events, stop: observation, askAgain: observation.askAgain };
  }

  test("drops the response, and keeps its result until the next has caught up", async () => {
    const { send, askAgain, responses, shown, ended, events } = start();
    await send(FIRST, item(0));
    const old = shown.at(-1);
    askAgain();
    askAgain();
    await send(FIRST);
    expect(responses.map(({ seen }) => seen.isCancelled)).toEqual([true, false]);
    expect(shown.at(-1)).toBe(old);

    await send(item(0, "new"));
    expect([shown.at(-1).data.list, continues(old, shown.at(-1))]).toEqual([[{ n: "new" }], false]);
    expect(shown.at(-1).data.user).toBe(old.data.user);
    await send(name("n"), END);
    expect([responses.length, ended.length]).toEqual([2, 1]);
    expect(events.filter(({ type }) => type.startsWith("operation"))).toMatchObject([
      { type: "operation.start" },
      { type: "operation.retry", attempt: 2, delayMs: 0, code: "ABORTED" },
      { type: "operation.complete" },
    ]);
  });

  test("lets the next response end, as an interim result, and then asks once for all", async () => {
    const { send, askAgain, responses, shown, ended } = start();
    await send(FIRST);
    askAgain();
    for (const payload of [FIRST, item(0), item(1), name("second")]) {
      await send(payload);
      askAgain();
    }
    expect(responses).toHaveLength(2);
    await send(END);
    expect([shown.at(-1).hasNext, states(shown.at(-1))]).toEqual([true, ["done", "done"]]);
    expect([responses.length, ended]).toEqual([3, []]);

    await send(FIRST, name("third"), END);
    expect(responses).toHaveLength(3);
    expect(ended).toMatchObject([{ last: { data: { user: { name: "third" } }, hasNext: false } }]);
  });

  test("gives the last result as news, even if it equals the overtaken one", async () => {
    const { send, askAgain, shown, ended } = start();
    const whole = { data: { user: { id: 1, name: "n" }, list: [] }, hasNext: false };
    askAgain();
    await settle();
    askAgain();
    await send(whole);
    await send(whole);
    expect(shown).toMatchObject([{ data: whole.data, hasNext: true }]);
    expect(ended).toMatchObject([{ last: whole, isNews: true }]);
  });

  test("still makes the request that it owes if that response is cut", async () => {
    const { send, cut, askAgain, responses, ended } = start();
    askAgain();
    await send(FIRST);
    askAgain();
    await cut();
    expect([responses.length, ended]).toEqual([3, []]);
    await cut();
    expect(ended[0].last.error.code).toBe("TRUNCATED");
  });

  test("never publishes what the dropped response had brought and not shown", async () => {
    let merged = 0;
    const onPayload = () => ++merged === 3 && run.askAgain();
    const run = start({ coalesce: true, onPayload, plan: createPlan(QUERY) });
    await run.send(FIRST);
    // The list's item comes in the same batch, so the name is merged and still unpublished.
    await run.send(name("stale"), item(0));
    const old = run.shown.at(-1);
    await run.cut();
    const [{ last, isNews }] = run.ended;
    expect([last.data, isNews, continues(old, last)]).toEqual([old.data, false, true]);
    expect(states(last)).toEqual(states(old).map((it) => (it === "pending" ? "failed" : it)));
    expect(last.data.list).toEqual([]);
  });

  test("before the first payload, shows the next response from its start", async () => {
    const { send, askAgain, responses, shown } = start();
    await settle();
    askAgain();
    await send(FIRST);
    expect([responses.length, shown.length]).toEqual([2, 1]);
  });

  test("may be called by the observer", async () => {
    const run = start({ onNext: () => run.shown.length === 1 && run.askAgain() });
    await run.send(FIRST, name("stale"), END);
    await run.send(FIRST, name("new"), END);
    expect(run.shown.map(({ data }) => data.user.name)).not.toContain("stale");
    expect(run.ended[0].last.data.user.name).toBe("new");
  });

  test("is not lost between the last payload and the end", async () => {
    const onPayload = (payload) => payload.extensions && queueMicrotask(run.askAgain);
    const run = start({ onPayload });
    await run.send(FIRST, { ...name("stale"), hasNext: false, extensions: {} });
    expect([run.responses.length, run.ended]).toEqual([2, []]);
  });

  test("during a retry's wait, costs no request and does not shorten the wait", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { send, cut, askAgain, responses, ended } = start({ retry: backoff({ delayMs: 100 }) });
    await send(FIRST);
    await cut();
    askAgain();
    await vi.advanceTimersByTimeAsync(40);
    expect(responses).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(60);
    await send(FIRST, name("n"), END);
    expect([responses.length, ended.length]).toEqual([2, 1]);
  });

  test("stays under one total timeout", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const { send, askAgain, ended, responses } = start({ totalTimeoutMs: 100 });
    await send(FIRST);
    await vi.advanceTimersByTimeAsync(60);
    askAgain();
    await vi.advanceTimersByTimeAsync(40);
    expect([ended[0].last.error.code, ended[0].last.data]).toEqual(["TOTAL_TIMEOUT", FIRST.data]);
    expect(responses.map(({ seen }) => seen.isCancelled)).toEqual([true, true]);
  });

  test("keeps the replaced result on show", async () => {
    const replaces = { data: { user: { id: 1, name: "old" }, list: [] } };
    const { send, askAgain, shown } = start({ replaces });
    await send(FIRST);
    askAgain();
    await send(FIRST);
    expect(shown).toEqual([]);
    await send(name("new"));
    expect(shown).toMatchObject([{ data: { user: { name: "new" } } }]);
  });

  test("sends nothing after the end, after a stop, or for a mutation", async () => {
    const [finished, stopped, mutation] = [start(), start(), start({ operationType: "mutation" })];
    await finished.send(FIRST, name("n"), END);
    for (const { askAgain } of [finished, stopped, mutation]) askAgain();
    stopped.stop();
    await mutation.send(FIRST);
    expect([finished, stopped, mutation].map(({ responses }) => responses.length)).toEqual([
      1, 1, 1,
    ]);
    expect(mutation.shown).toHaveLength(1);
  });
});
