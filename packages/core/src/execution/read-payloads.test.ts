import { parse } from "graphql";
import { afterEach, describe, expect, test, vi } from "vitest";
import { collect, multipart, respond, settle } from "../../test/bodies.ts";
import { backoff, createPlan, executeQuery, readPayloads, readResults } from "../index.ts";

const FIRST = { data: { list: [] }, hasNext: true };
const END = { hasNext: false };
const item = (at) => ({ incremental: [{ path: ["list", at], items: [at] }], hasNext: true });
const failureOf = (execution) => execution.final().then(expect.unreachable, (error) => error);

/** Gives the steps in turn, and then waits for ever. A function among them is called. */
function source(...steps) {
  const iterator = {
    next: async () => {
      if (steps.length === 0) return new Promise(() => {});
      const step = steps.shift();
      return typeof step === "function" ? step() : { value: step };
    },
    return: vi.fn(async () => ({ done: true })),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
const DONE = () => ({ done: true });
const throwing = (error) => () => Promise.reject(error);

afterEach(() => vi.useRealTimers());

test.each(
  Object.entries({
    "an async iterable": () => source(FIRST, item(0), END),
    "a ReadableStream": () => ReadableStream.from([FIRST, item(0), END]),
    "an executor's parts": () => ({
      initialResult: FIRST,
      subsequentResults: source(item(0), END),
    }),
    "a single result": () => ({ data: { list: [0] } }),
  }),
)("reads %s, a promise of it, and a function that gives it", async (_name, make) => {
  for (const given of [make(), Promise.resolve(make()), async () => make()]) {
    expect(await readPayloads(given).final()).toEqual({ data: { list: [0] }, errors: [], ...END });
  }
});

test("payloads become plain JSON, and are not changed", async () => {
  const data = Object.freeze(Object.assign(Object.create(null), { at: new Date(0) }));
  const { items } = await collect(readPayloads({ data }));
  expect(items.map((result) => result.data)).toStrictEqual([{ at: "1970-01-01T00:00:00.000Z" }]);
});

test.each([
  ["text", ["junk"], {}],
  ["null", [FIRST, null], {}],
  ["another API's JSON", [{ status: "ok" }], {}],
  ["an id never announced", [FIRST, { completed: [{ id: "1" }] }], {}],
  ["a patch without a parent", [FIRST, item(3), END], {}],
  ["an early end", [FIRST, item(0)], {}],
  ["nothing", [], {}],
  ["too deep a value", [FIRST, { data: { a: [[[[[1]]]]] } }], { maxDepth: 4 }],
  ["too large a payload", [FIRST, { data: { a: "é".repeat(50) } }], { maxPartBytes: 100 }],
  ["too many payloads", [FIRST, item(0), item(1)], { maxParts: 2 }],
  ["too large a result", [FIRST, item(0), item(1), item(2)], { maxTotalBytes: 180 }],
])("%s fails as it does over HTTP", async (_name, payloads, limits) => {
  const body = multipart(...payloads.map((payload) => JSON.stringify(payload)));
  const { code, limit, partial } = await failureOf(readResults(respond(body), { limits }));
  const error = await failureOf(readPayloads(source(...payloads, DONE), { limits }));
  expect([error.code, error.limit, error.partial]).toEqual([code, limit, partial]);
});

test("what JSON cannot hold, and what is no source, get a clear error", async () => {
  const cycle = { data: {} };
  cycle.data.self = cycle;
  expect(await failureOf(readPayloads(cycle))).toMatchObject({ limit: "maxDepth" });
  expect((await failureOf(readPayloads({ data: { n: 1n } }))).message).toMatch(/not JSON.*BigInt/);
  expect(await failureOf(readPayloads(new Response()))).toMatchObject({ code: "MALFORMED" });
  expect(await failureOf(readPayloads(() => undefined))).toBeInstanceOf(TypeError);
});

test("maxTotalBytes bounds each event of a subscription, and not their sum", async () => {
  const events = Array.from({ length: 20 }, (_, n) => [{ data: { n } }, { extensions: { n } }]);
  const options = { subscription: true, limits: { maxTotalBytes: 20 } };
  const { items, error } = await collect(readPayloads(source(...events.flat(), DONE), options));
  expect([items.length, error]).toEqual([20, undefined]);
});

describe("a source that throws", () => {
  test("is NETWORK before any payload, and names a socket's reason", async () => {
    const closed = { type: "close", code: 4403, reason: "Forbidden" };
    for (const given of [source(throwing(closed)), throwing(closed)]) {
      const error = await failureOf(readPayloads(given));
      expect(error).toMatchObject({ code: "NETWORK", cause: closed });
      expect(error.message).toContain("4403 Forbidden");
    }
  });

  test("is TRUNCATED afterwards", async () => {
    const cause = new Error("reset");
    const error = await failureOf(readPayloads(source(FIRST, item(0), throwing(cause))));
    expect(error).toMatchObject({ code: "TRUNCATED", cause, partial: { data: { list: [0] } } });
  });

  test("gives a result if it throws GraphQL errors", async () => {
    const errors = [{ message: "invalid" }];
    const run = async (options, ...before) =>
      (await collect(readPayloads(source(...before, throwing(errors)), options))).items;
    expect(await run({})).toEqual([{ errors, ...END }]);
    expect((await run({}, FIRST)).at(-1)).toEqual({ data: FIRST.data, errors, ...END });
    expect(await run({ subscription: true }, { data: { n: 1 } })).toMatchObject([
      { data: { n: 1 } },
      { data: undefined, errors, ...END },
    ]);
  });
});

test.each(
  Object.entries({
    "the last payload": [[END], undefined],
    "a bad payload": [["junk"], "MALFORMED"],
    "an abort": [[], "ABORTED", (execution) => execution.abort()],
    "leaving the loop": [[], "ABORTED", (execution) => execution[Symbol.asyncIterator]().return()],
    silence: [[], "IDLE_TIMEOUT", () => vi.advanceTimersByTime(120_000)],
  }),
)("%s closes the source", async (_name, [steps, code, act]) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const payloads = source(FIRST, ...[steps].flat());
  const execution = readPayloads(payloads);
  await settle();
  act?.(execution);
  await settle();
  expect(execution.getSnapshot().error?.code).toBe(code);
  expect([payloads.return.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test("a source that comes after the abort is closed, and a function is not even called", async () => {
  const signal = AbortSignal.abort();
  const late = source();
  const open = vi.fn();
  for (const given of [Promise.resolve(late), open]) {
    expect(await failureOf(readPayloads(given, { signal }))).toMatchObject({ code: "ABORTED" });
  }
  await settle();
  expect([late.return.mock.calls.length, open.mock.calls.length]).toEqual([1, 0]);
});

test("a slow consumer of a subscription holds the source back", async () => {
  let read = 0;
  const events = (async function* () {
    for (;;) yield { data: { n: read++ } };
  })();
  const loop = readPayloads(events, { subscription: true })[Symbol.asyncIterator]();
  await loop.next();
  await settle();
  expect(read).toBeLessThan(5);
  await loop.return();
});

test("`ready` speaks of the event on show", async () => {
  const plan = createPlan('subscription { n ... @defer(label: "d") { m } }');
  const event = (n) => [
    { data: { n }, hasNext: true },
    { incremental: [{ path: [], label: "d", data: { m: n } }], ...END },
  ];
  const execution = readPayloads(source(...event(1), ...event(2), DONE), { plan });
  const promises = [];
  execution.subscribe(() => promises.push(execution.ready("d")));
  await execution.final();
  const results = await Promise.all(new Set(promises));
  expect(results.map(({ data }) => data.m)).toEqual([1, 2]);
});

describe("a socket client that asks again by itself", () => {
  const begin = (user) => ({ data: { user, list: [] }, hasNext: true });
  const dataOf = async (execution) => (await execution.final()).data;
  const run = (...steps) =>
    dataOf(executeQuery({ documentId: "1", connect: () => source(...steps, END) }));

  test("replaces the result", async () => {
    expect(await run(begin({ id: 1 }), item(0), item(1), begin({ id: 2 }), item(0))).toEqual({
      user: { id: 2 },
      list: [0],
    });
    expect(await run(begin({ cat: 1 }), item(0), begin({ dog: 2 }))).toEqual(
      begin({ dog: 2 }).data,
    );
    const data = { user: null, list: [] };
    expect(await run(begin({}), item(0), { data }, DONE)).toEqual(data);
    expect(await run(begin({}), item(0), { data, hasNext: false })).toEqual(data);
  });

  test("is not confused with a patch to the root", async () => {
    const root = (data) => ({ data, hasNext: true });
    expect((await run(begin({ id: 1 }), root({ user: { n: 2 } }))).user).toEqual({ id: 1, n: 2 });
    expect(await run(root({}), root({ a: 1 }), root({ b: 2 }))).toEqual({ a: 1, b: 2 });
  });

  test("is known to `readPayloads` only by its `pending` entries", async () => {
    const patched = source(begin({ id: 1, a: 1 }), begin({ id: 1, b: 2 }), END);
    expect((await dataOf(readPayloads(patched))).user).toEqual({ id: 1, a: 1, b: 2 });
    const opening = { ...FIRST, pending: [{ id: "0", path: ["list"] }] };
    const items = { incremental: [{ id: "0", items: [7] }], hasNext: true };
    const repeated = source(opening, items, opening, items, END);
    expect(await dataOf(readPayloads(repeated))).toEqual({ list: [7] });
  });
});

test("a source that never waits still meets the total timeout", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  async function* endless() {
    yield FIRST;
    for (let at = 0; ; at++) yield (vi.advanceTimersByTime(1000), item(at));
  }
  const query = "{ list @stream }";
  for (const retry of [undefined, backoff()]) {
    const options = { query, retry, totalTimeoutMs: 10_000, limits: { maxParts: 100 } };
    const error = await failureOf(executeQuery({ ...options, connect: endless }));
    expect(error.code).toBe("TOTAL_TIMEOUT");
  }
});

test("a listener may abort as the operation starts", async () => {
  const controller = new AbortController();
  const types = [];
  const onEvent = ({ type }) => types.push(type) && controller.abort();
  const connect = vi.fn();
  for (const retry of [undefined, backoff()]) {
    const options = { query: "{ a }", connect, retry, onEvent, signal: controller.signal };
    expect((await failureOf(executeQuery(options))).code).toBe("ABORTED");
    expect(types.splice(0)).toEqual(["operation.start", "operation.fail"]);
  }
  expect(connect).not.toHaveBeenCalled();
});

test("a result can be read through a proxy that wraps every object, as Vue's does", async () => {
  const wrap = (value) =>
    typeof value === "object" && value
      ? new Proxy(value, { get: (...access) => wrap(Reflect.get(...access)) })
      : value;
  const plan = createPlan("{ list @stream }");
  const result = await readPayloads(source(FIRST, END), { plan }).final();
  expect(wrap(result).fragments[0].state).toBe("done");
});

describe("connect", () => {
  test("gets the request, the type and a signal, and needs no URL", async () => {
    const connect = vi.fn(() => source(FIRST));
    const types = [];
    const request = { query: "query Q { list @stream }", variables: { n: 1 } };
    const execution = executeQuery({ ...request, connect, onEvent: (e) => types.push(e.type) });
    await execution.first();
    execution.abort();
    const context = { operationType: "query", signal: expect.objectContaining({ aborted: true }) };
    expect(connect.mock.calls).toStrictEqual([[request, context]]);
    expect(types.join(" ")).toBe(
      "operation.start payload stream.pending stream.failed operation.fail",
    );
  });

  test("gives a syntax error that graphql throws at once as a result", async () => {
    const { errors } = await executeQuery({
      query: "{",
      connect: ({ query }) => parse(query),
    }).final();
    expect(errors[0].message).toContain("Syntax Error");
  });

  test.each([() => undefined, async () => undefined, async () => null])(
    "may leave it to HTTP",
    async (connect) => {
      const options = { query: "{ a }", connect, fetch: async () => Response.json({ data: {} }) };
      expect((await executeQuery({ ...options, url: "/" }).final()).data).toEqual({});
      expect((await failureOf(executeQuery(options))).message).toContain("needs a `url`");
    },
  );
});
