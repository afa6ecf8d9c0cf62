// What an app does while a response is open. The simulator plays many more such scripts.

import { ApolloLink, gql, InMemoryCache } from "@apollo/client";
import { LocalState } from "@apollo/client/local-state";
import { map } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { IS_NEWEST } from "../support/matrix.ts";
import { watch } from "../support/watch.ts";
import { book, createManualClient, END, first, ids, items, patch, rest } from "./manual.ts";

const STREAMED = gql("query Shelf { books @stream(initialCount: 1) { id title } }");
const PLAIN = gql("query Titles { books { id title } }");
const DEFERRED = gql("query Blurbs { books { id ... @defer { blurb } } }");
const CHANGE = gql("mutation { change { id title } }");

const titled = (id) => book(id, { title: id.toUpperCase() });
const shelf = (names) => ({ books: [...names].map(titled) });
const item = (at, id) => items(["books", at], titled(id));

/** A watcher of a list whose first item has come. */
async function start(options = {}, clientOptions = {}) {
  const stage = createManualClient(clientOptions);
  const observable = stage.client.watchQuery({ query: STREAMED, ...options });
  const watcher = watch(observable);
  await stage.send(0, first(shelf("a")));

  async function mutate(change, mutationOptions = {}) {
    const index = stage.requests.length;
    const mutated = stage.client.mutate({ mutation: CHANGE, ...mutationOptions });
    await stage.send(index, { data: { change } });
    return mutated;
  }
  const queries = () => stage.requests.filter(({ query }) => query.startsWith("query"));
  const shown = () => watcher.seen.at(-1).data?.books;
  const lists = () =>
    watcher.seen
      .map(({ data }) => ids(data?.books))
      .filter((list, at, all) => list !== all[at - 1]);
  return { ...stage, observable, watcher, mutate, queries, shown, lists };
}

describe("a later write wins", () => {
  test("over a row that has yet to arrive, at no request", async () => {
    const { send, mutate, shown, queries } = await start();
    await mutate(book("b", { title: "Edited" }));
    await send(0, item(1, "b"), END);
    expect(shown()[1].title).toBe("Edited");
    expect(queries()).toHaveLength(1);
  });

  test("and shows before the next part", async () => {
    const { mutate, shown } = await start();
    await mutate(book("a", { title: "Edited" }));
    expect(shown()[0].title).toBe("Edited");
  });

  test("a modifier removes a row that has yet to arrive, and update runs once", async () => {
    const { send, mutate, lists, queries } = await start();
    const books = (list, { readField }) => list.filter((row) => readField("id", row) !== "b");
    const update = vi.fn((cache) => cache.modify({ fields: { books } }));
    await mutate(titled("b"), { update });
    await send(0, item(1, "b"), item(2, "c"), END);
    expect(lists()).toEqual(["a", "ac"]);
    expect([update.mock.calls.length, queries().length]).toEqual([1, 1]);
  });

  test("a row that a modifier adds is there once, if the stream brings it too", async () => {
    const { send, mutate, shown } = await start();
    const books = (list, { toReference }) => [...list, toReference(titled("c"))];
    await mutate(titled("c"), { update: (cache) => cache.modify({ fields: { books } }) });
    await send(0, item(1, "b"), item(2, "c"), END);
    expect(ids(shown())).toBe("abc");
  });

  test("updateQuery on a short list asks again, twice at most for ten mutations", async () => {
    const { send, mutate, shown, queries, requests, lists } = await start();
    const remove = ({ books }) => ({ books: books.filter(({ id }) => id !== "b") });
    const update = (cache) => cache.updateQuery({ query: STREAMED }, remove);
    for (let count = 0; count < 10; count++) await mutate(titled("b"), { update });
    expect(requests[0].signal.aborted).toBe(true);
    for (const at of [1, 2]) {
      await send(requests.indexOf(queries()[at]), first(shelf("a")), item(1, "c"), END);
    }
    expect([ids(shown()), queries().length, lists()]).toEqual(["ac", 3, ["a", "ac"]]);
  });

  test("a row can be added while fragments are pending", async () => {
    const { client, send, cache } = createManualClient();
    const watcher = watch(client.watchQuery({ query: DEFERRED }));
    await send(0, first({ books: [book("a")] }));
    cache.updateQuery({ query: DEFERRED }, ({ books }) => ({
      books: [book("b", { blurb: "Mine" }), ...books],
    }));
    await send(0, patch(["books", 0], { blurb: "Late" }), END);
    expect(watcher.seen.at(-1).data.books.map(({ blurb }) => blurb)).toEqual(["Mine", "Late"]);
  });

  test("a reader that finds nothing to edit after a mutation has the query sent again", async () => {
    const { client, send, mutate, queries } = await start({ query: DEFERRED });
    await mutate(titled("x"));
    expect(client.readQuery({ query: DEFERRED })).toBeNull();
    await send(2, { data: { books: [book("x", { blurb: "New" })] } });
    expect([queries().length, ids(client.readQuery({ query: DEFERRED }).books)]).toEqual([2, "x"]);
  });

  test.each([
    ["reset", (cache) => cache.reset()],
    ["evicted", (cache) => cache.evict({ id: "Book:x" }) && cache.evict({ fieldName: "books" })],
  ])("a row that was %s with its list comes back with the new response", async (_, remove) => {
    const { cache, send, mutate, shown } = await start();
    await mutate(titled("x"));
    await remove(cache);
    await send(2, first(shelf("x")), item(1, "a"), END);
    expect(ids(shown())).toBe("xa");
  });

  test("a refetch is sent, and ends the response that it has overtaken", async () => {
    const { send, observable, requests, lists, watcher } = await start();
    const refetched = observable.refetch();
    await send(1, first(shelf("x")));
    await send(0, item(1, "b"));
    await send(1, item(1, "a"), END);
    expect(ids((await refetched).data.books)).toBe("xa");
    expect(requests[0].signal.aborted).toBe(true);
    expect(requests[1].variables).toEqual({});
    expect([lists().at(-1), watcher.seen.at(-1).loading]).toEqual(["xa", false]);
  });

  test("a second watcher shares the open request", async () => {
    const { client, send, requests } = await start();
    const second = watch(client.watchQuery({ query: STREAMED }));
    await send(0, item(1, "b"), END);
    expect([ids((await second.settled()).data.books), requests.length]).toEqual(["ab", 1]);
  });

  test.each([
    ["evicting the list", (cache) => cache.evict({ fieldName: "books" })],
    ["a modifier's DELETE", (cache) => cache.modify({ fields: (_, { DELETE }) => DELETE })],
    ["a reset", (cache) => cache.reset()],
  ])("%s asks again, and keeps what is on show", async (_name, invalidate) => {
    const { cache, send, lists } = await start();
    await send(0, item(1, "b"));
    await invalidate(cache);
    await send(1, first(shelf("x")), item(1, "y"), END);
    expect([lists().at(-1), ids(cache.readQuery({ query: PLAIN }).books)]).toEqual(["xy", "xy"]);
    expect(lists().every((list) => list === "a" || list.length >= 2)).toBe(true);
  });
});

