import { gql } from "@apollo/client";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MODES } from "../support/matrix.ts";
import { createStage } from "./stage.ts";

const DEFERRED = "{ book { id title ... @defer { blurb } } }";
const TWO_DEFERRED = `{ book { id title
  ... @defer(label: "a") { blurb } ... @defer(label: "b") { price } } }`;
const TWO_UNLABELLED = "{ book { id title ... @defer { blurb } ... @defer { price } } }";
const STREAMED =
  "query ($offset: Int! = 0) { books(offset: $offset) @stream(initialCount: 1) { id title } }";
const TAGS = "{ tags @stream(initialCount: 1) }";

const editList = (field, edit) => (cache) => cache.modify({ fields: { [field]: edit } });
const retitle = (id) => (cache) =>
  cache.modify({ id: `Book:${id}`, fields: { title: () => "edited" } });

/** Watches a query and releases its gates in order. The last only opens with the finish. */
async function play(stage, query, options, ...gates) {
  stage.hold(...gates);
  const observable = stage.watch(query, options);
  await stage.step("item b1");
  for (const gate of gates.slice(0, -1)) await stage.step(gate);
  await stage.finish();
  return observable;
}

const playStream = (stage, options, query = STREAMED) =>
  play(stage, query, options, "item b2", "item b3", "end");

