import { STREAMING_MODES } from "@tranche/e2e-support";
import { describe, expect, test } from "vitest";
import {
  ALL_REVIEWS,
  CACHES,
  createClient,
  DEFERRED,
  reviewIds,
  startShop,
  STREAMED,
  watch,
} from "./client.ts";

describe.each(STREAMING_MODES)("%s", (mode) => {
  describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
    test("shows the first data while a fragment is held, and caches the whole", async () => {
      const shop = await startShop(mode, "stock");
      const client = createClient(shop, { cache });
      const watcher = watch(client.query(DEFERRED, {}));

      const first = await watcher.first();
      expect(first).toMatchObject({
        data: { product: { id: "kettle" } },
        hasNext: true,
        stale: false,
      });
      shop.gates.release("stock");
      const last = await watcher.last();

      expect(first.data.product.stock).toBeUndefined();
      expect(last).toMatchObject({
        data: { product: { stock: { available: 12 } } },
        error: undefined,
      });
      watcher.unsubscribe();
      expect((await client.query(DEFERRED, {})).data).toEqual(last.data);
      expect(shop.requests).toHaveLength(1);
    });

    test("grows a list item by item", async () => {
      const shop = await startShop(mode, ...ALL_REVIEWS.slice(1));
      const watcher = watch(createClient(shop, { cache }).query(STREAMED, {}));

      for (const [index, id] of ALL_REVIEWS.entries()) {
        shop.gates.release(id);
        const result = await watcher.until((latest) => reviewIds(latest).length > index);
        expect(reviewIds(result)).toEqual(ALL_REVIEWS.slice(0, index + 1));
      }
      expect((await watcher.last()).error).toBeUndefined();
    });

    test("reports a failed fragment once, and keeps the rest", async () => {
      const shop = await startShop(mode);
      const query = "{ product { id ... @defer { warranty } reviews @stream { id } } }";
      const result = await createClient(shop, { cache }).query(query, {});

      expect(result.error.graphQLErrors).toMatchObject([{ path: ["product", "warranty"] }]);
      expect(result.error.networkError).toBeUndefined();
      expect(result.error.response.status).toBe(200);
      expect(reviewIds(result)).toEqual(ALL_REVIEWS);
    });

    test("defers part of a mutation", async () => {
      const shop = await startShop(mode, "stock");
      const mutation =
        'mutation { rename(id: "kettle", name: "Jug") { id name ... @defer { stock { available } } } }';
      const watcher = watch(createClient(shop, { cache }).mutation(mutation, {}));

      expect(await watcher.first()).toMatchObject({
        data: { rename: { name: "Jug" } },
        hasNext: true,
      });
      shop.gates.release("stock");
      expect((await watcher.last()).data.rename.stock.available).toBe(12);
    });

    test("a mutation brings a finished query up to date", async () => {
      const shop = await startShop(mode);
      const client = createClient(shop, { cache });
      const watcher = watch(client.query(DEFERRED, {}));
      await watcher.last();
      watcher.results.length = 0;
      await client.mutation('mutation { rename(id: "kettle", name: "Jug") { id name } }', {});

      // The document cache fetches again, from a shop that forgets; Graphcache needs no request.
      const [name, requests] = cache === CACHES.Graphcache ? ["Jug", 2] : ["Gooseneck kettle", 3];
      expect((await watcher.last()).data.product).toMatchObject({ name, stock: { available: 12 } });
      expect(shop.requests).toHaveLength(requests);
    });

    test("lets a second watcher join a stream", async () => {
      const shop = await startShop(mode, "review-2");
      const client = createClient(shop, { cache });
      await watch(client.query(STREAMED, {})).first();

      const joined = client.query(STREAMED, {}).toPromise();
      shop.gates.releaseAll();

      expect(reviewIds(await joined)).toEqual(ALL_REVIEWS);
      expect(shop.requests).toHaveLength(1);
    });
  });

  test("closes the connection on teardown", async () => {
    const shop = await startShop(mode, "stock");
    const watcher = watch(createClient(shop).query(DEFERRED, {}));
    await watcher.first();
    watcher.unsubscribe();
    expect(await shop.requests[0].closed).toBe(false);
  });

  test("tells onEvent of the operation and its fragments", async () => {
    const shop = await startShop(mode, "stock");
    const events = [];
    const client = createClient(shop, { options: { onEvent: (event) => events.push(event) } });
    const watcher = watch(client.query(DEFERRED, {}));
    await watcher.first();
    shop.gates.releaseAll();
    await watcher.last();

    expect(events.filter(({ type }) => type !== "payload")).toMatchObject([
      { type: "operation.start", operationName: "Stock", operationType: "query", url: shop.url },
      { type: "response", status: 200 },
      { type: "fragment.pending", label: "stock", path: ["product"] },
      { type: "fragment.done", label: "stock" },
      { type: "operation.complete", errorCount: 0 },
    ]);
  });

  test("gives a validation error as a GraphQL error", async () => {
    const { error } = await createClient(await startShop(mode)).query("{ nothing }", {});
    expect(error.networkError).toBeUndefined();
    expect(error.graphQLErrors[0].message).toContain("nothing");
  });
});

test("a server that ignores the directives gives one result", async () => {
  const watcher = watch(createClient(await startShop("directives ignored")).query(STREAMED, {}));
  await watcher.last();
  expect(watcher.results.map(reviewIds)).toEqual([ALL_REVIEWS]);
});
