import { ACCEPT, SUBSCRIPTION_ACCEPT } from "@tranche/core";
import { Client, fetchExchange, subscriptionExchange } from "@urql/core";
import { describe, expect, test, vi } from "vitest";
import { tap } from "wonka";
import { incrementalExchange } from "./index.ts";

const QUERY = "query Kiln($id: ID) { kiln(id: $id) { id ... @defer { heat } } }";
const FIRST = { data: { kiln: { id: "k1" } }, hasNext: true };
const LAST = { incremental: [{ path: ["kiln"], data: { heat: 900 } }], hasNext: false };

const answer = () => Response.json({ data: { kiln: null } });

/** One chunk a payload. */
function stream(payloads, { isOpen = false } = {}) {
  const body = new ReadableStream({
    start(controller) {
      for (const payload of payloads) {
        controller.enqueue(new TextEncoder().encode(`data: ${JSON.stringify(payload)}\n\n`));
      }
      if (!isOpen) controller.close();
    },
  });
  return new Response(body, { headers: { "content-type": "text/event-stream" } });
}

function setUp({
  respond = answer,
  options,
  exchanges = [incrementalExchange(options)],
  ...rest
} = {}) {
  const fetch = vi.fn(async () => respond());
  return { fetch, client: new Client({ url: "/graphql?v=1", fetch, exchanges, ...rest }) };
}

async function collect(source) {
  const results = [];
  source.subscribe((result) => results.push(result));
  await vi.waitFor(() => expect(results.at(-1).hasNext).toBe(false), { interval: 1 });
  return results;
}

describe("the request", () => {
  test.each([
    ["a query", (client) => client.query(QUERY, { id: "é&" })],
    ["a query too long for GET", (client) => client.query(QUERY, { id: "k".repeat(3000) })],
    [
      "a forced GET",
      (client) => client.query(QUERY, { id: "k".repeat(3000) }, { preferGetMethod: "force" }),
    ],
    ["a POST", (client) => client.query(QUERY, {}, { preferGetMethod: false, url: "/other" })],
    ["a mutation", (client) => client.mutation("mutation { fire }", {})],
    ["a subscription", (client) => client.subscription("subscription { heat }", {})],
  ])("of %s is fetchExchange's but for Accept", async (_name, run) => {
    const fetchOptions = () => ({ credentials: "include", headers: { "X-Team": "glaze" } });
    const [ours, stock] = await Promise.all(
      [incrementalExchange(), fetchExchange].map(async (exchange) => {
        const { client, fetch } = setUp({
          exchanges: [exchange],
          fetchOptions,
          fetchSubscriptions: true,
        });
        run(client).subscribe(() => {});
        await vi.waitFor(() => expect(fetch).toHaveBeenCalled(), { interval: 1 });
        const [url, init] = fetch.mock.calls[0];
        return { url, ...init, signal: undefined, headers: { ...init.headers, accept: undefined } };
      }),
    );
    expect(ours).toEqual(stock);
  });

  test.each([
    [undefined, undefined, ACCEPT],
    [{ Accept: "a/b" }, undefined, "a/b"],
    [new Headers({ accept: "a/b" }), undefined, "a/b"],
    [[["Accept", "a/b"]], undefined, "a/b"],
    [{ accept: "a/b" }, "c/d", "c/d"],
  ])("with headers %o and accept %s asks for %s", async (headers, accept, expected) => {
    const fetchOptions = vi.fn(() => ({ headers }));
    const { client, fetch } = setUp({ options: { accept }, fetchOptions, preferGetMethod: true });
    await client.query(QUERY, {});
    expect(fetch.mock.calls[0][1].headers).toEqual({ accept: expected });
    expect(fetchOptions).toHaveBeenCalledOnce();
  });

  test("is not sent if it is torn down at once", async () => {
    const onEvent = vi.fn();
    const { client, fetch } = setUp({ options: { onEvent } });
    client.readQuery(QUERY, { id: "left" });
    await client.query(QUERY, { id: "kept" });
    expect(fetch).toHaveBeenCalledOnce();
    expect(onEvent.mock.calls.filter(([{ type }]) => type === "operation.start")).toHaveLength(1);
  });

  test("has the headers of the moment when it was asked for", async () => {
    let authorization = "signed in";
    const { client, fetch } = setUp({ fetchOptions: () => ({ headers: { authorization } }) });
    const signingOut = client.mutation("mutation { signOut }", {}).toPromise();
    authorization = "none";
    await signingOut;
    expect(fetch.mock.calls[0][1].headers.authorization).toBe("signed in");
  });

  test("passes on untouched an error that Next.js throws from fetch", async () => {
    const thrown = Object.assign(new Error("Dynamic server usage"), { digest: "DYNAMIC" });
    const { client } = setUp({ respond: () => Promise.reject(thrown) });
    expect((await client.query(QUERY, {})).error.networkError).toBe(thrown);
    expect(thrown).not.toHaveProperty("partial");
  });

  test("that cannot be built is a network error", async () => {
    const failure = new Error("No token.");
    const fetchOptions = () => {
      throw failure;
    };
    expect((await setUp({ fetchOptions }).client.query(QUERY, {})).error.networkError).toBe(
      failure,
    );
  });
});