/** Each gives the stage's options, and what happens on it. */
const SCENARIOS = {
  "a deferred fragment": [(stage) => play(stage, DEFERRED, {}, "blurb b1")],
  "two fragments": [(stage) => play(stage, TWO_DEFERRED, {}, "price b1", "blurb b1")],
  "two unlabelled fragments": [(stage) => play(stage, TWO_UNLABELLED, {}, "price b1", "blurb b1")],
  "nested fragments": [
    (stage) => {
      const query =
        "{ book { id title ... @defer { blurb cover { colour ... @defer { artist } } } } }";
      return play(stage, query, {}, "blurb b1", "artist b1");
    },
  ],
  "fragments in a list, out of order": [
    (stage) => {
      const query = "{ shelf { id title ... @defer { blurb } } }";
      return play(stage, query, {}, "blurb b3", "blurb b1", "blurb b2");
    },
  ],
  "a stream": [playStream],
  "a stream of scalars": [(stage) => playStream(stage, {}, TAGS)],
  "a stream of items with fragments": [
    (stage) => {
      stage.state.ids = ["b1", "b2"];
      const query = "{ books @stream(initialCount: 1) { id title ... @defer { blurb } } }";
      return play(stage, query, {}, "item b2", "blurb b2", "blurb b1", "end");
    },
  ],
  "no-cache, fragments": [
    (stage) => play(stage, TWO_DEFERRED, { fetchPolicy: "no-cache" }, "price b1", "blurb b1"),
  ],
  "no-cache, a stream": [(stage) => playStream(stage, { fetchPolicy: "no-cache" })],

  ...Object.fromEntries(
    ["network-only", "cache-and-network"].flatMap((fetchPolicy) =>
      Object.entries({
        async "two fragments"(stage) {
          await stage.warm(TWO_DEFERRED);
          await play(stage, TWO_DEFERRED, { fetchPolicy }, "price b1", "blurb b1");
        },
        async "two unlabelled fragments"(stage) {
          await stage.warm(TWO_UNLABELLED);
          await play(stage, TWO_UNLABELLED, { fetchPolicy }, "price b1", "blurb b1");
        },
        async "a fragment that only holds another"(stage) {
          const query = `{ book { id title ...Outer @defer } }
            fragment Outer on Book { ... @defer { blurb } }`;
          await stage.warm(query);
          await play(stage, query, { fetchPolicy }, "blurb b1");
        },
        async "unlabelled fragments beside a labelled one"(stage) {
          const query = `{ book { id title ... @defer { blurb notes @skip(if: true) }
            ...Price @defer cover { colour ... @defer(label: "a") { artist } } } }
            fragment Price on Book { price }`;
          await stage.warm(query);
          await play(stage, query, { fetchPolicy }, "blurb b1", "price b1", "artist b1");
        },
        async "an object without an id"(stage) {
          const query = "{ book { id title cover { colour ... @defer { artist } } } }";
          await stage.warm(query);
          await play(stage, query, { fetchPolicy }, "artist b1");
        },
        async "a stream"(stage) {
          await stage.warm(STREAMED);
          await playStream(stage, { fetchPolicy });
        },
        async "a stream that is unchanged"(stage) {
          await stage.warm(STREAMED);
          stage.state.edition--;
          await playStream(stage, { fetchPolicy });
        },
        async "a list that shrank"(stage) {
          await stage.warm(STREAMED);
          stage.state.ids = ["b1", "b2"];
          await play(stage, STREAMED, { fetchPolicy }, "item b2", "end");
          expect(stage.log.at(-1).data.books).toHaveLength(2);
        },
      }).map(([name, run]) => [`warm, ${fetchPolicy}, ${name}`, [run]]),
    ),
  ),

  "partial data in the cache": [
    async (stage) => {
      await stage.warm("{ book { id blurb } }");
      await play(stage, TWO_DEFERRED, { returnPartialData: true }, "price b1", "blurb b1");
    },
  ],

  "an edit before a fragment": [
    async (stage) => {
      stage.hold("blurb b1");
      stage.watch(DEFERRED);
      await stage.step("item b1");
      retitle("b1")(stage.client.cache);
      expect((await stage.finish()).data.book.title).toBe("edited");
    },
  ],
  "an edit between items": [
    async (stage) => {
      stage.hold("item b2", "item b3", "end");
      stage.watch(STREAMED);
      await stage.step("item b1");
      await stage.step("item b2");
      retitle("b2")(stage.client.cache);
      await stage.step("item b3");
      expect((await stage.finish()).data.books[1].title).toBe("edited");
    },
  ],
  ...Object.fromEntries(
    Object.entries({
      "a removal": [STREAMED, editList("books", (list) => list.slice(1))],
      "an eviction": [STREAMED, (cache) => cache.evict({ id: "Book:b1" })],
      "a move": [STREAMED, editList("books", (list) => list.toReversed())],
      "a scalar's removal": [TAGS, editList("tags", (list) => list.slice(1))],
    }).map(([name, [query, edit]]) => [
      `${name} after the last item`,
      [
        async (stage) => {
          stage.hold("item b2", "item b3", "end");
          stage.watch(query, { fetchPolicy: "network-only" });
          for (const id of stage.state.ids) await stage.step(`item ${id}`);
          edit(stage.client.cache);
          stage.log.push(stage.client.readQuery({ query: gql(query) }));
          expect((await stage.finish()).data).toEqual(stage.log.at(-2));
        },
      ],
    ]),
  ),
  "an item added to a list whose fragments are pending": [
    async (stage) => {
      const query = "{ shelf { id title ... @defer { blurb } } }";
      stage.hold("blurb b1", "blurb b2", "blurb b3");
      stage.watch(query);
      const { data } = await stage.step("item b1");
      const added = { __typename: "Book", id: "mine", title: "Mine", blurb: "Local" };
      stage.client.writeQuery({ query: gql(query), data: { shelf: [...data.shelf, added] } });
      await stage.step("blurb b2");
      expect((await stage.finish()).data.shelf).toHaveLength(4);
    },
  ],

  streamFieldInfo: [
    async (stage, calls) => {
      await playStream(stage);
      stage.log.push(calls);
    },
    (calls) => ({
      typePolicies: {
        Query: {
          fields: {
            books: {
              merge(_, incoming, { streamFieldInfo }) {
                calls.push([incoming.length, streamFieldInfo]);
                return incoming;
              },
            },
          },
        },
      },
    }),
  ],

  refetch: [
    async (stage) => {
      const observable = await playStream(stage);
      Object.assign(stage.state, { edition: 2, ids: ["b1", "b2"] });
      stage.hold("item b2", "end");
      const refetched = observable.refetch();
      await stage.step("item b1");
      await stage.step("item b2");
      await stage.finish();
      stage.log.push(await refetched);
    },
  ],

  fetchMore: [
    async (stage) => {
      stage.state.ids = ["b1", "b2", "b3", "b4", "b5"];
      const observable = await playStream(stage);
      stage.hold("item b5", "end");
      const fetched = observable.fetchMore({ variables: { offset: 3 } });
      await stage.step("item b4");
      await stage.step("item b5");
      expect((await stage.finish()).data.books).toHaveLength(5);
      stage.log.push(await fetched);
    },
    () => ({
      typePolicies: {
        Query: {
          fields: {
            books: {
              keyArgs: false,
              merge: (existing = [], incoming, { args }) => [
                ...existing.slice(0, args.offset),
                ...incoming,
              ],
            },
          },
        },
      },
    }),
  ],

  "data masking": [
    async (stage) => {
      const query = "{ book { id title ...Blurb @defer } } fragment Blurb on Book { blurb }";
      await play(stage, query, {}, "blurb b1");
      expect(stage.log.at(-1).data.book).not.toHaveProperty("blurb");
      stage.log.push(stage.client.extract());
    },
    () => ({ dataMasking: true }),
  ],

  "a JSON scalar": [
    (stage) => play(stage, "{ book { id title notes ... @defer { blurb } } }", {}, "blurb b1"),
  ],

  ...Object.fromEntries(
    ["none", "all", "ignore"].flatMap((errorPolicy) =>
      ["lost", "ruined"].map((field) => [
        `errorPolicy ${errorPolicy}, a ${field} field`,
        [
          async (stage) => {
            const query = `{ book { id title
              ... @defer(label: "a") { ${field} } ... @defer(label: "b") { blurb } } }`;
            stage.hold(field, "blurb b1");
            stage.watch(query, { errorPolicy });
            await stage.step("item b1");
            await stage.step(field, "in the flood");
            await stage.finish();
          },
        ],
      ]),
    ),
  ),

  "a mutation": [
    async (stage) => {
      await play(stage, "{ book { id title } }", {}, "nothing");
      stage.hold("blurb b1");
      const update = vi.fn();
      const mutation = gql`
        mutation {
          retitle(title: "New") {
            id
            title
            ... @defer {
              blurb
            }
          }
        }
      `;
      const mutated = stage.client.mutate({ mutation, update });
      await stage.next();
      expect(update).not.toHaveBeenCalled();
      await stage.finish();
      stage.log.push(await mutated, update.mock.calls.length, stage.client.extract());
    },
  ],
};

let complaints;
beforeEach(() => {
  complaints = [];
  for (const level of ["warn", "error"]) {
    vi.spyOn(console, level).mockImplementation(() => complaints.push(level));
  }
});
afterEach(() => vi.restoreAllMocks());

async function observe(mode, [run, configure]) {
  const calls = [];
  const stage = await createStage(mode, configure?.(calls));
  await (configure ? run(stage, calls) : run(stage));
  return { log: stage.log, complains: complaints.splice(0).length > 0 };
}

test.each(Object.entries(SCENARIOS))("%s looks as on stock Apollo", async (_name, scenario) => {
  const stock = await observe("stock", scenario);
  expect(stock.log.length).toBeGreaterThan(1);
  for (const mode of MODES) expect(await observe(mode, scenario), mode).toEqual(stock);
});
