// Apollo's private names may change in any later 4.x.

import { gql, InMemoryCache } from "@apollo/client";
import { concatPagination } from "@apollo/client/utilities";
import { afterEach, expect, test, vi } from "vitest";
import { watch } from "../support/watch.ts";
import { book, createManualClient, END, first, ids, items } from "./manual.ts";

const query = gql("{ books @stream(initialCount: 1) { id } }");
const typePolicies = { Query: { fields: { books: concatPagination() } } };

/** The same object, of which only Apollo's own code knows one name. */
function renaming(target, name) {
  const isOurs = () => /packages.apollo|@tranche.apollo/.test(new Error().stack.split("\n")[3]);
  return new Proxy(target, {
    get: (own, key) => (key === name && isOurs() ? undefined : own[key]),
  });
}

/** The lists that a watcher sees of one streamed response. */
async function stream({ client, send, requests }) {
  const index = requests.length;
  const watcher = watch(client.watchQuery({ query, fetchPolicy: "network-only" }));
  await send(index, first({ books: [book("a")] }), items(["books", 1], book("b")), END);
  await watcher.settled();
  watcher.stop();
  return [...new Set(watcher.seen.flatMap(({ data }) => ids(data?.books) ?? []))];
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ["storeWriter", (cache) => renaming(cache, "storeWriter")],
  ["watches", (cache) => renaming(cache, "watches")],
  ["data.lookup", (cache) => Object.assign(cache, { data: renaming(cache.data, "lookup") })],
])("without %s, a response shows whole after one warning", async (name, rename) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const stage = createManualClient({ cache: rename(new InMemoryCache({ typePolicies })) });
  expect(await stream(stage)).toEqual(["ab"]);
  expect(await stream(stage)).toEqual(["abab"]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`\`${name}\``)]]);
});

test("a response that shows whole undoes no mutation, and a refetch warns no more", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { client, send } = createManualClient({
    cache: renaming(new InMemoryCache(), "storeWriter"),
  });
  const observable = client.watchQuery({ query });
  const watcher = watch(observable);
  await send(0, first({ books: [book("a")] }));
  void client.mutate({ mutation: gql("mutation { remove }") });
  await send(1, { data: { remove: "a" } });
  await send(0, items(["books", 1], book("b")), END);
  await send(2, first({ books: [book("b")] }), END);
  void observable.refetch();
  await send(3, first({ books: [book("c")] }), END);
  const lists = new Set(watcher.seen.flatMap(({ data }) => ids(data?.books) ?? []));
  expect([[...lists], warn.mock.calls.length]).toEqual([["b", "c"], 1]);
});

test("if Apollo writes a part past us, the rest waits for the whole after one warning", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const cache = new InMemoryCache();
  cache.writeQuery = ({ data, ...options }) =>
    InMemoryCache.prototype.write.call(cache, { ...options, dataId: "ROOT_QUERY", result: data });
  const stage = createManualClient({ cache });
  expect((await stream(stage)).at(-1)).toBe("ab");
  expect(await stream(stage)).toEqual(["ab"]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("wrote one past it")]]);
});

test("the link does not need the client's queryManager", async () => {
  const stage = createManualClient({ typePolicies });
  const { client } = stage;
  client.queryManager.client = renaming(client, "queryManager");
  expect(await stream(stage)).toEqual(["a", "ab"]);
});

test("no prototype and no other cache is changed", async () => {
  const other = new InMemoryCache();
  const objects = [other, ...[other, other.storeWriter, other.data].map(Object.getPrototypeOf)];
  const describe = () => objects.map(Object.getOwnPropertyDescriptors);
  const before = describe();
  await stream(createManualClient());
  expect(describe()).toEqual(before);
});
