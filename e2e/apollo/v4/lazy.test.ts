// What happens before the engine has loaded. The other suites run on this entry point too.

import { ApolloClient, ApolloLink, gql, InMemoryCache } from "@apollo/client";
import { readdirSync } from "node:fs";
import { of } from "rxjs";
import { afterEach, expect, test, vi } from "vitest";
import { watch } from "../support/watch.ts";
import { book, createManualServer, END, first, patch, rest } from "./manual.ts";

const DIST = new URL("../../../packages/apollo/dist/", import.meta.url);
const ENGINE = new URL(
  readdirSync(DIST).find((file) => /^engine-.*\.js$/.test(file)),
  DIST,
).pathname;
const query = gql("{ book { id title ... @defer { blurb } } }");
const titled = (title) => ({ book: book("a", { title }) });

/** A client on a new copy of the entry point, whose engine loads when the test lets it. */
async function start(options = {}) {
  const loads = [];
  vi.resetModules();
  const hold = () =>
    vi.doMock(ENGINE, async (importOriginal) => {
      loads.push(Promise.withResolvers());
      await loads.at(-1).promise;
      return importOriginal();
    });
  hold();
  const { createIncrementalTransport, preload } = await import("@tranche/apollo/lazy");
  const server = createManualServer();
  const transport = createIncrementalTransport({ fetch: server.fetch, ...options });
  const client = new ApolloClient({ cache: new InMemoryCache(), ...transport });
  const loading = () => vi.waitUntil(() => loads.at(-1), { timeout: 20_000 });
  async function load() {
    (await loading()).resolve();
    await preload();
  }
  return { ...server, client, loads, loading, load, hold };
}

afterEach(() => vi.doUnmock(ENGINE));

test("an operation without directives goes by HttpLink or otherwise, and loads nothing", async () => {
  const answer = { data: titled("Plain") };
  const fetch = async () => Response.json(answer);
  for (const options of [{ fetch }, { otherwise: new ApolloLink(() => of(answer)) }]) {
    const { client, loads } = await start(options);
    expect(await client.query({ query: gql("{ book { id title } }") })).toEqual(answer);
    await rest();
    expect(loads).toEqual([]);
  }
});

test("a query is sent at once and only once, and a mutation waits", async () => {
  const { client, requests, send, load } = await start();
  void client.mutate({ mutation: gql("mutation { a ... @defer { b } }") });
  const watcher = watch(client.watchQuery({ query }));
  await send(0, first(titled("A")), patch(["book"], { blurb: "B" }), END);
  expect(requests).toHaveLength(1);
  await load();
  expect((await watcher.settled()).data.book).toMatchObject({ title: "A", blurb: "B" });
  expect(requests.map((request) => request.query.startsWith("mutation"))).toEqual([false, true]);
});

test("a response does not undo a mutation made while the engine loads", async () => {
  const edited = { data: titled("Edited") };
  const { client, send, load } = await start({ otherwise: new ApolloLink(() => of(edited)) });
  const watcher = watch(client.watchQuery({ query }));
  await send(0, first(titled("Old")));
  await client.mutate({ mutation: gql("mutation { book { id title } }") });
  await load();
  await send(1, first(titled("Edited")), patch(["book"], { blurb: "B" }), END);
  await watcher.settled();
  expect(watcher.seen.filter(({ data }) => data?.book.title === "Old")).toEqual([]);
});

test("a query that is left meanwhile is aborted", async () => {
  const { client, requests, load } = await start();
  const watcher = watch(client.watchQuery({ query }));
  await rest();
  watcher.stop();
  await load();
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
});

test("if the engine cannot load the error says so, and the next operation tries again", async () => {
  const { client, loads, loading, load, hold, send } = await start();
  const failed = client.query({ query }).catch((error) => error);
  (await loading()).reject(new Error("Offline"));
  expect((await failed).message).toMatch(/engine could not be loaded/);

  loads.length = 0;
  hold();
  const answered = client.query({ query });
  await load();
  await send(1, first(titled("A")), patch(["book"], { blurb: "B" }), END);
  expect((await answered).data.book.blurb).toBe("B");
});
