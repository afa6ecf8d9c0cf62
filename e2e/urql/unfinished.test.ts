import { fetchExchange } from "@urql/core";
import { offlineExchange } from "@urql/exchange-graphcache";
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

const INTERRUPTIONS = {
  teardown: async (watcher) => watcher.unsubscribe(),
  "a cut": async (watcher, shop) => {
    shop.cut();
    await watcher.last();
    watcher.unsubscribe();
  },
};

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  async function begin(query) {
    const shop = await startShop("Yoga id-based", "stock", "review-2");
    const client = createClient(shop, { cache });
    const watcher = watch(client.query(query, {}));
    await watcher.first();
    return { shop, client, watcher };
  }

  test("a cut ends the query with a network error and the data so far", async () => {
    const { shop, watcher } = await begin(STREAMED);
    shop.cut();
    const last = await watcher.last();
    expect(last.error.networkError.code).toBe("TRUNCATED");
    expect(reviewIds(last)).toEqual(["review-1"]);
  });

  test("a new watcher asks again while the failed one is still there", async () => {
    const { shop, client, watcher } = await begin(STREAMED);
    shop.cut();
    await watcher.last();
    shop.gates.releaseAll();
    expect(reviewIds(await client.query(STREAMED, {}))).toEqual(ALL_REVIEWS);
  });

  test("those who ask while it is being fetched again wait for the whole list", async () => {
    const { shop, client, watcher } = await begin(STREAMED);
    shop.cut();
    await watcher.last();
    shop.gates.releaseAll();
    const policies = ["cache-first", "cache-first", "cache-only"];
    const results = await Promise.all(
      policies.map((requestPolicy) => client.query(STREAMED, {}, { requestPolicy }).toPromise()),
    );

    expect(results.map(reviewIds)).toEqual(policies.map(() => ALL_REVIEWS));
    expect(shop.requests).toHaveLength(2);
  });

  describe.each(Object.entries(INTERRUPTIONS))("after %s", (_how, interrupt) => {
    async function interrupted(query) {
      const { shop, client, watcher } = await begin(query);
      await interrupt(watcher, shop);
      shop.gates.releaseAll();
      return { shop, client };
    }

    test.each(["cache-first", "cache-and-network"])(
      "%s fetches the list, once",
      async (requestPolicy) => {
        const { shop, client } = await interrupted(STREAMED);
        expect(reviewIds(await client.query(STREAMED, {}, { requestPolicy }))).toEqual(ALL_REVIEWS);

        const cached = await client.query(STREAMED, {});
        expect(reviewIds(cached)).toEqual(ALL_REVIEWS);
        expect(cached.error).toBeUndefined();
        expect(shop.requests).toHaveLength(2);
      },
    );

    test("the missing fragment is fetched", async () => {
      const { client } = await interrupted(DEFERRED);
      expect((await client.query(DEFERRED, {})).data.product.stock.available).toBe(12);
    });

    test("cache-only settles with the beginning and an error", async () => {
      const { shop, client } = await interrupted(STREAMED);
      const result = await client.query(STREAMED, {}, { requestPolicy: "cache-only" });
      expect(reviewIds(result)).toEqual(["review-1"]);
      expect(result.error.networkError.code).toMatch(/ABORTED|TRUNCATED/);
      expect(shop.requests).toHaveLength(1);
    });

    test("an attempt that brings no data leaves the query unfinished", async () => {
      const { client } = await interrupted(STREAMED);
      const fetch = () => Promise.reject(new TypeError("offline"));
      expect((await client.query(STREAMED, {}, { fetch })).error.networkError.code).toBe("NETWORK");
      client
        .query(STREAMED, {})
        .subscribe(() => {})
        .unsubscribe();
      expect(reviewIds(await client.query(STREAMED, {}))).toEqual(ALL_REVIEWS);
    });
  });
});

test("offline, an interrupted query settles with its beginning and the error", async () => {
  const storage = {
    readData: async () => ({}),
    writeData: async () => {},
    readMetadata: async () => [],
    writeMetadata() {},
    onOnline() {},
  };
  const shop = await startShop("Yoga id-based", "review-2");
  const client = createClient(shop, { cache: () => offlineExchange({ storage }) });
  const watcher = watch(client.query(STREAMED, {}));
  await watcher.until(({ hasNext }) => hasNext);
  await INTERRUPTIONS["a cut"](watcher, shop);

  const fetch = () => Promise.reject(new TypeError("Failed to fetch"));
  const result = await client.query(STREAMED, {}, { fetch });
  expect(reviewIds(result)).toEqual(["review-1"]);
  expect(result.error.networkError.code).toBe("TRUNCATED");
});

describe("when Graphcache reruns a query", () => {
  const NAMED = "{ product { id name reviews @stream(initialCount: 1) { id } } }";
  const rename = (client, name) =>
    client.mutation('mutation ($name: String!) { rename(id: "kettle", name: $name) { id name } }', {
      name,
    });

  async function begin() {
    const shop = await startShop("Yoga id-based", "review-2");
    const client = createClient(shop, { cache: CACHES.Graphcache });
    const watcher = watch(client.query(NAMED, {}));
    await watcher.first();
    return { shop, client, watcher };
  }

  test("a failed one keeps its error and sends nothing", async () => {
    const { shop, client, watcher } = await begin();
    shop.cut();
    await watcher.last();
    await rename(client, "Jug");

    const rerun = await watcher.until(({ data }) => data.product.name === "Jug");
    expect(rerun.error.networkError.code).toBe("TRUNCATED");
    expect(shop.requests).toHaveLength(2);
  });

  test("one in flight goes on, and is not shown as finished", async () => {
    const { shop, client, watcher } = await begin();
    await rename(client, "Jug");
    await rename(client, "Pot");
    await watcher.until(({ data }) => data.product.name === "Pot");
    expect(watcher.results.filter(({ hasNext, stale }) => !hasNext && !stale)).toEqual([]);

    shop.gates.releaseAll();
    expect(reviewIds(await watcher.last())).toEqual(ALL_REVIEWS);
    expect(shop.requests).toHaveLength(3);
  });
});

test("a response that came by another exchange is fetched again if it was left", async () => {
  const shop = await startShop("Yoga 2022", "review-2");
  const client = createClient(shop, { between: [fetchExchange] });
  // `fetchExchange` lets the rejection of its own abort escape, so the request is not aborted.
  const context = { fetch: (url, init) => fetch(url, { ...init, signal: null }) };
  const watcher = watch(client.query(STREAMED, {}, context));
  await watcher.first();
  watcher.unsubscribe();
  shop.gates.releaseAll();
  expect(reviewIds(await client.query(STREAMED, {}, context))).toEqual(ALL_REVIEWS);
  expect(shop.requests).toHaveLength(2);
});
