import { getEventListeners } from "node:events";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  CLOSE,
  collect,
  isSettled,
  openResponse,
  part,
  respond,
  settle,
} from "../../test/bodies.ts";
import { END, item, name, QUERY } from "../../test/user-and-list.ts";
import { backoff, continues, executeQuery } from "../index.ts";

const first = (id = 1) => ({ data: { user: { id }, list: [] }, hasNext: true });
const cut = (...payloads) => respond(payloads.map((payload) => part(payload)));
const whole = (...payloads) => respond([...payloads.map((payload) => part(payload)), CLOSE]);
const refused = (status, headers, body = "busy") => new Response(body, { status, headers });

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance", "Date"] });
});
afterEach(() => vi.useRealTimers());

/** Answers each request with the next response, and any further ones with a network failure. */
function start(responses, options) {
  const fetch = vi.fn(async () => responses.shift() ?? Promise.reject(new TypeError("offline")));
  const events = [];
  const onEvent = (event) => events.push(event);
  const retry = backoff({ delayMs: 100 });
  const execution = executeQuery({ url: "/", query: QUERY, fetch, onEvent, retry, ...options });
  const shown = [];
  execution.subscribe(() => shown.push(execution.getSnapshot()));
  const retries = () => events.filter(({ type }) => type === "operation.retry");
  return { execution, fetch, events, retries, shown };
}

async function pass(ms) {
  await settle();
  await vi.advanceTimersByTimeAsync(ms);
  await settle();
}

describe("what is on show", () => {
  async function resume(...before) {
    const second = openResponse();
    const run = start([cut(...before), second.response]);
    await pass(100);
    const old = run.shown.at(-1);
    async function send(...payloads) {
      payloads.forEach(second.send);
      await settle();
      return run.execution.getSnapshot();
    }
    return { ...run, old, send };
  }

  test("stays until every list is as long and every done fragment is settled", async () => {
    const { old, send } = await resume(first(), name("old"), item(0), item(1));
    expect(old.fragments.map(({ state }) => state)).toEqual(["done", "pending"]);
    expect(await send(first(), item(0), item(1, "changed"))).toBe(old);

    const replaced = await send(name("new"));
    expect(replaced.data).toEqual({
      user: { id: 1, name: "new" },
      list: [{ n: 0 }, { n: "changed" }],
    });
    expect(continues(old, replaced)).toBe(false);
    expect(replaced.data.list[0]).toBe(old.data.list[0]);

    const next = await send(item(2));
    expect(continues(replaced, next)).toBe(true);
    expect(next.data.list[0]).toBe(old.data.list[0]);
    expect(next.data.user).toBe(replaced.data.user);
  });

  test("ends as the new response, even with a shorter list and without the old errors", async () => {
    const { send } = await resume({ ...first(), errors: [{ message: "old" }] }, item(0), item(1));
    expect(await send(first(2), name("n"), item(0, 5), END)).toEqual({
      data: { user: { id: 2, name: "n" }, list: [{ n: 5 }] },
      errors: [],
      hasNext: false,
    });
  });

  test("does not wait for a fragment whose object is gone, or that has failed", async () => {
    const gone = await resume(first(), name("old"));
    expect((await gone.send({ data: { user: null, list: [] }, hasNext: true })).data.user).toBe(
      null,
    );

    const failed = await resume(first(), name("old"));
    const failure = { path: ["user"], label: "d", data: null, errors: [{ message: "x" }] };
    const result = await failed.send(first(), { incremental: [failure], hasNext: true });
    expect(result).toMatchObject({ errors: failure.errors, hasNext: true });
  });

  test("does not go back to the null placeholder of a deferred field", async () => {
    const query = "{ user { id a @defer b @defer } }";
    const opening = { data: { user: { id: 1, a: null, b: null } }, hasNext: true };
    const patch = (key, data) => ({ path: ["user", key], data, hasNext: true });
    const second = openResponse();
    const { shown } = start([cut(opening, patch("a", 1)), second.response], { query });
    await pass(100);
    for (const payload of [opening, patch("b", 2)]) second.send(payload);
    await settle();
    expect(shown.at(-1).data.user).toEqual({ id: 1, a: 1, b: null });
    second.send(patch("a", 3));
    await settle();
    expect(shown.at(-1).data.user).toEqual({ id: 1, a: 3, b: 2 });
  });

  test("never holds the errors of a status that is retried", async () => {
    const busy = refused(503, {}, '{"errors":[{"message":"busy"}]}');
    const { execution } = start([busy]);
    await pass(0);
    execution.abort();
    await expect(execution.final()).rejects.toMatchObject({ partial: { errors: [] } });
  });

  test("leaves the errors of a response that never caught up to the failure's message", async () => {
    const failing = cut({ ...first(), errors: [{ message: "no database" }] });
    const { execution } = start([cut(first(), item(0)), failing], {
      retry: backoff({ attempts: 2 }),
    });
    await pass(1000);
    await expect(execution.final()).rejects.toThrow('The server had said: "no database".');
  });

  test("is the partial of the last failure", async () => {
    const { execution } = start([cut(first(), item(0), item(1)), cut(first(2), item(0))]);
    await pass(300);
    await expect(execution.final()).rejects.toMatchObject({
      code: "NETWORK",
      partial: { data: { user: { id: 1 }, list: [{ n: 0 }, { n: 1 }] } },
    });
  });

  test("a `ready` promise lives through a retry", async () => {
    const { execution, send } = await resume(first(), item(0));
    const ready = execution.ready("d");
    await send(first(), name("n"));
    expect(await isSettled(ready)).toBe(false);
    await send(item(0));
    expect((await ready).data.user.name).toBe("n");
    expect(execution.ready("d")).toBe(ready);
  });

  test("stays while a socket client that reconnected by itself catches up", async () => {
    async function* connect() {
      yield* [first(), item(0), item(1), first(), item(0), item(1), item(2), name("n"), END];
    }
    const { execution, shown } = start([], { connect, coalesce: false });
    await execution.final();
    expect(shown.map(({ data }) => data.list.length)).toEqual([0, 1, 2, 2, 3, 3, 3]);
  });
});

