// The rule: once a deferred or streamed query has ended, the cache is what the same query without
// directives would have left, plus the user's real edits.

import { setImmediate as nextTurn } from "node:timers/promises";
import { ApolloClient, ApolloLink, gql, InMemoryCache } from "@apollo/client";
import {
  concatPagination,
  offsetLimitPagination,
  print,
  relayStylePagination,
} from "@apollo/client/utilities";
import * as fc from "fast-check";
import { from } from "rxjs";
import { afterEach, expect, test, vi } from "vitest";
import { EXECUTORS, respond, ROOT_FIELDS, writeQuery } from "../support/catalogue.ts";
import { watch } from "../support/watch.ts";
import { createClient } from "./client.ts";

const POLICIES = {
  read: { Book: { fields: { price: { read: (cents) => cents && cents / 100 } } } },
  "merge of a scalar": { Book: { fields: { blurb: { merge: (old = "", text) => old + text } } } },
  "merge: true": { Cover: { merge: true }, Query: { fields: { stats: { merge: true } } } },
  "merge: true of an entity": { Author: { merge: true } },
  "read of a list": { Query: { fields: { shelf: { read: (list) => list?.toReversed() } } } },
  keyFields: { Book: { keyFields: ["isbn"] } },
  "no keyFields": { Author: { keyFields: false } },
  offsetLimitPagination: { Query: { fields: { page: offsetLimitPagination(["sort"]) } } },
  relayStylePagination: { Query: { fields: { feed: relayStylePagination() } } },
  concatPagination: { Query: { fields: { log: concatPagination() } } },
};

const MINE = { __typename: "Book", id: "mine", isbn: "mine", title: "Mine", price: 100 };
const isFresh = (text) => text?.endsWith("v2");
const modify = (cache, id, fields) => cache.modify({ id, fields });

/** Edits every list of the root query that `isWanted` picks, inside a connection too. */
function editLists(cache, isWanted, edit) {
  modify(cache, "ROOT_QUERY", (value) => {
    if (Array.isArray(value)) return isWanted(value) ? edit(value) : value;
    if (!value.edges || !isWanted(value.edges)) return value;
    return { ...value, edges: edit(value.edges) };
  });
}
const refOf = (item) => (item?.node ?? item)?.__ref;

/**
 * Each picks something that the response has delivered, since a value that arrives after an edit
 * rightly replaces it, and gives the edit as a function of a cache.
 */
const EDITS = {
  field: ({ book }) => book && ((cache) => modify(cache, book, { title: () => "edited" })),
  "nested field": ({ book }) =>
    book &&
    ((cache) => modify(cache, book, { cover: (cover) => ({ ...cover, colour: "edited" }) })),
  // A watcher would fetch again what it cannot do without.
  eviction: ({ book, isWatched }) =>
    (isWatched ? /shelf/ : /shelf|best/).test(book) && ((cache) => cache.evict({ id: book })),
  removal: ({ book }) =>
    /shelf|feed/.test(book) &&
    ((cache) =>
      editLists(
        cache,
        (list) => list.some((item) => refOf(item) === book),
        (list) => list.filter((item) => refOf(item) !== book),
      )),
  addition: ({ book }) =>
    /shelf/.test(book) &&
    ((cache) =>
      modify(cache, "ROOT_QUERY", {
        shelf(list, { toReference }) {
          const rest = { blurb: "", author: null, cover: null, genres: [] };
          return [toReference({ ...MINE, ...rest }, true), ...list];
        },
      })),
  "removal of a scalar": ({ tag }) =>
    tag &&
    ((cache) => modify(cache, "ROOT_QUERY", { tags: (tags) => tags.filter((one) => one !== tag) })),
  "removal without an id": ({ row }) =>
    row &&
    ((cache) =>
      modify(cache, "ROOT_QUERY", { rows: (rows) => rows.filter(({ code }) => code !== row) })),
  "field without an id": ({ row }) =>
    row &&
    ((cache) =>
      modify(cache, "ROOT_QUERY", {
        rows: (rows) => rows.map((one) => (one.code === row ? { ...one, name: "edited" } : one)),
      })),
  optimistic: ({ book }) =>
    book &&
    ((cache) =>
      cache.recordOptimisticTransaction(() => {
        modify(cache, book, { title: () => "never saved" });
        editLists(cache, Boolean, (list) => list.slice(1));
      }, "refused")),
};

