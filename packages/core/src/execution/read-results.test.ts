import { getEventListeners } from "node:events";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  CLOSE,
  collect,
  endless,
  isSettled,
  multipart,
  openResponse,
  part,
  respond,
  settle,
} from "../../test/bodies.ts";
import { createPlan, isComplete, isTransportError, readResults, TransportError } from "../index.ts";

const SSE = "text/event-stream";
const FIRST = { data: { list: [] }, hasNext: true };
const END = { hasNext: false };
const item = (at) => ({ incremental: [{ path: ["list", at], items: [at] }], hasNext: true });
const lengths = (results) => results.map(({ data }) => data.list.length);

function start(options, contentType) {
  const server = openResponse(contentType);
  const execution = readResults(server.response, options);
  return { ...server, execution };
}

// The clock stands still, so a result that arrives has waited for no timer.
beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("ways to consume", () => {
  test("all work together on one request", async () => {
    const { execution, send } = start();
    const { first, final, subscribe, getSnapshot } = execution;
    expect(getSnapshot()).toEqual({ data: undefined, errors: [], hasNext: true });
    const heard = [];
    subscribe(() => heard.push(getSnapshot()));
    const loops = [collect(execution), collect(execution)];
    for (const payload of [FIRST, item(0), END]) {
      send(payload);
      await settle();
    }
    expect(lengths(heard)).toEqual([0, 1, 1]);
    for (const loop of loops) expect((await loop).items).toEqual(heard);
    expect(await first()).toBe(heard[0]);
    expect(await final()).toBe(heard[2]);
    expect(heard.map(isComplete)).toEqual([false, false, true]);
    expect((await collect(execution)).items).toEqual([heard[2]]);
  });

  test("the first result is the first payload, however much came with it", async () => {
    const { items } = await collect(readResults(respond(multipart(FIRST, item(0), item(1), END))));
    expect(lengths(items)).toEqual([0, 2]);
  });

  test("the last payload gives one result, even while the body is being drained", async () => {
    const { execution, write } = start();
    const outcome = collect(execution);
    write(part(FIRST) + part({ ...item(0), hasNext: false }));
    expect((await outcome).items.map(({ hasNext }) => hasNext)).toEqual([true, false]);
  });

  test("a plain result comes once", async () => {
    for (const response of [
      respond('{"data":{}}', "application/json"),
      respond(multipart({ data: {} })),
    ]) {
      expect((await collect(readResults(response))).items).toEqual([
        { data: {}, errors: [], hasNext: false },
      ]);
    }
    const events = respond(['data: {"data":{"a":1}}\n\n', "event: complete\n\n"], SSE);
    expect((await collect(readResults(events, { plan: createPlan("{ a }") }))).items).toHaveLength(
      1,
    );
  });

  test("getSnapshot is current without a listener", async () => {
    const { execution, send } = start();
    send(FIRST);
    send(item(0));
    await settle();
    expect(execution.getSnapshot().data).toEqual({ list: [0] });
    expect(execution.getSnapshot()).toBe(execution.getSnapshot());
  });

  test("a failure comes after the data before it, to every kind of consumer", async () => {
    const execution = readResults(respond(part(FIRST) + part(item(0))));
    const listener = vi.fn();
    execution.subscribe(listener);
    const { items, error } = await collect(execution);
    expect(lengths(items)).toEqual([0, 1]);
    expect(error).toBeInstanceOf(TransportError);
    expect(error).toMatchObject({
      name: "TruncatedError",
      partial: { data: { list: [0] }, hasNext: true },
    });
    expect(error.bytesReceived).toBe((part(FIRST) + part(item(0))).length);
    await expect(execution.final()).rejects.toBe(error);
    expect(execution.getSnapshot().error).toBe(error);
    expect(listener).toHaveBeenCalled();
  });

  test("listeners that throw are reported and break nothing", async () => {
    const report = vi.spyOn(console, "error").mockImplementation(() => {});
    const fail = () => {
      throw new Error("mine");
    };
    const execution = readResults(respond(multipart(FIRST, END)), {
      onEvent: fail,
      onProgress: fail,
      onPayload: fail,
    });
    execution.subscribe(fail);
    expect((await execution.final()).data).toEqual({ list: [] });
    expect(report).toHaveBeenCalledWith(new Error("mine"));
  });

  test("no response at all is NETWORK", async () => {
    const cause = new TypeError("fetch failed", {
      cause: new Error("refused: http://me:secret@host/"),
    });
    const error = await readResults(Promise.reject(cause))
      .first()
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "NETWORK", cause, partial: { data: undefined } });
    expect(error.message).toContain("refused: http://host/");
    expect([error, cause, null].map(isTransportError)).toEqual([true, false, false]);
  });
});

