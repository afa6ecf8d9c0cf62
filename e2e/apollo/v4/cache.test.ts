// Cases that stock Apollo gets wrong, so they are checked against the right value instead.

import { setImmediate as nextTurn } from "node:timers/promises";
import { gql, InMemoryCache, Scalar } from "@apollo/client";
import {
  concatPagination,
  offsetLimitPagination,
  relayStylePagination,
} from "@apollo/client/utilities";
import { describe, expect, test, vi } from "vitest";
import { IS_NEWEST } from "../support/matrix.ts";
import { answerWith, multipart, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";
import { createStage } from "./stage.ts";

const ids = (books) => books.map(({ id }) => id);

test("a JSON scalar is replaced, not merged with its cached value", async () => {
  const query = "{ book { id title notes ... @defer { blurb } } }";
  const stage = await createStage("Yoga 2022");
  await stage.warm(query);
  stage.state.notes = { __typename: "Book", b: 2, list: [3] };
  stage.watch(query, { fetchPolicy: "network-only" });
  await stage.step("item b1");
  expect((await stage.finish()).data.book.notes).toEqual(stage.state.notes);
});

test.each([
  ["id", "id", {}],
  ["an aliased id", "key: id", {}],
  ["keyFields", "id", { Book: { keyFields: ["id"] } }],
])("a reordered list gives no entity another's fields: %s", async (_name, id, typePolicies) => {
  const query = `{ shelf { ${id} title ... @defer { blurb } } }`;
  const stage = await createStage("Yoga id-based", { typePolicies });
  await stage.warm(query);
  stage.state.ids = ["b3", "b9", "b1"];
  stage.hold("blurb b1", "blurb b3", "blurb b9");
  stage.watch(query, { fetchPolicy: "cache-and-network" });
  const { data } = await stage.step("item b9");
  expect(data.shelf.map(({ blurb }) => blurb)).toEqual([
    "blurb b3, edition 1",
    undefined,
    "blurb b1, edition 1",
  ]);
});

test("a fragment reaches its own entity after the list was edited", async () => {
  const stage = await createStage("Yoga 2022");
  stage.hold("blurb b2", "blurb b3");
  stage.watch("{ shelf { id title ... @defer { blurb } } }");
  await stage.step("blurb b1");
  stage.client.cache.evict({ id: "Book:b1" });
  expect((await stage.finish()).data.shelf).toMatchObject([
    { id: "b2", blurb: "blurb b2, edition 1" },
    { id: "b3", blurb: "blurb b3, edition 1" },
  ]);
});

test.each([
  ["a removal stays", (list) => list.slice(1), ["b2", "b3"]],
  ["a reversal applies to the whole list", (list) => list.toReversed(), ["b3", "b2", "b1"]],
  ["an addition stays", (list) => [{ __ref: "Book:b9" }, ...list], ["b9", "b1", "b2", "b3"]],
])("between streamed items, %s", async (_name, books, expected) => {
  const stage = await createStage("Yoga 2022");
  await stage.warm(`{ book(id: "b9") { id title blurb } }`);
  stage.hold("item b2", "item b3", "blurb b1", "blurb b2");
  stage.watch("{ books @stream(initialCount: 1) { id title ... @defer { blurb } } }");
  await stage.step("item b1");
  await stage.step("item b2");
  stage.client.cache.modify({ fields: { books } });
  await stage.step("item b3");
  expect((await stage.finish()).data.books).toMatchObject(
    expected.map((id) => ({ id, blurb: `blurb ${id}, edition ${id === "b9" ? 1 : 2}` })),
  );
});

test("a streamed item that a read function hides is not taken for a removal", async () => {
  const typePolicies = { Query: { fields: { books: { read: (list) => list?.slice(1) } } } };
  const stage = await createStage("Yoga 2022", { typePolicies });
  stage.hold("item b2", "item b3");
  stage.watch("{ books @stream(initialCount: 1) { id title } }");
  for (const id of stage.state.ids) await stage.step(`item ${id}`);
  expect(ids((await stage.finish()).data.books)).toEqual(["b2", "b3"]);
});

test("a list that now fits in initialCount loses its cached tail", async () => {
  const query = "{ books @stream(initialCount: 2) { id title } }";
  const stage = await createStage("Yoga id-based");
  await stage.warm(query);
  stage.state.ids = ["b2"];
  await stage.client.query({ query: gql(query), fetchPolicy: "network-only" });
  expect(ids(stage.client.readQuery({ query: gql(query) }).books)).toEqual(["b2"]);
});

test("a cut stream leaves no list that mixes two answers", async () => {
  const query = gql`
    {
      words @stream(initialCount: 1)
    }
  `;
  const cut = multipart([
    { data: { words: ["x"] }, hasNext: true },
    { incremental: [{ path: ["words", 1], items: ["y"] }], hasNext: true },
  ]);
  const client = createClient({ fetch: answerWith(cut) });
  client.writeQuery({ query, data: { words: ["a", "b", "c"] } });
  await expect(client.query({ query, fetchPolicy: "network-only" })).rejects.toThrow("ended early");
  expect(client.readQuery({ query })).toBeNull();
});

test("an id that is itself deferred loses no patch", async () => {
  const query = gql`
    {
      shelf {
        title
        ... @defer {
          id
        }
      }
    }
  `;
  const response = multipart([
    { data: { shelf: [{ __typename: "Book", title: "A" }] }, hasNext: true },
    { incremental: [{ path: ["shelf", 0], data: { id: "a" } }], hasNext: false },
  ]);
  const { data } = await createClient({ fetch: answerWith(response) }).query({ query });
  expect(data.shelf).toEqual([{ __typename: "Book", title: "A", id: "a" }]);
});

test("a burst of items is one cache write, not one each", async () => {
  let writes = 0;
  const merge = (_, incoming) => (writes++, incoming);
  const cache = new InMemoryCache({ typePolicies: { Query: { fields: { words: { merge } } } } });
  const { response, send, close } = openMultipart();
  const words = Array.from({ length: 300 }, (_, index) => `word ${index}`);
  send({ data: { words: [] }, pending: [{ id: "0", path: ["words"] }], hasNext: true });
  for (const word of words) send({ incremental: [{ id: "0", items: [word] }], hasNext: true });
  send({ completed: [{ id: "0" }], hasNext: false });
  close();
  const inOneChunk = await response.text();

  const client = createClient({ fetch: answerWith(new Response(inOneChunk, response)) }, { cache });
  const { data } = await watch(
    client.watchQuery({
      query: gql`
        {
          words @stream
        }
      `,
    }),
  ).settled();
  expect(data.words).toEqual(words);
  expect(writes).toBe(2);
});

/** A client whose one response the test sends by hand. Each step returns once it has been shown. */
function createManualClient(cacheOptions) {
  const { response, send } = openMultipart();
  const cache = new InMemoryCache(cacheOptions);
  const client = createClient({ fetch: answerWith(response), coalesce: false }, { cache });
  return { client, cache, step: (payload) => (send(payload), nextTurn()) };
}
const book = (id, fields) => ({ __typename: "Book", id, ...fields });
const items = (path, ...list) => ({ incremental: [{ path, items: list }], hasNext: true });
const END = { hasNext: false };

test("a read function applies once to what is shown, and never to what is stored", async () => {
  const price = { read: (cents) => cents / 100 };
  const { client, cache, step } = createManualClient({
    typePolicies: { Book: { fields: { price } } },
  });
  const query = gql("{ book { id price ... @defer { title } ... @defer { blurb } } }");
  const watcher = watch(client.watchQuery({ query }));
  await step({ data: { book: book("a", { price: 1200 }) }, hasNext: true });
  await step({ incremental: [{ path: ["book"], data: { title: "A" } }], hasNext: true });
  await step({ incremental: [{ path: ["book"], data: { blurb: "B" } }], hasNext: false });
  expect(watcher.seen.slice(1).map(({ data }) => data.book.price)).toEqual([12, 12, 12]);
  expect(cache.extract()["Book:a"].price).toBe(1200);
});

test("a connection's second page never repeats the first, even while it streams", async () => {
  const typePolicies = { Query: { fields: { feed: relayStylePagination() } } };
  const { client, step } = createManualClient({ typePolicies });
  const query = gql(`query ($after: String) {
    feed(after: $after) { edges @stream(initialCount: 1) { cursor node { id } } } }`);
  const edge = (id) => ({ __typename: "Edge", cursor: id, node: book(id) });
  const feed = (...list) => ({ feed: { __typename: "Feed", edges: list.map(edge) } });
  client.writeQuery({ query, data: feed("a", "b", "c") });
  const observable = client.watchQuery({ query });
  const watcher = watch(observable);

  const fetched = observable.fetchMore({ variables: { after: "c" } });
  await step({ data: feed("d"), hasNext: true });
  await step(items(["feed", "edges", 1], edge("e")));
  await step(END);
  await fetched;
  const pages = watcher.seen.map(({ data }) =>
    data.feed.edges.map(({ cursor }) => cursor).join(""),
  );
  expect([...new Set(pages)]).toEqual(["abc", "abcd", "abcde"]);
});

test("a page that streams under network-only hides none of the pages before it", async () => {
  const typePolicies = { Query: { fields: { books: offsetLimitPagination() } } };
  const { client, step } = createManualClient({ typePolicies });
  const query = gql(
    "query ($offset: Int) { books(offset: $offset) @stream(initialCount: 1) { id } }",
  );
  client.writeQuery({ query, variables: { offset: 0 }, data: { books: [book("a"), book("b")] } });
  const options = { query, variables: { offset: 2 }, fetchPolicy: "network-only" };
  const watcher = watch(client.watchQuery(options));
  await step({ data: { books: [book("c")] }, hasNext: true });
  await step(items(["books", 1], book("d")));
  await step(END);
  expect(watcher.seen.slice(1).map(({ data }) => ids(data.books).join(""))).toEqual([
    "abc",
    "abcd",
    "abcd",
  ]);
});

describe("while a list streams", () => {
  const query = gql("{ books @stream(initialCount: 1) { id author { id } } }");
  const byAnn = (id) => book(id, { author: { __typename: "Author", id: "ann" } });

  async function start(watchers = 1) {
    const manual = createManualClient();
    const options = { query, fetchPolicy: "network-only" };
    for (let count = 0; count < watchers; count++) watch(manual.client.watchQuery(options));
    await manual.step({ data: { books: [byAnn("a")] }, hasNext: true });
    return manual;
  }
  async function finish({ client, step }) {
    await step(items(["books", 1], byAnn("b")));
    await step(END);
    return client.readQuery({ query }).books;
  }

  test("a collected entity comes back with the next item that needs it", async () => {
    const manual = await start();
    manual.cache.modify({ fields: { books: (list) => list.slice(1) } });
    expect(manual.cache.gc()).toContain("Author:ann");
    expect(await finish(manual)).toEqual([byAnn("b")]);
  });

  test("a cache that is restored gets all of it again", async () => {
    const manual = await start();
    manual.cache.restore({});
    expect(await finish(manual)).toEqual([byAnn("a"), byAnn("b")]);
  });

  test("two watchers that share the request write each item once", async () => {
    expect(await finish(await start(2))).toEqual([byAnn("a"), byAnn("b")]);
  });
});

test("a key field that is deferred delays the write, and fails nothing", async () => {
  const { client, cache, step } = createManualClient({
    typePolicies: { Book: { keyFields: ["isbn"] } },
  });
  const watcher = watch(client.watchQuery({ query: gql("{ book { id ... @defer { isbn } } }") }));
  await step({ data: { book: book("a") }, hasNext: true });
  expect(watcher.seen.at(-1)).toMatchObject({ data: { book: book("a") }, dataState: "streaming" });
  await step({ incremental: [{ path: ["book"], data: { isbn: "1" } }], hasNext: false });
  expect(cache.extract().ROOT_QUERY.book).toEqual({ __ref: 'Book:{"isbn":"1"}' });
});

test("a merge function that always throws fails the query", async () => {
  const merge = () => JSON.parse("{");
  const { client, step } = createManualClient({
    typePolicies: { Query: { fields: { words: { merge } } } },
  });
  const watcher = watch(client.watchQuery({ query: gql("{ words @stream }") }));
  await step({ data: { words: [] }, hasNext: true });
  await step(END);
  expect((await watcher.settled()).error).toBeInstanceOf(SyntaxError);
});

test("a list that only holds a stream keeps no cached tail", async () => {
  const { client, step } = createManualClient();
  const query = gql("{ shelf { id tags @stream } }");
  const shelf = (...list) => ({ shelf: list.map((id) => book(id, { tags: [] })) });
  client.writeQuery({ query, data: shelf("a", "b") });
  watch(client.watchQuery({ query, fetchPolicy: "network-only" }));
  await step({ data: shelf("b"), hasNext: true });
  await step(END);
  expect(client.readQuery({ query })).toEqual(shelf("b"));
});

test.runIf(IS_NEWEST)(
  "a custom scalar that the cache parses is not taken for an edit",
  async () => {
    const { client, cache, step } = createManualClient({
      scalars: {
        Day: new Scalar({ parse: (text) => new Date(text), serialize: (date) => date.toJSON() }),
      },
      typePolicies: { Book: { fields: { reprints: { scalar: "[Day]" } } } },
    });
    const days = ["2001", "2002", "2003"].map((year) => new Date(year));
    const watcher = watch(client.watchQuery({ query: gql("{ book { id reprints @stream } }") }));
    await step({ data: { book: book("a", { reprints: days.slice(0, 2) }) }, hasNext: true });
    cache.modify({ id: "Book:a", fields: { reprints: (list) => list.slice(1) } });
    await step(items(["book", "reprints", 2], days[2]));
    await step(END);
    expect((await watcher.settled()).data.book.reprints).toEqual(days.slice(1));
  },
);

test("a deferred mutation's merge function appends once", async () => {
  const merge = (existing = [], incoming) => [...existing, ...incoming];
  const { client, cache, step } = createManualClient({
    typePolicies: { Book: { fields: { tags: { merge } } } },
  });
  const mutated = client.mutate({
    mutation: gql("mutation { tag { id tags ... @defer { title } } }"),
  });
  await step({ data: { tag: book("a", { tags: ["new"] }) }, hasNext: true });
  await step({ incremental: [{ path: ["tag"], data: { title: "A" } }], hasNext: false });
  await mutated;
  expect(cache.extract()["Book:a"]).toEqual(book("a", { tags: ["new"], title: "A" }));
});

test("what fetchMore's updateQuery returns is written as it is, for each result", async () => {
  const { client, step } = createManualClient();
  const query = gql("query ($page: Int) { words(page: $page) @stream(initialCount: 1) }");
  client.writeQuery({ query, data: { words: ["a"] } });
  const observable = client.watchQuery({ query });
  watch(observable);
  const updateQuery = vi.fn((previous, { fetchMoreResult }) => ({
    words: [...new Set([...previous.words, ...fetchMoreResult.words])],
  }));
  const fetched = observable.fetchMore({ variables: { page: 2 }, updateQuery });
  await step({ data: { words: ["b"] }, hasNext: true });
  await step({ ...items(["words", 1], "c"), hasNext: false });
  await fetched;
  expect(updateQuery).toHaveBeenCalledTimes(2);
  expect(client.readQuery({ query }).words).toEqual(["a", "b", "c"]);
});

test("a client's first operation, if a mutation, calls refetchQueries for each result", async () => {
  const { client, step } = createManualClient();
  const states = [];
  const mutated = client.mutate({
    mutation: gql("mutation { a ... @defer { b } }"),
    refetchQueries: ({ dataState }) => (states.push(dataState), []),
  });
  await step({ data: { a: 1 }, hasNext: true });
  await step({ incremental: [{ path: [], data: { b: 2 } }], hasNext: false });
  await mutated;
  expect(states).toEqual(["streaming", "complete"]);
});

describe.each([
  ["offsetLimitPagination", offsetLimitPagination],
  ["concatPagination", concatPagination],
  ["relayStylePagination", relayStylePagination],
])("two pages that stream at once under %s", (_name, paginate) => {
  const isConnection = paginate === relayStylePagination;
  const query = isConnection
    ? gql(`query ($after: String) {
        books(after: $after) { edges @stream { cursor node { id } } pageInfo { endCursor } } }`)
    : gql("query ($offset: Int = 0) { books(offset: $offset) @stream { id } }");
  const item = (id) =>
    isConnection ? { __typename: "Edge", cursor: id, node: book(id) } : book(id);
  const next = (id, at) => items(isConnection ? ["books", "edges", at] : ["books", at], item(id));

  function first(id, endCursor) {
    const pageInfo = { __typename: "PageInfo", endCursor };
    const books = isConnection ? { __typename: "Books", edges: [item(id)], pageInfo } : [item(id)];
    return { data: { books }, hasNext: true };
  }

  test.each([0, 1])("end in order when page %i ends first", async (winner) => {
    const pages = [openMultipart(), openMultipart()];
    const fetch = answerWith(...pages.map(({ response }) => response));
    const cache = new InMemoryCache({ typePolicies: { Query: { fields: { books: paginate() } } } });
    const observable = createClient({ fetch, coalesce: false }, { cache }).watchQuery({ query });
    const watcher = watch(observable);
    const step = (page, payload) => (pages[page].send(payload), nextTurn());

    await step(0, first("a", "c"));
    const fetched = observable.fetchMore({ variables: { offset: 3, after: "c" } });
    await step(1, first("d", "f"));
    await step(0, next("b", 1));
    await step(1, next("e", 1));
    await step(0, next("c", 2));
    await step(1, next("f", 2));
    await step(winner, END);
    await step(1 - winner, END);
    await fetched;
    const { books } = watcher.seen.at(-1).data;
    expect((books.edges ?? books).map(({ node, id }) => node?.id ?? id).join("")).toBe("abcdef");
  });
});

test("a late patch of a no-cache query replaces what fetchMore added", async () => {
  const { response, send } = openMultipart();
  const fetch = answerWith(response, Response.json({ data: { words: ["x"] } }));
  const query = gql("query ($page: Int) { words(page: $page) @stream(initialCount: 1) }");
  const observable = createClient({ fetch }).watchQuery({ query, fetchPolicy: "no-cache" });
  const watcher = watch(observable);
  send({ data: { words: ["a"] }, hasNext: true });
  await watcher.until(({ data }) => data);
  await observable.fetchMore({
    variables: { page: 2 },
    updateQuery: ({ words }, { fetchMoreResult }) => ({
      words: [...words, ...fetchMoreResult.words],
    }),
  });
  await watcher.until(({ data }) => data?.words.includes("x"));
  send({ ...items(["words", 1], "b"), hasNext: false });
  expect((await watcher.until(({ data }) => data?.words.includes("b"))).data.words).toEqual([
    "a",
    "b",
  ]);
});