function findDelivered(cache, choose) {
  // `extract` leaves out a list that is still short.
  const store = cache.data.toObject();
  const pick = (items = []) => items[choose(items.length || 1)];
  return {
    book: pick(Object.keys(store).filter((id) => isFresh(store[id].title))),
    tag: pick(store.ROOT_QUERY?.tags?.filter(isFresh)),
    row: pick(store.ROOT_QUERY?.rows?.map(({ code }) => code).filter(isFresh)),
  };
}

const SECOND_PAGE = { offset: 3, after: "c2" };

/** How the query under test follows the first, which has filled the cache. */
const SEQUELS = {
  cold: (client, query) => client.query({ query }),
  "network-only": (client, query) => client.query({ query, fetchPolicy: "network-only" }),
  "second page": (client, query) =>
    client.query({ query, variables: SECOND_PAGE, fetchPolicy: "network-only" }),
  refetch: (client, query) => follow(client, query).refetch(),
  fetchMore: (client, query) => follow(client, query).fetchMore({ variables: SECOND_PAGE }),
};

function follow(client, query) {
  const observable = client.watchQuery({ query, returnPartialData: true });
  watch(observable);
  return observable;
}

function createChooser(numbers) {
  let at = 0;
  return (count) => numbers[at++ % numbers.length] % count;
}

function createCache(policies) {
  const cache = new InMemoryCache();
  for (const name of policies) cache.policies.addTypePolicies(POLICIES[name]);
  return cache;
}

const editsMade = new Set();

async function check({ rootFields, policies, sequel, numbers, executor, maxEdits, dice }) {
  const choose = createChooser(dice);
  const plainQuery = gql(writeQuery(rootFields, () => 0));
  const query = gql(writeQuery(rootFields, choose));
  const options = { edition: 2, numbers, executor, choose };

  const plainLink = (overrides) =>
    new ApolloLink((operation) => {
      const response = respond(print(operation.query), operation.variables, {
        ...options,
        ...overrides,
      });
      return from(response.then(([payload]) => payload));
    });
  const [ours, expected] = [createCache(policies), createCache(policies)];
  for (const cache of sequel === "cold" ? [] : [ours, expected]) {
    const link = plainLink({ edition: 1, numbers: [0, 1, 2] });
    await new ApolloClient({ cache, link }).query({ query: plainQuery });
  }

  const made = [];
  let requests = 0;
  async function* connect({ query: text, variables }) {
    // A watcher asks again if an edit leaves it incomplete. That answer never comes.
    if (requests++ > 0) await new Promise(() => {});
    for (const payload of await respond(text, variables, options)) {
      yield payload;
      await nextTurn();
      if (!payload.hasNext || made.length === maxEdits || choose(2)) continue;
      const isWatched = ["refetch", "fetchMore"].includes(sequel);
      const delivered = { ...findDelivered(ours, choose), isWatched };
      const possible = Object.keys(EDITS).filter((name) => EDITS[name](delivered));
      if (possible.length === 0) continue;
      const name = possible[choose(possible.length)];
      editsMade.add(name);
      made.push(EDITS[name](delivered));
      made.at(-1)(ours);
    }
  }
  const clientOptions = { queryDeduplication: false };
  const client = createClient({ connect, coalesce: false }, { cache: ours, ...clientOptions });
  await SEQUELS[sequel](client, query);
  client.stop();

  const stock = new ApolloClient({ cache: expected, link: plainLink() });
  await SEQUELS[sequel](stock, plainQuery);
  stock.stop();
  for (const edit of made) edit(expected);

  for (const cache of [ours, expected]) {
    cache.removeOptimistic("refused");
    cache.gc();
  }
  expect(ours.extract(true)).toEqual(expected.extract(true));
}

afterEach(() => vi.restoreAllMocks());

test("the cache ends as without directives, plus the edits", async () => {
  const missingFields = vi.spyOn(console, "error");
  const scenarios = fc.record({
    rootFields: fc.subarray(ROOT_FIELDS, { minLength: 1, maxLength: 3 }),
    policies: fc.subarray(Object.keys(POLICIES)),
    sequel: fc.constantFrom(...Object.keys(SEQUELS)),
    numbers: fc.shuffledSubarray([0, 1, 2], { minLength: 1 }),
    executor: fc.constantFrom(...Object.keys(EXECUTORS)),
    maxEdits: fc.nat(4),
    dice: fc.array(fc.nat(23), { minLength: 40, maxLength: 40 }),
  });
  await fc.assert(fc.asyncProperty(scenarios, check), { seed: 14, numRuns: 60 });
  expect(Object.keys(EDITS).filter((name) => !editsMade.has(name))).toEqual([]);
  expect(missingFields).not.toHaveBeenCalled();
}, 120_000);
