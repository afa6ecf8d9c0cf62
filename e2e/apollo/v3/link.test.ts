import { ApolloClient, gql, InMemoryCache } from "@apollo/client/core/index.js";
import { createIncrementalTransport } from "@tranche/apollo";
import { ACCEPT } from "@tranche/core";
import { replay, STREAMING_MODES, summarizeErrors } from "@tranche/e2e-support";
import { describe, expect, test, vi } from "vitest";
import { testConnections } from "../support/connections.ts";
import { testEndings } from "../support/endings.ts";
import { book, createManualServer, END, first, ids, items, rest } from "../support/manual.ts";
import { RECORDINGS } from "../support/recordings.ts";
import { answerWith, multipart, startShop } from "../support/servers.ts";
import { watch, withoutTypenames } from "../support/watch.ts";

function createClient(options, others) {
  const { link } = createIncrementalTransport(options);
  return new ApolloClient({ cache: new InMemoryCache(), link, ...others });
}

test("the version under test is 3.14", () => {
  expect(createClient({}).version).toMatch(/^3\.14\./);
});

test.each(RECORDINGS)("$name", async (recording) => {
  const { variables, expected, code, isMutation } = recording;
  const client = createClient({ fetch: async () => replay(recording) });
  const options = { variables, errorPolicy: "all" };
  const query = gql(recording.query);
  const outcome = isMutation
    ? client.mutate({ mutation: query, ...options })
    : client.query({ query, ...options });

  if (code) {
    const { networkError } = await outcome.catch((error) => error);
    expect(networkError.code ?? networkError.cause.code).toBe(code);
    return;
  }
  const { data, errors } = await outcome;
  expect(withoutTypenames(data ?? undefined)).toEqual(expected.data ?? undefined);
  expect(summarizeErrors(errors)).toEqual(summarizeErrors(expected.errors));
});

describe.each(STREAMING_MODES)("%s", (mode) => {
  test("shows the first data while the rest is held", async () => {
    const { options, gates } = await startShop(mode, "stock", "review-2");
    const query = gql`
      {
        product {
          id
          ... @defer {
            stock {
              available
            }
          }
          reviews @stream(initialCount: 1) {
            id
          }
        }
      }
    `;
    const watcher = watch(createClient(options).watchQuery({ query }));
    const { data } = await watcher.until((result) => result.data);
    expect(withoutTypenames(data)).toEqual({
      product: { id: "kettle", reviews: [{ id: "review-1" }] },
    });

    gates.releaseAll();
    await watcher.until(({ data: { product } }) => product.stock && product.reviews.length === 4);
  });

  test("a deferred mutation calls update once, with all its data", async () => {
    const { options } = await startShop(mode);
    const update = vi.fn();
    const mutation = gql`
      mutation {
        rename(id: "kettle", name: "Jug") {
          id
          ... @defer {
            stock {
              available
            }
          }
        }
      }
    `;
    const { data } = await createClient(options).mutate({ mutation, update });
    expect(data.rename.stock.available).toBe(12);
    expect(update.mock.calls.map(([, result]) => result.data)).toEqual([data]);
  });
});

test("a list that shrank ends without its cached tail", async () => {
  const query = gql`
    {
      words @stream(initialCount: 1)
    }
  `;
  const response = multipart([{ data: { words: ["x"] }, hasNext: true }, { hasNext: false }]);
  const client = createClient({ fetch: answerWith(response) });
  client.writeQuery({ query, data: { words: ["a", "b"] } });
  expect((await client.query({ query, fetchPolicy: "network-only" })).data.words).toEqual(["x"]);
});

test("the request has HttpLink's options, client awareness and our Accept", async () => {
  const fetch = answerWith(Response.json({ data: { a: 1 } }));
  const options = { fetch, uri: "/a", credentials: "include" };
  const client = createClient(options, { clientAwareness: { name: "shop" } });
  await client.query({
    query: gql`
      {
        ... @defer {
          a
        }
      }
    `,
  });
  expect(fetch.calls[0]).toMatchObject({
    url: "/a",
    credentials: "include",
    headers: { accept: ACCEPT, "apollographql-client-name": "shop" },
  });
});

test.each([
  [
    () => Response.json({ reason: "expired" }, { status: 401 }),
    {
      name: "ServerError",
      statusCode: 401,
      result: { reason: "expired" },
      cause: { code: "HTTP" },
    },
  ],
  [
    () => new Response("<html>"),
    { name: "ServerParseError", statusCode: 200, bodyText: "<html>", cause: { code: "MALFORMED" } },
  ],
])("a failure is version 3's $1.name", async (respond, networkError) => {
  const client = createClient({ fetch: answerWith(respond()) });
  await expect(
    client.query({
      query: gql`
        {
          a
        }
      `,
    }),
  ).rejects.toMatchObject({ networkError });
});