describe("pacing", () => {
  /** Sends an item each millisecond to a consumer that takes 20 over each result. */
  test.each(["listener", "loop"])(
    "a burst costs a slow %s a bounded share of the time",
    async (kind) => {
      const { execution, send } = start();
      let busyMs = 0;
      let results = 0;
      const clock = performance.now.bind(performance);
      vi.spyOn(performance, "now").mockImplementation(() => clock() + busyMs);
      const work = () => (results++, (busyMs += 20));
      if (kind === "listener") execution.subscribe(work);
      const loop = (async () => {
        if (kind === "loop") for await (const _ of execution) work();
      })();

      send(FIRST);
      for (let at = 0; at < 400; at++) {
        send(item(at));
        await settle();
        vi.advanceTimersByTime(1);
      }
      expect(results).toBeGreaterThan(3);
      expect(results).toBeLessThan(10);

      await vi.advanceTimersByTimeAsync(100);
      expect(execution.getSnapshot().data.list).toHaveLength(400);
      await vi.advanceTimersByTimeAsync(100);
      const before = results;
      send(item(400));
      await settle();
      expect(results).toBe(before + 1);

      for (const at of [401, 402, 403]) send(item(at));
      send(END);
      expect((await execution.final()).data.list).toHaveLength(404);
      await loop;
    },
  );

  test("a lone patch after a burst goes out at once, though the rest is not over", async () => {
    const { execution, send } = start();
    const listener = vi.fn(() => vi.advanceTimersByTime(100));
    execution.subscribe(listener);
    for (const payload of [FIRST, item(0), item(1)]) {
      send(payload);
      await settle();
    }
    expect(listener).toHaveBeenCalledTimes(2);
    await vi.advanceTimersToNextTimerAsync();
    await settle();
    expect(listener).toHaveBeenCalledTimes(3);

    vi.advanceTimersByTime(51);
    send(item(2));
    await settle();
    expect(listener).toHaveBeenCalledTimes(4);
  });

  test("lone patches do not pay for a slow first result", async () => {
    const { execution, send } = start();
    const stop = execution.subscribe(() => (stop(), vi.advanceTimersByTime(400)));
    const listener = vi.fn();
    execution.subscribe(listener);
    for (const [at, payload] of [FIRST, item(0), item(1), item(2)].entries()) {
      send(payload);
      await settle();
      expect(listener).toHaveBeenCalledTimes(at + 1);
      vi.advanceTimersByTime(50);
    }
  });

  test("with `coalesce: false`, a loop may await the end, and polling makes progress", async () => {
    const run = () =>
      readResults(respond(multipart(FIRST, item(0), item(1), END)), { coalesce: false });
    const looped = run();
    const seen = [];
    for await (const result of looped) seen.push((await looped.final()) && result);
    expect(lengths(seen)).toEqual([0, 1, 2, 2]);

    const polled = run();
    await settle();
    polled.getSnapshot();
    await settle();
    expect(polled.getSnapshot().hasNext).toBe(false);
  });

  test("the copying that snapshots force counts as cost", async () => {
    const chunks = [FIRST, ...Array.from({ length: 20_000 }, (_, at) => item(at)), END].map(
      (payload) => part(payload),
    );
    const { items } = await collect(readResults(respond(chunks)));
    const copied = lengths(items).reduce((sum, length) => sum + length);
    expect(lengths(items).at(-1)).toBe(20_000);
    expect(copied).toBeLessThan(20 * 20_000);
  });

  test("`coalesce: false` gives one result a payload, even to a loop that starts late", async () => {
    const execution = readResults(respond(multipart(FIRST, {}, item(0), item(1), END)), {
      coalesce: false,
    });
    await execution.first();
    await settle();
    expect(lengths((await collect(execution)).items)).toEqual([0, 1, 2, 2]);
  });
});