describe("the options", () => {
  test("that are bad give a TypeError, and nothing is sent", async () => {
    const { client, fetch } = setUp({ options: { idleTimeoutMs: NaN } });
    const { networkError } = (await client.query(QUERY, {})).error;
    expect(networkError).toBeInstanceOf(TypeError);
    expect(networkError.message).toContain("idleTimeoutMs");
    expect(fetch).not.toHaveBeenCalled();
  });

  test("may be chosen for each operation", async () => {
    const { client } = setUp({
      respond: () => stream([FIRST], { isOpen: true }),
      options: ({ context }) => ({ idleTimeoutMs: context.patience }),
    });
    const { data, error } = await client.query(QUERY, {}, { patience: 5 });
    expect(error.networkError).toMatchObject({ code: "IDLE_TIMEOUT", timeoutMs: 5 });
    expect(data).toEqual(FIRST.data);
  });

  test("reach the reader", async () => {
    const options = { limits: { maxParts: 1 }, onPayload: vi.fn(), onProgress: vi.fn() };
    const { client } = setUp({ respond: () => stream([FIRST, LAST]), options });
    expect((await client.query(QUERY, {})).error.networkError.limit).toBe("maxParts");
    expect(options.onPayload).toHaveBeenCalledExactlyOnceWith(FIRST);
    expect(options.onProgress).toHaveBeenCalled();
  });

  test("onEvent hears of each fragment", async () => {
    const types = [];
    const options = { onEvent: ({ type }) => types.push(type) };
    await setUp({ respond: () => stream([FIRST, LAST]), options }).client.query(QUERY, {});
    expect(types.filter((type) => type.startsWith("fragment"))).toEqual([
      "fragment.pending",
      "fragment.done",
    ]);
  });

  test("a signal that is already aborted settles the query", async () => {
    const { client, fetch } = setUp({ options: { signal: AbortSignal.abort("Signed out.") } });
    expect((await client.query(QUERY, {})).error.networkError.reason).toBe("Signed out.");
    expect(fetch).not.toHaveBeenCalled();
  });

  test("a burst is coalesced, unless that is turned off", async () => {
    const items = Array.from({ length: 500 }, (_, index) => ({
      incremental: [{ path: ["pots", index], items: [index] }],
      hasNext: index < 499,
    }));
    const text = [{ data: { pots: [] }, hasNext: true }, ...items]
      .map((payload) => JSON.stringify(payload))
      .join("\n");
    const respond = () =>
      new Response(`${text}\n`, { headers: { "content-type": "application/jsonl" } });
    const run = (options) =>
      collect(setUp({ respond, options }).client.query("{ pots @stream }", {}));

    expect((await run({})).map(({ data }) => data.pots.length)).toEqual([0, 500]);
    expect(await run({ coalesce: false })).toHaveLength(501);
  });
});

