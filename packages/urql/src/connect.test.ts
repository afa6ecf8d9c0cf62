import { cacheExchange, Client, subscriptionExchange } from "@urql/core";
import { describe, expect, test, vi } from "vitest";
import { incrementalExchange } from "./index.ts";

const HEAT = "subscription Heat { kiln { id ... @defer { heat } } }";
const event = (id, heat) => [
  { data: { kiln: { id } }, extensions: { id }, hasNext: true },
  { incremental: [{ path: ["kiln"], data: { heat } }], hasNext: true },
  { hasNext: false },
];

async function* send(payloads, failure?) {
  yield* payloads;
  if (failure) throw failure;
}

function setUp(options, clientOptions = {}) {
  const fetch = vi.fn(async () => Response.json({ data: { by: "HTTP" } }));
  const unsubscribe = vi.fn();
  const subscribe = vi.fn((sink) => {
    sink.next({ data: { by: "the next exchange" } });
    return { unsubscribe };
  });
  const next = subscriptionExchange({ forwardSubscription: () => ({ subscribe }) });
  const exchanges = [cacheExchange, incrementalExchange(options), next];
  const client = new Client({ url: "/graphql", fetch, exchanges, ...clientOptions });
  return { client, fetch, subscribe, unsubscribe };
}

async function collect(source) {
  const results = [];
  source.subscribe((result) => results.push(result));
  await source;
  return results;
}

test("connect is given the request that urql would send", async () => {
  const connect = vi.fn(() => ({ data: { kiln: null } }));
  const { client, fetch } = setUp({ connect });
  await client.query("query Kiln($id: ID) { kiln(id: $id) { id } }", { id: "k1" });

  expect(connect).toHaveBeenCalledExactlyOnceWith(
    {
      query: expect.stringContaining("__typename"),
      operationName: "Kiln",
      variables: { id: "k1" },
    },
    { operationType: "query", signal: expect.any(AbortSignal) },
  );
  expect(fetch).not.toHaveBeenCalled();
});

test("an error that connect throws is passed on untouched", async () => {
  const thrown = Object.assign(new Error("No socket."), { code: "PROTOCOL" });
  const connect = () => {
    throw thrown;
  };
  expect((await setUp({ connect }).client.query("{ a }", {})).error.networkError).toBe(thrown);
});

describe.each([true, false])("with fetchSubscriptions %s", (fetchSubscriptions) => {
  const subscribe = (payloads, failure?) => {
    const { client } = setUp({ connect: () => send(payloads, failure) }, { fetchSubscriptions });
    return collect(client.subscription(HEAT, {}));
  };

  test("each event shows its deferred fields, once", async () => {
    const results = await subscribe([...event("k1", 900), ...event("k2", 40)]);
    expect(results.map(({ data, hasNext }) => [data.kiln, hasNext])).toEqual([
      [{ id: "k1" }, true],
      [{ id: "k1", heat: 900 }, true],
      [{ id: "k2" }, true],
      [{ id: "k2", heat: 40 }, true],
      [{ id: "k2", heat: 40 }, false],
    ]);
  });

  test("a socket that breaks repeats no event", async () => {
    expect(await subscribe(event("k1").slice(0, 1), new Error("Closed."))).toMatchObject([
      { data: { kiln: { id: "k1" } }, error: undefined },
      { data: undefined, error: { networkError: { code: "TRUNCATED" } } },
    ]);
  });
});

describe.each([
  ["undefined", () => undefined],
  ["a promise of undefined", async () => undefined],
])("when connect gives %s", (_name, connect) => {
  test("a query, and a subscription with fetchSubscriptions, go by HTTP", async () => {
    const { client, subscribe } = setUp({ connect }, { fetchSubscriptions: true });
    expect((await client.query("{ by }", {})).data.by).toBe("HTTP");
    expect((await client.subscription("subscription { by }", {})).data.by).toBe("HTTP");
    expect(subscribe).not.toHaveBeenCalled();
  });

  test("any other subscription goes to the next exchange, and so does its teardown", async () => {
    const { client, fetch, unsubscribe } = setUp({ connect });
    const onResult = vi.fn();
    const watcher = client.subscription("subscription { by }", {}).subscribe(onResult);
    await vi.waitFor(() => expect(onResult).toHaveBeenCalled(), { interval: 1 });
    watcher.unsubscribe();

    expect(onResult.mock.calls).toMatchObject([[{ data: { by: "the next exchange" } }]]);
    expect(unsubscribe).toHaveBeenCalledOnce();
    expect(fetch).not.toHaveBeenCalled();
  });
});

test("only a subscription that connect takes has events", async () => {
  const events = [];
  const { client, subscribe } = setUp({
    connect: ({ operationName }) => (operationName ? send([{ data: { kiln: null } }]) : undefined),
    onEvent: ({ type }) => events.push(type),
  });
  client.subscription("subscription { by }", {}).subscribe(() => {});
  await client.subscription(HEAT, {});

  expect(subscribe).toHaveBeenCalledOnce();
  expect(events).toEqual(["operation.start", "payload", "operation.complete"]);
});
