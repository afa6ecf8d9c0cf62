// What docs/servers.md says of Hive Gateway. If a newer gateway fails a test here, update that page.
import { backoff, executeQuery } from "@tranche/core";
import { expect, test } from "vitest";
import { startStage } from "./support/stage.ts";

const onKettle = (selections) => `{ product(id: "kettle") { name ${selections} } }`;

async function ask(query, stage?) {
  const { gateway } = stage ?? (await startStage());
  return executeQuery({ url: gateway.url, query }).final();
}

test("without deferStream, @defer is unknown", async () => {
  const stage = await startStage([], { deferStream: false });
  const { errors } = await ask(onKettle("... @defer { stock }"), stage);
  expect(errors).toMatchObject([{ message: 'Unknown directive "@defer".' }]);
});

test("another subgraph's field on a streamed item is null, unless it is deferred", async () => {
  const stage = await startStage();
  const stocks = async (selections) => {
    const query = `{ products @stream(initialCount: 1) { name ${selections} } }`;
    const { data, errors } = await ask(query, stage);
    return [data.products.map(({ stock }) => stock), errors];
  };
  expect(await stocks("stock")).toEqual([[3, null, null], []]);
  expect(await stocks("... @defer { stock }")).toEqual([[3, 0, 12], []]);
});

test("a streamed list inside a deferred fragment is null", async () => {
  const result = await ask(onKettle("... @defer { reviews @stream { text } }"));
  expect(result).toMatchObject({ data: { product: { reviews: null } }, errors: [] });
});

test.each([
  ["beneath an entity's list", "reviews { __typename ... @defer { text } }"],
  ["that overlaps another selection", "reviews { __typename } ... @defer { reviews { text } }"],
])("a deferred field %s is null", async (_, selections) => {
  const { errors } = await ask(onKettle(selections));
  expect(errors[0].message).toBe("Cannot return null for non-nullable field Review.text.");
});

test("a root field with only deferred selections fails", async () => {
  const { errors } = await ask("{ products { ... @defer { name } } }");
  expect(errors[0].message).toMatch(/^Failed to create a gateway request/);
});

test("a deferred field's error has the wrong path", async () => {
  const stage = await startStage();
  await stage.subgraphs.inventory.close();
  const { errors } = await ask(onKettle("... @defer { stock }"), stage);
  expect(errors).toMatchObject([{ path: ["product", "stock", "stock"] }]);
});

test("a subscription whose subgraph dies ends with a GraphQL error, and is not retried", async () => {
  const { run, subgraphs, requests } = await startStage(["restock grinder"]);
  const query = "subscription { restocked { name } }";
  const { current, ended } = run("executeQuery", query, { retry: backoff({ delayMs: 1 }) });
  await expect.poll(current).toEqual({ restocked: { name: "Kettle" } });
  await subgraphs.catalog.close();
  expect(await ended).toEqual({ errors: ["Unexpected error."] });
  expect(requests()).toBe(1);
});

test("contentEncoding holds back the first part until the last is ready", async () => {
  const stage = await startStage(["stock kettle"], { contentEncoding: true });
  const { shown, ended } = stage.run("executeQuery", onKettle("... @defer { stock }"), {
    idleTimeoutMs: 500,
  });
  expect((await ended).failure.code).toBe("IDLE_TIMEOUT");
  expect(shown).toEqual([]);
});