describe("half is never taken for whole", () => {
  test("by another query, while the list streams", async () => {
    const { client, send } = await start();
    const titles = client.query({ query: PLAIN });
    await send(1, { data: shelf("ab") });
    expect(ids((await titles).data.books)).toBe("ab");
  });

  test("by a cache that is saved meanwhile", async () => {
    const { cache } = await start();
    expect(new InMemoryCache().restore(cache.extract()).readQuery({ query: PLAIN })).toBeNull();
  });

  const failure = { path: ["books", 1], items: null, errors: [{ message: "No more" }] };
  test.each([
    ["a leave", ({ watcher }) => watcher.stop()],
    ["a cut", ({ cut }) => cut(0)],
    ["a failed stream", ({ send }) => send(0, { incremental: [failure], hasNext: false })],
  ])("after %s", async (_name, end) => {
    for (const errorPolicy of ["none", "all", "ignore"]) {
      const stage = await start({ errorPolicy });
      await end(stage);
      await rest();
      expect([stage.cache.readQuery({ query: PLAIN }), stage.requests.length]).toEqual([null, 1]);
    }
  });

  test("an old value does not pass for a fragment that was left", async () => {
    const { client, cache, send } = createManualClient();
    cache.writeQuery({ query: DEFERRED, data: { books: [book("a", { blurb: "Old" })] } });
    const watcher = watch(client.watchQuery({ query: DEFERRED, fetchPolicy: "network-only" }));
    await send(0, first({ books: [book("a")] }));
    watcher.stop();
    expect(cache.extract()["Book:a"]).toEqual(book("a"));
  });
});

