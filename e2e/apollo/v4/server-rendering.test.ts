// What `<PreloadQuery>` does, without React: one client runs the query, and another replays it.

import { ApolloLink, gql, HttpLink } from "@apollo/client";
import {
  ApolloClient,
  createTransportedQueryPreloader,
  InMemoryCache,
  readFromReadableStream,
  SSRMultipartLink,
} from "@apollo/client-react-streaming";
import { GraphQL17Alpha9Handler } from "@apollo/client/incremental";
import { RetryLink } from "@apollo/client/link/retry";
import integration from "@apollo/client-react-streaming/package.json" with { type: "json" };
import { createIncrementalTransport } from "@tranche/apollo";
import manifest from "@tranche/apollo/package.json" with { type: "json" };
import { backoff } from "@tranche/core";
import { map } from "rxjs";
import { afterEach, expect, test, vi } from "vitest";
import * as browserIntegration from "../node_modules/@apollo/client-react-streaming/dist/index.browser.js";
import * as browserBuild from "../node_modules/@tranche/apollo/dist/index.browser.js";
import { answerWith, multipart, openMultipart } from "../support/servers.ts";
import { watch } from "../support/watch.ts";

const query = gql`
  {
    pot {
      id
      price
      ... @defer(label: "glaze") {
        glaze
      }
      marks @stream(initialCount: 1)
    }
  }
`;
const first = (price = 1200) => ({
  data: { pot: { __typename: "Pot", id: "p", price, marks: ["a"] } },
  pending: [
    { id: "0", path: ["pot"], label: "glaze" },
    { id: "1", path: ["pot", "marks"] },
  ],
  hasNext: true,
});
const mark = (text) => ({ incremental: [{ id: "1", items: [text] }], hasNext: true });
const glaze = (text) => ({
  incremental: [{ id: "0", data: { glaze: text } }],
  completed: [{ id: "0" }],
  hasNext: true,
});
const END = { completed: [{ id: "1" }], hasNext: false };

const mapping = (change) =>
  new ApolloLink((operation, forward) => forward(operation).pipe(map(change)));

function createClient(options, { links = [] } = {}) {
  const { link, incrementalHandler } = createIncrementalTransport({ coalesce: false, ...options });
  const cache = new InMemoryCache();
  return new ApolloClient({ cache, link: ApolloLink.from([...links, link]), incrementalHandler });
}

/** A client made of the builds that a bundler gives a browser. */
function createBrowser(options = {}, typePolicies = {}) {
  return new browserIntegration.ApolloClient({
    cache: new browserIntegration.InMemoryCache({ typePolicies }),
    ...browserBuild.createIncrementalTransport({ coalesce: false, ...options }),
  });
}

function createStock(fetch) {
  const incrementalHandler = new GraphQL17Alpha9Handler();
  const link = new HttpLink({ fetch });
  return new ApolloClient({ cache: new InMemoryCache(), link, incrementalHandler });
}

/** The text that the server writes into the page, as a stream. */
function preload(client, document = query) {
  const overrides = { notTransportedOptionOverrides: { fetchPolicy: "no-cache" } };
  const queryRef = createTransportedQueryPreloader(client, overrides)(document, {
    errorPolicy: "all",
  });
  return queryRef.$__apollo_queryRef.stream;
}

function replay(page, client = createBrowser(), fetchPolicy = "network-only") {
  const parse = new TransformStream({ transform: (text, out) => out.enqueue(JSON.parse(text)) });
  const context = readFromReadableStream(page.pipeThrough(parse), {});
  return watch(client.watchQuery({ query, fetchPolicy, context, errorPolicy: "all" }));
}

const readPage = async (client, document) =>
  (await Array.fromAsync(preload(client, document))).join("");

afterEach(() => vi.restoreAllMocks());

test.each([
  ["no link", "network-only", []],
  ["no link", "no-cache", []],
  ["a link that spreads", "network-only", [mapping((chunk) => ({ ...chunk }))]],
  ["a link that clones", "network-only", [mapping((chunk) => structuredClone(chunk))]],
])("behind %s, half a result is not complete: %s", async (_name, fetchPolicy, links) => {
  const complaints = vi.spyOn(console, "error");
  const { response, send } = openMultipart();
  const browser = createBrowser();
  browser.writeQuery({ query, data: { pot: { ...first(1).data.pot, glaze: "stale" } } });
  const server = createClient({ fetch: answerWith(response) }, { links });
  const watcher = replay(preload(server), browser, fetchPolicy);

  send(first());
  const half = await watcher.until(({ data }) => data);
  expect(half.dataState).toBe("streaming");
  expect(half.data).toEqual(first().data);

  [glaze("ash"), mark("b"), END].forEach(send);
  expect(await watcher.settled()).toMatchObject({
    data: { pot: { glaze: "ash", marks: ["a", "b"] } },
    dataState: "complete",
  });
  expect(complaints).not.toHaveBeenCalled();
});

test("the browser's cache keeps its policies and edits", async () => {
  const { response, send } = openMultipart();
  const fields = {
    price: { read: (cents) => cents / 100 },
    marks: { merge: (existing = [], incoming) => [...existing, ...incoming] },
  };
  const browser = createBrowser({}, { Pot: { fields } });
  const watcher = replay(preload(createClient({ fetch: answerWith(response) })), browser);
  send(first());
  await watcher.until(({ data }) => data);
  browser.cache.modify({ id: "Pot:p", fields: { price: (cents) => cents + 100 } });
  [glaze("ash"), mark("b"), END].forEach(send);
  expect((await watcher.settled()).data.pot).toMatchObject({ price: 13, marks: ["a", "b"] });
});

