// Cases that stock Apollo gets wrong, so they are checked against the right value instead.

import { gql, InMemoryCache } from "@apollo/client";
import { expect, test } from "vitest";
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
  ["a move stays", (list) => list.toReversed(), ["b2", "b1", "b3"]],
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

test("a cut stream leaves the cached rest of its list", async () => {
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
  expect(client.readQuery({ query }).words).toEqual(["x", "y", "c"]);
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
