import { backoff } from "@tranche/core";
import { CLIENT_NAMES } from "@tranche/e2e-support/clients";
import { describe, expect, test } from "vitest";
import { startStage } from "./support/stage.ts";

const STOCK = "fragment Stock on Product { stock }";
const PRODUCT = `
  query ProductQuery { product(id: "kettle") { name ...Stock @defer ...Reviews @defer } }
  fragment Reviews on Product { reviews { text } } ${STOCK}`;
const PRODUCTS = `query ProductsQuery { products { name ...Stock @defer } } ${STOCK}`;
const ARRIVALS = "query ArrivalsQuery { arrivals @stream(initialCount: 1) { name } }";
const RESTOCKED = `subscription RestockedSubscription { restocked { id name ...Stock @defer } } ${STOCK}`;

const products = [
  { name: "Kettle", stock: 3 },
  { name: "Grinder", stock: 0 },
  { name: "Scale", stock: 12 },
];
const [kettle, grinder, scale] = products;
const reviews = [{ text: "Pours well" }, { text: "Quiet" }];
const named = ({ name }) => ({ name });
const withId = (product) => ({ id: product.name.toLowerCase(), ...product });
const arrivals = (count) => ({ arrivals: products.slice(0, count).map(named) });

const retry = backoff({ delayMs: 1 });
const RETRIES = [
  ["without retry", {}],
  ["with retry", { retry }],
];

describe.each(CLIENT_NAMES)("%s", (client) => {
  test("shows each fragment on an entity as its subgraph answers", async () => {
    const { run, gates } = await startStage(["stock kettle", "reviews kettle"]);
    const { current, ended } = run(client, PRODUCT);
    await expect.poll(current).toEqual({ product: named(kettle) });
    gates.release("reviews kettle");
    await expect.poll(current).toEqual({ product: { ...named(kettle), reviews } });
    gates.release("stock kettle");
    expect(await ended).toEqual({ data: { product: { ...kettle, reviews } }, errors: [] });
  });

  test("shows a list before the fragments on its items", async () => {
    const { run, gates } = await startStage(["stock scale"]);
    const { current, ended } = run(client, PRODUCTS);
    await expect.poll(current).toEqual({ products: products.map(named) });
    gates.release("stock scale");
    expect(await ended).toEqual({ data: { products }, errors: [] });
  });

  test("shows each item of a stream as it comes", async () => {
    const { run, gates } = await startStage(["arrival grinder", "arrival scale"]);
    const { current, ended } = run(client, ARRIVALS);
    await expect.poll(current).toEqual(arrivals(1));
    gates.release("arrival grinder");
    await expect.poll(current).toEqual(arrivals(2));
    gates.release("arrival scale");
    expect(await ended).toEqual({ data: arrivals(3), errors: [] });
  });

  test("keeps the other subgraphs' data when one is down", async () => {
    const { run, subgraphs } = await startStage();
    await subgraphs.inventory.close();
    expect(await run(client, PRODUCT).ended).toEqual({
      data: { product: { ...kettle, stock: null, reviews } },
      errors: [expect.stringContaining("ECONNREFUSED")],
    });
  });

  // The gateway's own response is whole, with a GraphQL error in it, so there is nothing to retry.
  test.each(RETRIES)(
    "keeps the items of a subgraph that dies mid-stream, %s",
    async (_, options) => {
      const { run, subgraphs, requests } = await startStage(["arrival scale"]);
      const { current, ended } = run(client, ARRIVALS, options);
      await expect.poll(current).toEqual(arrivals(2));
      await subgraphs.catalog.close();
      expect(await ended).toEqual({ data: arrivals(2), errors: [expect.any(String)] });
      expect(requests()).toBe(1);
    },
  );

  test("fails when the gateway itself drops a stream, without retry", async () => {
    const { run, gateway } = await startStage(["arrival scale"]);
    const { current, ended } = run(client, ARRIVALS);
    await expect.poll(current).toEqual(arrivals(2));
    gateway.server.closeAllConnections();
    expect((await ended).failure).toMatchObject({
      code: "TRUNCATED",
      partial: { data: arrivals(2) },
    });
  });

  test("never shortens the list when the gateway drops a stream, with retry", async () => {
    const { run, gateway, gates, requests } = await startStage(["arrival scale"]);
    const { current, shown, ended } = run(client, ARRIVALS, { retry });
    await expect.poll(current).toEqual(arrivals(2));
    const before = shown.length;
    gateway.server.closeAllConnections();
    await expect.poll(requests).toBe(2);
    gates.release("arrival scale");
    expect(await ended).toEqual({ data: arrivals(3), errors: [] });
    expect(shown.slice(before)).toEqual([arrivals(3)]);
  });

  test("shows each event of a subscription, and then its deferred fields", async () => {
    const events = [kettle, grinder].flatMap((product) => [named(product), product].map(withId));
    const held = ["stock kettle", "restock grinder", "stock grinder", "restock scale"];
    const { run, gates } = await startStage(held);
    const { current, ended } = run(client, RESTOCKED);
    for (const restocked of events) {
      await expect.poll(current).toEqual({ restocked });
      gates.release(held.shift());
    }
    expect(await ended).toEqual({ data: { restocked: withId(scale) }, errors: [] });
  });
});