describe("subscriptions", () => {
  const events = (outcome) => outcome.items.map(({ data }) => data);
  const event = (data, more) => `event: next\ndata: ${JSON.stringify({ data, ...more })}\n\n`;

  test.each([
    "event: complete\n\n",
    "event: complete\ndata:\n\n",
    "event: complete\r\ndata: {}\r\n\r\n",
  ])("SSE events stay apart, and %j ends them with the socket open", async (complete) => {
    const { execution, write } = start({}, SSE);
    write(event({ a: 1 }, { errors: [{ message: "x" }] }) + event({ b: 2 }) + event({ b: 2 }));
    const outcome = collect(execution);
    await settle();
    write(complete);
    expect(events(await outcome)).toEqual([{ a: 1 }, { b: 2 }, { b: 2 }]);
    expect((await outcome).items.map(({ errors }) => errors.length)).toEqual([1, 0, 0]);
    expect(await execution.final()).toEqual({ data: { b: 2 }, errors: [], hasNext: false });
  });

  test("the multipart envelope, with heartbeats and a null end", async () => {
    const text = multipart(
      {},
      { payload: { data: { a: 1 } } },
      {},
      { payload: { data: { b: 2 } } },
      { payload: null },
      "junk",
    );
    const outcome = await collect(readResults(respond(text)));
    expect([events(outcome), outcome.error]).toEqual([[{ a: 1 }, { b: 2 }], undefined]);
  });

  test("errors beside the payload are a failure", async () => {
    const errors = [{ message: "router restarting" }];
    const outcome = await collect(
      readResults(respond(multipart({ payload: { data: { a: 1 } } }, { payload: null, errors }))),
    );
    expect(events(outcome)).toEqual([{ a: 1 }]);
    expect(outcome.error).toMatchObject({ code: "PROTOCOL", errors });
  });

  test("an event is the same when the end comes with it, and a JSON answer is final", async () => {
    const options = { subscription: true };
    const streamed = readResults(respond(`${event({ a: 1 })}event: complete\n\n`, SSE), options);
    expect((await collect(streamed)).items).toMatchObject([{ hasNext: true }]);
    const plain = readResults(
      respond('{"errors":[{"message":"no"}]}', "application/json"),
      options,
    );
    expect((await collect(plain)).items).toMatchObject([{ hasNext: false }]);
  });

  test("an event that promises no more has its fragments done at once", async () => {
    const { execution, write } = start(
      { plan: createPlan("subscription { ... @defer { a } }") },
      SSE,
    );
    write(event({ a: null }));
    expect((await execution.first()).fragments).toMatchObject([{ state: "done" }]);
    execution.abort();
  });

  test("a payload with nothing in it does not repeat the last event", async () => {
    const empty = [{ extensions: { ping: 1 } }, { payload: {} }, { data: null }, END];
    const response = respond(multipart({ data: { a: 1 } }, ...empty));
    expect(events(await collect(readResults(response, { subscription: true })))).toEqual([
      { a: 1 },
    ]);
  });

  test("a query that is answered again gives separate results", async () => {
    const response = respond([event({ l: [1, 2], o: 1 }), event({ l: [2], o: null })], SSE);
    const outcome = await collect(
      readResults(response, { plan: createPlan("query @live { l o }") }),
    );
    expect(events(outcome)).toEqual([
      { l: [1, 2], o: 1 },
      { l: [2], o: null },
    ]);
  });

  test("one with no events ends cleanly", async () => {
    const outcome = await collect(readResults(respond(multipart({})), { subscription: true }));
    expect(outcome).toEqual({ items: [], error: undefined });
  });

  test("a slow consumer holds the reader back", async () => {
    const response = respond(endless("", event({ a: 1 })), SSE);
    const iterator = readResults(response)[Symbol.asyncIterator]();
    await iterator.next();
    await settle();
    expect(response.seen.bytes).toBeLessThan(5 * event({ a: 1 }).length);
    await iterator.return();
  });

  test("has no idle timeout unless one is asked for", async () => {
    const [patient, strict] = [
      start({ subscription: true }, SSE),
      start({ subscription: true, idleTimeoutMs: 10 }, SSE),
    ];
    await vi.advanceTimersByTimeAsync(1e7);
    expect(await isSettled(patient.execution.final())).toBe(false);
    await expect(strict.execution.final()).rejects.toMatchObject({ code: "IDLE_TIMEOUT" });
  });
});