test("a link sees merged data, and what it makes of it crosses", async () => {
  const logged = [];
  const shout = mapping((chunk) => {
    logged.push(JSON.parse(JSON.stringify(chunk)).data.pot.marks);
    const { pot } = chunk.data;
    return { ...chunk, data: { pot: { ...pot, marks: pot.marks.map((text) => `${text}!`) } } };
  });
  const fetch = answerWith(multipart([first(), glaze("ash"), mark("b"), END]));
  const { data } = await replay(preload(createClient({ fetch }, { links: [shout] }))).settled();
  expect(logged.at(-1)).toEqual(["a", "b"]);
  expect(data.pot.marks).toEqual(["a!", "b!"]);
});

test("an error that a link rewrites crosses only as rewritten", async () => {
  const failure = { completed: [{ id: "0", errors: [{ message: "secret" }] }], hasNext: true };
  const redact = mapping((chunk) =>
    chunk.errors ? { ...chunk, errors: [{ message: "Oops" }] } : chunk,
  );
  const create = () =>
    createClient({ fetch: answerWith(multipart([first(), failure, END])) }, { links: [redact] });
  expect(await readPage(create())).not.toContain("secret");
  expect((await replay(preload(create())).settled()).error.errors).toEqual([{ message: "Oops" }]);
});

test.each([
  ["retry", { retry: backoff({ delayMs: 0 }) }, []],
  ["RetryLink", {}, [new RetryLink({ delay: () => 0 })]],
])("the second response of %s crosses", async (_name, options, links) => {
  const fetch = answerWith(
    multipart([{ ...first(1), errors: [{ message: "Once" }] }, glaze("old"), mark("old")]),
    multipart([first(2), glaze("new"), END]),
  );
  const watcher = replay(preload(createClient({ ...options, fetch }, { links })));
  const { data, error } = await watcher.settled();
  expect([data.pot, error]).toEqual([{ ...first(2).data.pot, glaze: "new" }, undefined]);
  const glazes = watcher.seen.map((result) => result.data?.pot.glaze);
  expect(glazes.slice(glazes.indexOf("old"))).not.toContain(undefined);
});

test.each([
  ["no link", []],
  ["a link that clones", [mapping((chunk) => structuredClone(chunk))]],
])("behind %s, a page of 200 items is smaller than stock's", async (_name, links) => {
  const items = Array.from({ length: 200 }, (_, index) => mark(`mark ${index}`));
  const fetch = async () => multipart([first(), glaze("ash"), ...items, END]);
  const ours = await readPage(createClient({ fetch }, { links }));
  expect(ours).toContain("mark 199");
  expect(ours.length).toBeLessThan((await readPage(createStock(fetch))).length);
});

test("SSRMultipartLink gathers what arrives before its cutoff", async () => {
  const links = [new SSRMultipartLink({ stripDefer: false, cutoffDelay: 60_000 })];
  const fetch = answerWith(multipart([first(), glaze("ash"), mark("b"), END]));
  const { data } = await replay(preload(createClient({ fetch }, { links }))).settled();
  expect(data.pot).toMatchObject({ glaze: "ash", marks: ["a", "b"] });
});

test("a page of 200 rows that each defer a fragment is smaller than stock's", async () => {
  const rows = gql("{ pots { id ... @defer { glaze } } }");
  const ids = Array.from({ length: 200 }, (_, index) => `${index}`);
  const start = {
    data: { pots: ids.map((id) => ({ __typename: "Pot", id })) },
    pending: ids.map((id, index) => ({ id, path: ["pots", index] })),
    hasNext: true,
  };
  // Out of order, so that no path can be guessed from the one before.
  const patches = ids
    .map((_, index) => ids[(index * index * 10 + index * 7) % 200])
    .map((id) => ({
      incremental: [{ id, data: { glaze: `glaze ${id}` } }],
      completed: [{ id }],
      hasNext: true,
    }));
  const fetch = async () => multipart([start, ...patches, { hasNext: false }]);
  const ours = await readPage(createClient({ fetch }), rows);
  expect(new Set(ours.match(/glaze \d+/g)).size).toBe(200);
  expect(ours.length).toBeLessThan((await readPage(createStock(fetch), rows)).length);
});

test("when the server's response is cut, the browser asks again and keeps what it had", async () => {
  const second = openMultipart();
  const browser = createBrowser({ fetch: answerWith(second.response) });
  const fetch = answerWith(multipart([first(1), glaze("old"), mark("old")]));
  const watcher = replay(preload(createClient({ fetch })), browser);
  second.send(first(2));
  const { data } = await watcher.until(({ data }) => data?.pot.price === 2);
  expect(data.pot).toMatchObject({ glaze: "old", marks: ["a", "old"] });

  [glaze("new"), END].forEach(second.send);
  expect((await watcher.settled()).data.pot).toEqual({ ...first(2).data.pot, glaze: "new" });
});

test("wherever the integration renders on a server, it gets the build that encodes chunks", () => {
  const ours = Object.entries(manifest.exports["."]);
  const beforeBrowser = ours.slice(
    0,
    ours.findIndex(([name]) => name === "browser"),
  );
  const servers = Object.keys(integration.exports["."].import).filter(
    (name) => name !== "types" && name !== "browser",
  );
  expect(servers).toContain("edge-light");
  for (const name of servers) expect(beforeBrowser).toContainEqual([name, "./dist/index.js"]);
});
