import { getEventListeners } from "node:events";
import { afterEach, describe, expect, test, vi } from "vitest";
import { collect, multipart, respond } from "../../test/bodies.ts";
import { createResultStore, executeQuery, readPayloads, readResults, signalOf } from "../index.ts";
import { fetchParts, readParts, streamParts } from "../multipart/index.ts";

const fetch = async () => Response.json({ data: { pet: {} } });
const run = (options) => executeQuery({ url: "/graphql", query: "{ a }", fetch, ...options });

afterEach(() => vi.unstubAllGlobals());

describe("the caller's own error is passed on untouched", () => {
  const mine = new Error("mine");
  const steering = Object.assign(new Error("redirect"), { digest: "NEXT_REDIRECT" });
  const throws = (error) => () => {
    throw error;
  };

  test.each([
    ["headers", { headers: throws(mine) }, mine],
    ["async headers", { headers: () => Promise.reject(mine) }, mine],
    ["connect", { connect: throws(mine) }, mine],
    ["a variable's toJSON", { variables: { v: { toJSON: throws(mine) } } }, mine],
    [
      "matchesType",
      { query: "{ pet { ... on D @defer { b } } }", matchesType: throws(mine) },
      mine,
    ],
    ["Next.js's fetch", { fetch: () => Promise.reject(steering) }, steering],
    ["Next.js under connect", { connect: () => Promise.reject(steering) }, steering],
  ])("from %s", async (_name, options, error) => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const events = [];
    const execution = run({ ...options, onEvent: (event) => events.push(event) });
    expect((await collect(execution)).error).toBe(error);
    await expect(execution.final()).rejects.toBe(error);
    expect(execution.getSnapshot().error).toBe(error);
    expect(error).not.toHaveProperty("partial");
    expect(events.at(-1)).toMatchObject({ type: "operation.fail", isException: true });
  });

  test("for a bad header, a bad URL and a used body", async () => {
    const used = await fetch();
    await used.text();
    const executions = [
      run({ headers: { "no spaces": "x" } }),
      run({ url: "not a URL", fetch: undefined }),
      readResults(used),
    ];
    for (const { final } of executions) await expect(final()).rejects.toBeInstanceOf(TypeError);
  });
});

describe("timeouts and limits", () => {
  test.each([
    ["idleTimeoutMs", { idleTimeoutMs: NaN }],
    ["totalTimeoutMs", { totalTimeoutMs: "5s" }],
    ["maxDepth", { limits: { maxDepth: -1 } }],
    ["maxTotalBytes", { limits: { maxTotalBytes: "1MB" } }],
  ])("a senseless %s is refused before anything is sent", async (name, options) => {
    const never = vi.fn();
    const readers = [
      () => run({ ...options, fetch: never, onEvent: never }),
      () => readResults(never, options),
      () => readPayloads(never, options),
      () => fetchParts("/", { ...options, fetch: never, parser: never }),
      () => readParts(respond(multipart()), options),
      () => streamParts(respond(multipart()), options),
      ...(options.limits ? [() => createResultStore(options)] : []),
    ];
    for (const read of readers) {
      await expect(async () => read()).rejects.toMatchObject({
        name: "TypeError",
        message: expect.stringContaining(name),
      });
    }
    expect(never).not.toHaveBeenCalled();
  });

  test.each([0, Infinity, "5000", null, undefined])("a timeout of %j works", async (value) => {
    expect((await run({ idleTimeoutMs: value, totalTimeoutMs: value }).final()).errors).toEqual([]);
  });
});

test("two signals need no AbortSignal.any, and keep no listener", async () => {
  vi.stubGlobal("AbortSignal", {});
  const [one, other] = [new AbortController(), new AbortController()];
  const options = { signal: one.signal, fetchOptions: { signal: other.signal } };
  await run(options).final();
  expect(getEventListeners(one.signal, "abort")).toEqual([]);
  expect(getEventListeners(other.signal, "abort")).toEqual([]);
  const joined = signalOf(options);
  other.abort("why");
  expect(joined.reason).toBe("why");
});