describe("endings", () => {
  const endings = {
    success: [({ send, write, end }) => (send(END), write(CLOSE), end()), undefined],
    "a bad payload": [({ send }) => send({ completed: [{ id: "1" }] }), "PROTOCOL"],
    "a broken socket": [({ fail }) => fail(new TypeError("terminated")), "TRUNCATED"],
    "abort()": [({ execution }) => execution.abort(), "ABORTED"],
    "the signal": [({ controller }) => controller.abort(), "ABORTED"],
    "leaving the loop": [({ execution }) => execution[Symbol.asyncIterator]().return(), "ABORTED"],
    silence: [() => vi.advanceTimersByTime(120_000), "IDLE_TIMEOUT"],
  };

  test.each(Object.entries(endings))("%s leaves nothing behind", async (_name, [act, code]) => {
    const controller = new AbortController();
    const server = openResponse();
    const types = [];
    let requestSignal;
    const execution = readResults((signal) => ((requestSignal = signal), server.response), {
      signal: controller.signal,
      totalTimeoutMs: 1e6,
      onEvent: ({ type }) => types.push(type),
    });
    server.send(FIRST);
    await settle();
    act({ ...server, execution, controller });
    const error = await execution.final().then(
      () => undefined,
      (thrown) => thrown,
    );

    expect([error?.code, error?.partial.data]).toEqual([code, code && FIRST.data]);
    expect(vi.getTimerCount()).toBe(0);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    expect(server.response.body.locked).toBe(false);
    expect(requestSignal.aborted).toBe(code !== undefined);
    const ending = !code ? "complete" : code === "IDLE_TIMEOUT" ? "timeout" : "fail";
    expect(types.filter((type) => type.startsWith("operation"))).toEqual([
      "operation.start",
      `operation.${ending}`,
    ]);
  });

  test("the final payload ends the operation, and a socket left open is closed soon after", async () => {
    const { execution, send, seen } = start();
    send(FIRST);
    send(END);
    await execution.final();
    expect(seen.isCancelled).toBe(false);
    await vi.advanceTimersByTimeAsync(250);
    expect([seen.isCancelled, vi.getTimerCount()]).toEqual([true, 0]);
  });

  test("a response that comes after the abort is cancelled", async () => {
    const { response, seen } = openResponse();
    const execution = readResults(Promise.resolve(response), { signal: AbortSignal.abort("why") });
    await expect(execution.final()).rejects.toMatchObject({ code: "ABORTED", reason: "why" });
    await settle();
    expect(seen.isCancelled).toBe(true);
  });

  test("subscribing again and again does not hide a stall", async () => {
    const { execution } = start({ idleTimeoutMs: 100 });
    for (let round = 0; round < 3; round++) {
      execution.subscribe(() => {});
      await vi.advanceTimersByTimeAsync(40);
    }
    expect(execution.getSnapshot().error).toMatchObject({ code: "IDLE_TIMEOUT" });
  });

  test("waiting for the headers is idle time, and a loop's body is not", async () => {
    const unanswered = readResults(new Promise(() => {}), { idleTimeoutMs: 100 });
    const { execution, send } = start({ idleTimeoutMs: 100 });
    const iterator = execution[Symbol.asyncIterator]();
    send(FIRST);
    await iterator.next();
    await vi.advanceTimersByTimeAsync(1000);
    await expect(unanswered.final()).rejects.toMatchObject({ code: "IDLE_TIMEOUT" });

    const next = iterator.next();
    expect(await isSettled(next)).toBe(false);
    await vi.advanceTimersByTimeAsync(100);
    await expect(next).rejects.toMatchObject({ code: "IDLE_TIMEOUT", timeoutMs: 100 });
  });
});

test("events tell the operation's story and none of its secrets", async () => {
  const events = [];
  const payloads = [
    { data: { a: { secret: "hidden" }, list: [] }, hasNext: true },
    item(1),
    item(0),
    { incremental: [{ path: ["a"], label: "x", data: { b: "hidden" } }], hasNext: true },
    {
      incremental: [
        { path: ["list", 3], items: [3] },
        { path: ["list", 2], items: null, errors: [{ message: "hidden" }] },
      ],
      hasNext: false,
    },
  ];
  await readResults(respond(multipart(...payloads)), {
    url: "https://user:hidden@example.test/graphql?token=hidden#hidden",
    plan: createPlan('query Q { a { secret ... @defer(label: "x") { b } } list @stream }'),
    onEvent: (event) => events.push(event),
  }).final();

  expect(JSON.stringify(events)).not.toContain("hidden");
  expect(new Set(events.map(({ operationId }) => operationId)).size).toBe(1);
  expect(events).toMatchObject([
    {
      type: "operation.start",
      operationName: "Q",
      operationType: "query",
      url: "https://example.test/graphql",
    },
    { type: "response", status: 200, framing: "multipart" },
    { type: "payload", dialect: "plain", bytes: JSON.stringify(payloads[0]).length },
    { type: "fragment.pending", id: 1, label: "x", path: ["a"] },
    { type: "stream.pending", id: 2, path: ["list"] },
    { type: "payload", dialect: "2022" },
    { type: "patch.held", path: ["list", 1] },
    { type: "payload" },
    { type: "payload" },
    { type: "fragment.done", id: 1 },
    { type: "payload" },
    { type: "patch.held", path: ["list", 3] },
    { type: "stream.failed", id: 2 },
    { type: "patch.dropped", path: ["list", 3] },
    { type: "operation.complete", errorCount: 1 },
  ]);
});
