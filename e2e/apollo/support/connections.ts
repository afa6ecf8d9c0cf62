import { setImmediate as nextTurn } from "node:timers/promises";
import { backoff } from "@tranche/core";
import { describe, expect, test, vi } from "vitest";
import { answerWith, multipart } from "./servers.ts";
import { watch } from "./watch.ts";

const pot = (id, name) => ({ __typename: "Pot", id, name });
const start = (name, errors) => ({
  data: { __typename: "Query", pots: [pot("a", name)] },
  pending: [
    { id: "0", path: ["pots"] },
    { id: "1", path: [] },
  ],
  errors,
  hasNext: true,
});
const item = (id, name) => ({ incremental: [{ id: "0", items: [pot(id, name)] }], hasNext: true });
const LIST_END = { completed: [{ id: "0" }], hasNext: true };
const LAST = {
  incremental: [{ id: "1", data: { heat: 900 } }],
  completed: [{ id: "1" }],
  hasNext: false,
};
const retry = backoff({ delayMs: 0 });

/** Gives the payloads one a turn, as a socket would. */
async function* send(payloads) {
  for (const payload of payloads) {
    if (payload instanceof Error) throw payload;
    yield payload;
    await nextTurn();
  }
}

/** Tests `connect`, `retry` and failures with any version's client. */
export function testConnections(createClient, gql, errorsOf) {
  const query = gql(`query Kiln($n: Int! = 1) {
    pots @stream(initialCount: $n) { id name } ... @defer { heat } }`);
  const failureOf = (promise) => promise.catch((error) => error.networkError ?? error);
  const WHOLE = [start("new"), item("b", "new"), LIST_END, LAST];
  const DATA = { __typename: "Query", pots: [pot("a", "new"), pot("b", "new")], heat: 900 };

  describe("connect", () => {
    test("gets the request, and HTTP is not used", async () => {
      const [fetch, connect] = [answerWith(), vi.fn(() => send(WHOLE))];
      const { data } = await createClient({ fetch, connect }).query({ query, variables: { n: 1 } });
      expect(data).toEqual(DATA);
      expect(fetch.calls).toEqual([]);
      expect(connect.mock.calls).toMatchObject([
        [
          {
            query: expect.stringContaining("... @defer {"),
            operationName: "Kiln",
            variables: { n: 1 },
          },
          { operationType: "query" },
        ],
      ]);
    });

    test("leaves an operation to HTTP by returning nothing", async () => {
      const client = createClient({ fetch: answerWith(multipart(WHOLE)), connect() {} });
      expect((await client.query({ query })).data).toEqual(DATA);
    });

    test("that gives no GraphQL fails as MALFORMED", async () => {
      const client = createClient({ connect: () => send([{ ok: true }]) });
      expect(await failureOf(client.query({ query }))).toMatchObject({ code: "MALFORMED" });
    });

    test("shows the deferred fields of each event of a subscription", async () => {
      const event = (id) => [
        { data: { fired: { __typename: "Pot", id } }, hasNext: true },
        { incremental: [{ path: ["fired"], data: { name: `pot ${id}` } }], hasNext: false },
      ];
      const client = createClient({ connect: () => send([...event("a"), ...event("b")]) });
      const subscription = gql("subscription { fired { id ... @defer { name } } }");
      const watcher = watch(client.subscribe({ query: subscription }));
      await watcher.until(({ isComplete }) => isComplete);
      expect(watcher.seen.slice(0, -1).map(({ data }) => data.fired)).toEqual([
        pot("a"),
        pot("a", "pot a"),
        pot("b"),
        pot("b", "pot b"),
      ]);
    });
  });

  describe.each([
    ["HTTP", (...responses) => ({ fetch: answerWith(...responses.map((one) => multipart(one))) })],
    ["connect", (...responses) => ({ connect: () => send(responses.shift()) })],
  ])("retry over %s", (_name, transport) => {
    const GONE = [{ message: "Only the first time" }];
    const OLD = [start("old", GONE), item("x", "old"), item("y", "old")];

    test("never goes back, mixes no responses, and ends as the new one", async () => {
      const client = createClient({ ...transport(OLD, WHOLE), retry, coalesce: false });
      const cached = [];
      const callback = ({ result }) =>
        result?.pots && cached.push(result.pots.map(({ id, name }) => id + name).join());
      client.cache.watch({ query, optimistic: true, returnPartialData: true, callback });

      const watcher = watch(client.watchQuery({ query, errorPolicy: "all" }));
      const last = await watcher.until(({ data }) => data?.heat);
      expect([...new Set(cached)]).toEqual(["aold", "aold,xold", "aold,xold,yold", "anew,bnew"]);
      expect([last.data, errorsOf(last)]).toEqual([DATA, []]);
      expect(client.readQuery({ query }).pots).toEqual(DATA.pots);
    });

    test("can be set for one operation", async () => {
      const context = { readOptions: { ...transport([start("old")], WHOLE), retry } };
      const { fetch } = context.readOptions;
      expect((await createClient({ fetch }).query({ query, context })).data).toEqual(DATA);
    });

    test("never sends a mutation twice", async () => {
      const client = createClient({ ...transport([start("old")], WHOLE), retry });
      const mutation = gql("mutation { pots @stream { id name } ... @defer { heat } }");
      expect(await failureOf(client.mutate({ mutation }))).toMatchObject({ code: "TRUNCATED" });
    });
  });

  test("retry outlasts a 503 whose body is a GraphQL error", async () => {
    const busy = Response.json({ errors: [{ message: "Busy" }] }, { status: 503 });
    const client = createClient({ fetch: answerWith(busy, multipart(WHOLE)), retry });
    expect((await client.query({ query })).data).toEqual(DATA);
  });

  test("a cut names the errors that the server sent before it", async () => {
    const errors = [{ message: "Out of\nmemory\u009b" }];
    const client = createClient({ fetch: answerWith(multipart([{ errors, hasNext: true }])) });
    expect(await failureOf(client.query({ query }))).toMatchObject({
      code: "TRUNCATED",
      message: expect.stringContaining(String.raw`"Out of\nmemory?"`),
      partial: { errors },
    });
  });

  const steering = Object.assign(new Error("Dynamic server usage"), { digest: "DYNAMIC" });
  const fail = () => {
    throw steering;
  };

  test.each(["fetch", "uri", "connect"])("an error that %s throws is untouched", async (name) => {
    expect(await failureOf(createClient({ [name]: fail, retry }).query({ query }))).toBe(steering);
  });

  test("a bad timeout is a TypeError, and nothing is sent", async () => {
    const fetch = answerWith();
    const failure = await failureOf(createClient({ fetch, idleTimeoutMs: "5s" }).query({ query }));
    expect(failure).toMatchObject({
      name: "TypeError",
      message: expect.stringContaining("idleTimeoutMs"),
    });
    expect(fetch.calls).toEqual([]);
  });

  test("a mocked fetch needs only text()", async () => {
    const fetch = async () => ({ text: async () => JSON.stringify({ data: DATA }) });
    expect((await createClient({ fetch }).query({ query })).data).toEqual(DATA);
  });
}