describe("what is on show stays", () => {
  test.each(["cache-first", "no-cache"])("through a refetch under %s", async (fetchPolicy) => {
    const { send, observable, lists } = await start({ fetchPolicy });
    await send(0, item(1, "b"), item(2, "c"), END);
    void observable.refetch();
    await send(1, first(shelf("b")), item(1, "c"), item(2, "d"), END);
    const later = lists().slice(2);
    expect(later.at(-1)).toBe("bcd");
    expect(later.filter((list) => new Set(list).size !== list.length || list.length < 3)).toEqual(
      [],
    );
  });

  test("through a no-cache refetch, while the earlier response still grows", async () => {
    const { send, observable, lists } = await start({ fetchPolicy: "no-cache" });
    void observable.refetch();
    await send(0, item(1, "b"));
    await send(1, first(shelf("x")), item(1, "y"), END);
    expect(lists().filter(Boolean)).toEqual(["a", "ab", "xy"]);
  });

  test("through a refetch of a list in which only some rows have an id", async () => {
    const query = gql("{ books @stream(initialCount: 1) { ... on Book { id title } } }");
    const { send, observable, lists } = await start({ query });
    await send(0, item(1, "b"), items(["books", 2], { __typename: "Advert" }), END);
    void observable.refetch();
    await send(1, first(shelf("b")));
    expect(lists().at(-1)).toBe("ba");
  });

  test("in an object without an id, while the query is sent again", async () => {
    const query = gql("{ books { id ... @defer { blurb } stats { ... @defer { likes } } } }");
    const row = (id) => book(id, { stats: { __typename: "Stats" } });
    const { client, cache, send } = createManualClient();
    const watcher = watch(client.watchQuery({ query }));
    const likes = patch(["books", 0, "stats"], { likes: 1 });
    await send(0, first({ books: [row("a")] }), likes);
    cache.evict({ fieldName: "books" });
    await send(1, first({ books: [row("x"), row("a")] }), likes);
    expect(watcher.seen.at(-1).data.books).toMatchObject([{ id: "x" }, { stats: { likes: 1 } }]);
  });

  test("through a poll", async () => {
    const { client, send } = createManualClient();
    const observable = client.watchQuery({ query: DEFERRED });
    const watcher = watch(observable);
    await send(0, first({ books: [book("a")] }), patch(["books", 0], { blurb: "Old" }), END);
    observable.startPolling(1);
    await watcher.until(({ networkStatus }) => networkStatus === 6);
    observable.stopPolling();
    await send(1, first({ books: [book("a")] }));
    expect(watcher.seen.at(-1)).toMatchObject({
      loading: true,
      data: { books: [{ blurb: "Old" }] },
    });
  });

  test("through a restore", async () => {
    const { cache, send, mutate, shown } = await start();
    await mutate(book("b", { title: "Edited" }));
    cache.restore(cache.extract());
    await send(0, item(1, "b"), END);
    expect(shown().map(({ title }) => title)).toEqual(["A", "Edited"]);
  });
});

describe("once a response", () => {
  const paged = gql(
    "query ($page: Int) { books(page: $page) @stream(initialCount: 1) { id title } }",
  );
  const append = ({ books }, { fetchMoreResult }) => ({
    books: [...books, ...fetchMoreResult.books],
  });

  test("fetchMore's updateQuery adds a page, while the first is still open", async () => {
    const { send, observable, lists } = await start({ query: paged });
    const fetched = observable.fetchMore({ variables: { page: 2 }, updateQuery: append });
    await send(1, first(shelf("x")), item(1, "y"));
    await send(0, item(1, "b"), END);
    await send(1, item(2, "z"), END);
    await fetched;
    expect(lists()).toEqual(["a", "ax", "axy", "abxy", "abxyz"]);
  });

  test("and without a cache", async () => {
    const { send, observable, lists } = await start({ query: paged, fetchPolicy: "no-cache" });
    await send(0, END);
    void observable.fetchMore({ variables: { page: 2 }, updateQuery: append });
    await send(1, first(shelf("x")), item(1, "y"), END);
    expect(lists()).toEqual(["a", "axy"]);
  });

  test("a deferred mutation refetches and updates queries", async () => {
    const { client, send, queries } = await start();
    await send(0, END);
    const Shelf = vi.fn();
    const mutation = gql("mutation { change { id ... @defer { title } } }");
    void client.mutate({ mutation, refetchQueries: ["Shelf"], updateQueries: { Shelf } });
    await send(1, first({ change: book("a") }), patch(["change"], { title: "A" }), END);
    expect([queries().length, Shelf.mock.calls.length]).toEqual([2, 1]);
  });

  test("a link converts data in place", async () => {
    function exclaim(result) {
      for (const each of result.data.books) each.title += "!";
      return result;
    }
    const link = new ApolloLink((operation, forward) => forward(operation).pipe(map(exclaim)));
    const { send, shown } = await start({}, { links: [link] });
    await send(0, item(1, "b"), END);
    expect(shown().map(({ title }) => title)).toEqual(["A!", "B!"]);
  });
});

test("a result that a slow local resolver holds up does not rewind the list", async () => {
  const slow = Promise.withResolvers();
  const answers = [slow.promise];
  const isMine = () => answers.shift() ?? true;
  const localState = new LocalState({ resolvers: { Book: { isMine } } });
  const query = gql("{ books @stream(initialCount: 1) { id title isMine @client } }");
  const { send, watcher } = await start({ query }, { localState });
  await send(0, item(1, "b"), END);
  slow.resolve(true);
  await rest();
  const { data, loading } = watcher.seen.at(-1);
  expect([ids(data.books), loading]).toEqual(["ab", false]);
});

test.skipIf(IS_NEWEST)("a deferred field has the cache key that it has without", async () => {
  const { client, cache, send } = createManualClient();
  watch(client.watchQuery({ query: gql("{ book { id blurb @defer } }") }));
  await send(0, first({ book: book("a") }), patch(["book", "blurb"], "Late"), END);
  expect(cache.extract()["Book:a"]).toEqual(book("a", { blurb: "Late" }));
});