test("a multipart subscription gives its events, then its protocol errors", async () => {
  const errors = [{ message: "Schema reloaded" }];
  const payloads = [{ payload: { data: { count: 1 } } }, { payload: null, errors }];
  const client = createClient({ fetch: answerWith(multipart(payloads)) });
  const watcher = watch(
    client.subscribe({
      query: gql`
        subscription {
          count
        }
      `,
    }),
  );
  await watcher.until(({ thrown }) => thrown);
  expect(watcher.seen).toMatchObject([
    { data: { count: 1 } },
    { thrown: { protocolErrors: errors } },
  ]);
});

testEndings(createClient, gql);
testConnections(createClient, gql, ({ errors }) => errors ?? []);

describe("while a list streams", () => {
  const query = gql("{ books @stream(initialCount: 1) { id title } }");
  const plain = gql("{ books { id title } }");
  const titled = (id) => book(id, { title: id });

  async function start(typePolicies = {}) {
    const server = createManualServer();
    const cache = new InMemoryCache({ typePolicies });
    const client = createClient({ fetch: server.fetch, coalesce: false }, { cache });
    const observable = client.watchQuery({ query });
    const watcher = watch(observable);
    await server.send(0, first({ books: [titled("a")] }));
    const finish = () => server.send(0, items(["books", 1], titled("b")), END);
    return { ...server, cache, observable, watcher, finish };
  }

  test("an edit stays, a merge function appends once, and other queries find the list", async () => {
    const merge = (existing = [], incoming) => [...existing, ...incoming];
    const { cache, watcher, finish } = await start({ Query: { fields: { books: { merge } } } });
    cache.modify({ id: "Book:a", fields: { title: () => "Edited" } });
    await finish();
    const books = [book("a", { title: "Edited" }), titled("b")];
    expect([watcher.seen.at(-1).data, cache.readQuery({ query: plain })]).toEqual([
      { books },
      { books },
    ]);
  });

  test("it is missing from a saved cache, and after a leave", async () => {
    const { cache, watcher } = await start();
    expect(cache.extract().ROOT_QUERY).not.toHaveProperty("books");
    watcher.stop();
    await rest();
    expect(cache.readQuery({ query: plain })).toBeNull();
  });

  test("a refetch is sent, and wins", async () => {
    const { observable, send, cache } = await start();
    void observable.refetch();
    await send(1, first({ books: [titled("x")] }), END);
    expect(ids(cache.readQuery({ query: plain }).books)).toBe("x");
  });

  test("the response that a refetch has overtaken shows no more", async () => {
    const { observable, send, watcher, requests } = await start();
    void observable.refetch();
    await send(1, first({ books: [titled("x"), titled("y")] }));
    expect(requests[0].signal.aborted).toBe(true);
    await send(1, END);
    expect([...new Set(watcher.seen.map(({ data }) => ids(data.books)))]).toEqual([
      "a",
      "xya",
      "xy",
    ]);
  });

  test("an evicted list stays on show, and is asked for again", async () => {
    const { cache, send, watcher } = await start();
    cache.readQuery({ query });
    cache.evict({ fieldName: "books" });
    await send(1, first({ books: [titled("x")] }), END);
    expect([...new Set(watcher.seen.map(({ data }) => ids(data.books)))]).toEqual(["a", "xa", "x"]);
  });

  test("a row that lacks a field has the query sent again", async () => {
    const { cache, finish, requests } = await start();
    const books = (rows, { toReference }) => [toReference(book("x"), true), ...rows];
    cache.modify({ fields: { books } });
    await finish();
    expect(requests).toHaveLength(2);
  });

  test("two watchers do not send each other back to the server, or cause a warning", async () => {
    const warn = vi.spyOn(console, "warn");
    const { fetch, send, requests } = createManualServer();
    const client = createClient({ fetch, coalesce: false });
    const deferred = gql("{ books @stream(initialCount: 1) { id ... @defer { title } } }");
    for (const index of [0, 1]) {
      watch(client.watchQuery({ query: deferred }));
      await send(index, first({ books: [book("a")] }));
    }
    await send(1, items(["books", 1], book("b")));
    expect([requests.length, warn.mock.calls]).toEqual([2, []]);
    warn.mockRestore();
  });
});