describe("the results", () => {
  test("gather errors and extensions, and keep an unchanged error's identity", async () => {
    const payloads = [
      { ...FIRST, errors: [{ message: "one" }], extensions: { a: 1 } },
      { ...LAST, hasNext: true },
      { errors: [{ message: "two" }], extensions: { b: 2 }, hasNext: false },
    ];
    const { client } = setUp({ respond: () => stream(payloads), options: { coalesce: false } });
    const [first, second, last] = await collect(client.query(QUERY, {}));

    expect(first.error.message).toBe("[GraphQL] one");
    expect(second.error).toBe(first.error);
    expect(last.error.message).toBe("[GraphQL] one\n[GraphQL] two");
    expect(last.extensions).toEqual({ a: 1, b: 2 });
  });

  test("of a cut response show the server's errors beside the cut", async () => {
    const { client } = setUp({
      respond: () => stream([FIRST, { errors: [{ message: "Out of gas." }], hasNext: true }]),
    });
    const { data, error } = await client.query(QUERY, {});
    expect(data).toEqual(FIRST.data);
    expect(error.networkError.code).toBe("TRUNCATED");
    expect(error.graphQLErrors).toMatchObject([{ message: "Out of gas." }]);
    expect(error.message).toMatch(/^\[Network\] .*\n\[GraphQL\] Out of gas\.$/);
  });

  test("go on though a watcher throws", async () => {
    const reported = vi.spyOn(console, "error").mockImplementation(() => {});
    const source = setUp({ respond: () => stream([FIRST, LAST]) }).client.query(QUERY, {});
    const thrown = new Error("Cannot render.");
    source.subscribe(({ hasNext }) => {
      if (hasNext) throw thrown;
    });
    expect((await source).data.kiln.heat).toBe(900);
    expect(reported).toHaveBeenCalledExactlyOnceWith(thrown);
    reported.mockRestore();
  });

  test("of a live query replace one another, each as finished", async () => {
    const payloads = [{ data: { pots: [1, 2] } }, { data: { pots: [3] } }];
    const { client, fetch } = setUp({ respond: () => stream(payloads, { isOpen: true }) });
    const results = [];
    const watcher = client
      .query("query @live { pots }", {})
      .subscribe((result) => results.push(result));

    await vi.waitFor(() =>
      expect(results).toMatchObject(payloads.map((payload) => ({ ...payload, hasNext: false }))),
    );
    expect(fetch.mock.calls[0][1].headers.accept).toBe(SUBSCRIPTION_ACCEPT);
    watcher.unsubscribe();
  });

  test("of two equal mutations stay apart", async () => {
    let count = 0;
    const { client } = setUp({ respond: () => Response.json({ data: { fire: ++count } }) });
    const fire = () => client.mutation("mutation { fire }", {}).toPromise();
    expect((await Promise.all([fire(), fire()])).map(({ data }) => data.fire)).toEqual([1, 2]);
  });

  test("of a multipart subscription end with the errors that ended it", async () => {
    const parts = [
      {},
      { payload: { data: { heat: 1 } } },
      { payload: null, errors: [{ message: "Reloading." }] },
    ];
    const body = parts.map(
      (part) => `\r\n--graphql\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(part)}`,
    );
    const headers = { "content-type": "multipart/mixed;boundary=graphql;subscriptionSpec=1.0" };
    const respond = () => new Response(`${body.join("")}\r\n--graphql--\r\n`, { headers });
    const { client } = setUp({ respond, fetchSubscriptions: true });

    expect(await collect(client.subscription("subscription { heat }", {}))).toMatchObject([
      { data: { heat: 1 }, error: undefined },
      {
        data: undefined,
        error: { networkError: { code: "PROTOCOL" }, graphQLErrors: [{ message: "Reloading." }] },
      },
    ]);
  });
});

test("teardowns, and subscriptions without fetchSubscriptions, go to the next exchange", async () => {
  const subscribe = vi.fn(() => ({ unsubscribe() {} }));
  const onTeardown = vi.fn();
  const last =
    ({ forward }) =>
    (operations) =>
      forward(tap(({ kind }) => onTeardown(kind))(operations));
  const exchanges = [
    incrementalExchange(),
    subscriptionExchange({ forwardSubscription: () => ({ subscribe }) }),
    last,
  ];
  const { client, fetch } = setUp({ exchanges });

  client.subscription("subscription { heat }", {}).subscribe(() => {});
  await client.query(QUERY, {});

  expect(subscribe).toHaveBeenCalledOnce();
  expect(fetch).toHaveBeenCalledOnce();
  expect(onTeardown).toHaveBeenCalledExactlyOnceWith("teardown");
});

test("the devtools hear of the request, each result and a failure", async () => {
  const { client } = setUp({ respond: () => stream([FIRST]) });
  const events = [];
  client.subscribeToDebugTarget((event) => events.push(event));
  const { error } = await client.query(QUERY, {}, { preferGetMethod: false });

  expect(events).toMatchObject([
    {
      type: "fetchRequest",
      source: "incrementalExchange",
      data: { url: "/graphql?v=1", fetchOptions: { method: "POST" } },
    },
    { type: "fetchSuccess", data: { value: { data: FIRST.data } } },
    { type: "fetchError", data: { value: error } },
  ]);
});
