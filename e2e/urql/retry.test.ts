import { backoff } from "@tranche/core";
import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { createSchema } from "@tranche/example-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { CACHES, createClient, watch } from "./client.ts";

const SHELF = `query Shelf { shelf {
  id title
  ... @defer(label: "note") { note }
  books @stream(initialCount: 0) { id title }
} }`;

/**
 * A shelf whose every text ends in the number of the request. Request `n` has the books of
 * `shelves[n - 1]`, and waits at the gates `note n`, `<book> n` and `end n`.
 */
async function startLibrary(mode, shelves, ...held) {
  const gates = createGates(...held);
  let requests = 0;
  const schema = createSchema({
    typeDefs: `type Query { shelf: Shelf } type Mutation { shelf: Shelf }
      type Shelf { id: ID!, title: String, note: String, books: [Book] }
      type Book { id: ID!, title: String }`,
    resolvers: { Query: { shelf }, Mutation: { shelf } },
  });
  function shelf() {
    const n = ++requests;
    return {
      id: "shelf",
      title: `shelf ${n}`,
      note: () => gates.pass(`note ${n}`).then(() => `note ${n}`),
      async *books() {
        for (const id of shelves[n - 1]) {
          await gates.pass(`${id} ${n}`);
          yield { id, title: `${id} ${n}` };
        }
        await gates.pass(`end ${n}`);
      },
    };
  }
  const server = await startGraphQLServer(mode, schema);
  onTestFinished(() => {
    gates.releaseAll();
    return server.close();
  });
  return { ...server, gates, cut: () => server.server.closeAllConnections() };
}

const textsOf = ({ data: { shelf } }) =>
  [shelf.title, shelf.note, ...shelf.books.map(({ title }) => title)].filter(Boolean);