describe("what is retried", () => {
  test.each([
    ["a cut", () => cut(first()), 2],
    ["silence", () => openResponse().response, 2],
    ...[429, 502, 503, 504].map((status) => [`status ${status}`, () => refused(status), 2]),
    ["a 503 with GraphQL errors", () => refused(503, {}, '{"errors":[{"message":"busy"}]}'), 2],
    ["status 500", () => refused(500), 1],
    ["an invalid query", () => refused(400, {}, '{"errors":[{"message":"no"}]}'), 1],
    ["a bad payload", () => whole(first(), "junk"), 1],
  ])("%s", async (_name, make, requests) => {
    const { fetch } = start([make(), whole(first(), name("n"), END)], { idleTimeoutMs: 50 });
    await pass(1000);
    expect(fetch).toHaveBeenCalledTimes(requests);
  });

  test.each([
    { query: "mutation { a }" },
    { query: "mutation { a }", subscription: true },
    { query: undefined, documentId: "1" },
    { query: "{" },
  ])("never %j", async (operation) => {
    const { fetch } = start([], { ...operation, retry: backoff({ retryIf: () => true }) });
    await pass(10_000);
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  test("`retryIf` decides, and its own error is passed on", async () => {
    const retry = backoff({ retryIf: ({ status }) => status === 500 });
    const { fetch } = start([refused(500), refused(503)], { retry });
    const mine = new Error("mine");
    const broken = start([], {
      retry: backoff({
        retryIf: () => {
          throw mine;
        },
      }),
    });
    await pass(10_000);
    expect(fetch).toHaveBeenCalledTimes(2);
    await expect(broken.execution.final()).rejects.toBe(mine);
  });

  test("`retryIf` may abort", async () => {
    const retry = backoff({ retryIf: () => (run.execution.abort(), true) });
    const run = start([], { retry });
    await pass(10_000);
    await expect(run.execution.final()).rejects.toMatchObject({ code: "ABORTED" });
    expect(run.fetch).toHaveBeenCalledTimes(1);
  });

  test("the GraphQL errors of the last refusal are the result, unless data would be lost", async () => {
    const busy = () => refused(429, {}, '{"errors":[{"message":"busy"}]}');
    const [empty, begun] = [start([busy(), busy(), busy()]), start([cut(first()), busy(), busy()])];
    await pass(150);
    await pass(150);
    expect(empty.shown).toEqual([{ errors: [{ message: "busy" }], hasNext: false }]);
    await expect(begun.execution.final()).rejects.toMatchObject({
      status: 429,
      partial: { data: first().data },
    });
  });

  test("bad options are refused", () => {
    expect(() => backoff({ delayMs: "1s" })).toThrow("delayMs");
    expect(() => start([], { retry: 3 })).toThrow("backoff()");
  });
});

describe("waiting", () => {
  test("doubles with jitter up to a cap, and each retry is an event", async () => {
    const headers = vi.fn(() => ({}));
    const retry = backoff({ attempts: 6, delayMs: 100, maxDelayMs: 500 });
    const { events, retries } = start([], { retry, headers });
    await pass(2000);
    expect(retries()).toMatchObject(
      [2, 3, 4, 5, 6].map((attempt) => ({ attempt, code: "NETWORK" })),
    );
    const ratios = retries().map(({ delayMs }, at) => delayMs / [100, 200, 400, 500, 500][at]);
    expect(ratios.filter((ratio) => ratio < 0.5 || ratio > 1)).toEqual([]);
    expect(new Set(ratios).size).toBeGreaterThan(1);
    expect(headers).toHaveBeenCalledTimes(6);
    expect(events.map(({ type }) => type).filter((type) => type !== "operation.retry")).toEqual([
      "operation.start",
      "operation.fail",
    ]);
  });

  test.each([
    ["7", 7000],
    ["Thu, 01 Jan 1970 00:00:09 GMT", 9000],
    ["Thursday, 01-Jan-70 00:00:09 GMT", 9000],
    ["Thu Jan  1 00:00:09 1970", 9000],
    ["86400", 30_000],
  ])("follows Retry-After: %s", async (value, delayMs) => {
    vi.setSystemTime(0);
    const { retries, fetch } = start([refused(503, { "retry-after": value })]);
    await pass(delayMs - 1);
    expect(retries()).toMatchObject([{ delayMs, code: "HTTP", status: 503 }]);
    expect(fetch).toHaveBeenCalledTimes(1);
    await pass(1);
    expect(fetch).toHaveBeenCalledTimes(2);
  });

  test.each([
    ["ABORTED", ({ execution }) => execution.abort()],
    ["ABORTED", ({ controller }) => controller.abort()],
    ["TOTAL_TIMEOUT", () => vi.advanceTimersByTime(20)],
  ])("ends at once with %s, and leaves nothing behind", async (code, act) => {
    const controller = new AbortController();
    const run = start([cut(first())], { signal: controller.signal, totalTimeoutMs: 20 });
    await settle();
    act({ ...run, controller });
    expect(run.execution.getSnapshot().error).toMatchObject({
      code,
      partial: { data: first().data },
    });
    expect([vi.getTimerCount(), getEventListeners(controller.signal, "abort")]).toEqual([0, []]);
  });

  test("totalTimeoutMs covers all attempts", async () => {
    const { execution } = start([cut(first()), openResponse().response], { totalTimeoutMs: 150 });
    await pass(150);
    await expect(execution.final()).rejects.toMatchObject({
      code: "TOTAL_TIMEOUT",
      timeoutMs: 150,
    });
  });
});

describe("a subscription", () => {
  const query = "subscription { n }";
  const event = (n) => ({ payload: { data: { n } } });

  test("reconnects, shows each event once, and ends with the last", async () => {
    const { execution } = start([cut(event(1), event(1)), cut(event(2)), whole({})], { query });
    const outcome = collect(execution);
    await pass(300);
    expect((await outcome).items.map(({ data }) => data.n)).toEqual([1, 1, 2]);
    expect(await execution.final()).toEqual({ data: { n: 2 }, errors: [], hasNext: false });
  });

  test("gives up on a server that drops it after each event", async () => {
    const { fetch } = start(
      [1, 2, 3, 4].map((n) => cut(event(n))),
      { query },
    );
    await pass(60_000);
    expect(fetch).toHaveBeenCalledTimes(3);
  });

  test("gives up on a server that takes long to refuse each connection", async () => {
    const fetch = vi.fn(
      () => new Promise((_, reject) => setTimeout(reject, 20_000, new TypeError("timed out"))),
    );
    start([], { query, fetch });
    await pass(200_000);
    expect(fetch).toHaveBeenCalledTimes(3);
  });

  test("counts anew after a connection has lasted", async () => {
    const servers = [1, 2, 3, 4, 5].map(() => openResponse());
    const { retries, execution } = start(
      servers.map(({ response }) => response),
      { query },
    );
    for (const { fail } of servers.slice(0, 4)) {
      await pass(20_000);
      fail(new TypeError("terminated"));
    }
    await pass(100);
    expect(retries()).toHaveLength(4);
    expect(execution.getSnapshot().error).toBeUndefined();
  });
});

test("a retry sends the variables as they were at the call", async () => {
  const variables = { page: { ids: [1] } };
  const { fetch } = start([], { variables });
  variables.page.ids.push(2);
  await pass(1000);
  const sent = fetch.mock.calls.map(([, { body }]) => JSON.parse(body).variables.page.ids);
  expect(sent).toEqual([[1], [1], [1]]);
});