const shows = (count) => (result) => textsOf(result).length === count;

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  function connectTo(library, attempts?) {
    const payloads = [];
    const options = {
      retry: backoff({ attempts, delayMs: 0 }),
      onPayload: (p) => payloads.push(p),
    };
    const hasReceived = (text) => JSON.stringify(payloads).includes(text);
    return { client: createClient(library, { cache, options }), hasReceived };
  }

  describe.each(["Yoga id-based", "Yoga 2022"])("%s", (mode) => {
    test.each([
      ["changed", "abcd"],
      ["reordered", "cxba"],
      ["shorter", "b"],
    ])("what is on show stays until a %s list replaces it", async (_how, books) => {
      const library = await startLibrary(mode, ["abcd", books], "d 1", "note 2", "end 2");
      const { client, hasReceived } = connectTo(library);
      const watcher = watch(client.query(SHELF, {}));
      await watcher.until(shows(5));
      const before = watcher.results.length;

      library.cut();
      await watcher.until(() => hasReceived(`${books.at(-1)} 2`));
      expect(watcher.results).toHaveLength(before);
      library.gates.releaseAll();

      const last = await watcher.last();
      const whole = ["shelf", "note", ...books.split("")].map((text) => `${text} 2`);
      expect(textsOf(last)).toEqual(whole);
      expect(last.error).toBeUndefined();
      for (const result of watcher.results.slice(before)) expect(textsOf(result)).toEqual(whole);
      expect(textsOf(client.readQuery(SHELF, {}))).toEqual(whole);
      expect(library.requests).toHaveLength(2);
    });
  });

  test("a fragment that had not come stays absent until the new response brings it", async () => {
    const library = await startLibrary("Yoga id-based", ["a", "ab"], "note 1", "note 2");
    const watcher = watch(connectTo(library).client.query(SHELF, {}));
    await watcher.until(shows(2));
    library.cut();

    expect(textsOf(await watcher.until(shows(3)))).toEqual(["shelf 2", "a 2", "b 2"]);
    library.gates.releaseAll();
    expect((await watcher.last()).data.shelf.note).toBe("note 2");
  });

  const PRICES = "{ books { id title ... @defer { price } } }";
  const listing = (ids, n) => ({
    data: { books: [...ids].map((id) => ({ __typename: "Book", id, title: `${id} ${n}` })) },
    hasNext: true,
  });
  const priced = (index, n) => ({
    incremental: [{ path: ["books", index], data: { __typename: "Book", price: n } }],
    hasNext: true,
  });
  const unpriced = (index) => ({
    incremental: [{ path: ["books", index], data: null, errors: [{ message: "No price." }] }],
    hasNext: true,
  });

  test.each([
    ["moved, and is still pending", [listing("ba", 2), priced(0, 2), priced(1, 2)], [2, 2]],
    ["has failed", [listing("ab", 2), unpriced(0), priced(1, 2)], [undefined, 2]],
  ])("a fragment that %s shows nothing of the cut response", async (_how, second, prices) => {
    const responses = [
      [listing("ab", 1), priced(0, 1)],
      [...second, { hasNext: false }],
    ];
    const connect = () => ReadableStream.from(responses.shift());
    const options = { connect, coalesce: false, retry: backoff({ delayMs: 0 }) };
    const watcher = watch(createClient({ url: "/" }, { cache, options }).query(PRICES, {}));

    expect((await watcher.last()).data.books.map(({ price }) => price)).toEqual(prices);
    const books = watcher.results.flatMap(({ data }) => data.books);
    expect(books.filter(({ title, price }) => price && !title.endsWith(price))).toEqual([]);
  });

  test("a list that the new response leaves empty ends empty, and so does the cache", async () => {
    const responses = [[listing("ab", 1)], [listing("", 2), { hasNext: false }]];
    const connect = () => ReadableStream.from(responses.shift());
    const options = { connect, retry: backoff({ delayMs: 0 }) };
    const client = createClient({ url: "/" }, { cache, options });

    expect((await client.query(PRICES, {})).data.books).toEqual([]);
    expect(client.readQuery(PRICES, {}).data.books).toEqual([]);
  });

  test("the last attempt fails with what was on show, and the query is asked again", async () => {
    const library = await startLibrary("Yoga id-based", ["abc", "abc", "z"], "c 1", "b 2");
    const { client, hasReceived } = connectTo(library, 2);
    const watcher = watch(client.query(SHELF, {}));
    await watcher.until(shows(4));
    library.cut();
    await watcher.until(() => hasReceived("a 2"));
    library.cut();

    const last = await watcher.last();
    expect(last.error.networkError.code).toBe("TRUNCATED");
    expect(textsOf(last)).toEqual(["shelf 1", "note 1", "a 1", "b 1"]);
    expect(textsOf(await client.query(SHELF, {}))).toEqual(["shelf 3", "note 3", "z 3"]);
  });

  test("fetchOptions is called for each attempt", async () => {
    const library = await startLibrary("Yoga id-based", ["a", "a"], "a 1");
    let tokens = 0;
    const fetchOptions = () => ({ headers: { authorization: `${++tokens}` } });
    const watcher = watch(connectTo(library).client.query(SHELF, {}, { fetchOptions }));
    await watcher.first();
    library.cut();
    await watcher.last();
    expect(library.requests.map(({ request }) => request.headers.authorization)).toEqual([
      "1",
      "2",
    ]);
  });

  test("the errors with which a retry is refused are in graphQLErrors", async () => {
    const library = await startLibrary("Yoga id-based", ["a"], "a 1");
    const errors = [{ message: "Expired", extensions: { code: "UNAUTHENTICATED" } }];
    const answers = [fetch, async () => Response.json({ errors }, { status: 401 })];
    const context = { fetch: (...request) => answers.shift()(...request) };
    const watcher = watch(connectTo(library).client.query(SHELF, {}, context));
    await watcher.first();
    library.cut();
    const { error } = await watcher.last();
    expect(error).toMatchObject({ networkError: { status: 401 }, graphQLErrors: errors });
  });

  test("a mutation is not sent twice", async () => {
    const library = await startLibrary("Yoga id-based", ["a"], "note 1");
    const { client } = connectTo(library);
    const watcher = watch(client.mutation("mutation { shelf { id ... @defer { note } } }", {}));
    await watcher.first();
    library.cut();
    expect((await watcher.last()).error.networkError.code).toBe("TRUNCATED");
    expect(library.requests).toHaveLength(1);
  });
});
