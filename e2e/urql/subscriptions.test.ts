import { describe, expect, test } from "vitest";
import { CACHES, createClient, startShop, watch } from "./client.ts";

describe.each(Object.entries(CACHES))("%s", (_name, cache) => {
  async function subscribe(query, ...held) {
    const shop = await startShop("Yoga SSE", ...held);
    const client = createClient({ url: shop.url }, { cache, fetchSubscriptions: true });
    return { shop, watcher: watch(client.subscription(query, {})) };
  }

  test("gives every event of a burst, then closes with the last as urql does", async () => {
    const { watcher } = await subscribe("subscription { countdown(from: 200) }");
    await watcher.last();
    const events = Array.from({ length: 200 }, (_, index) => [200 - index, true]);
    expect(watcher.results.map(({ data, hasNext }) => [data.countdown, hasNext])).toEqual([
      ...events,
      [1, false],
    ]);
  });

  test("closes when there was no event", async () => {
    const { watcher } = await subscribe("subscription { countdown(from: 0) }");
    await watcher.last();
    expect(watcher.results).toMatchObject([{ data: undefined, error: undefined }]);
  });

  test("a cut is a network error that repeats no event", async () => {
    const { shop, watcher } = await subscribe("subscription { countdown(from: 2) }", "countdown-1");
    await watcher.first();
    shop.cut();
    expect((await watcher.last()).error.networkError.code).toBe("TRUNCATED");
    expect(watcher.results.map(({ data }) => data)).toEqual([{ countdown: 2 }, undefined]);
  });

  test("unsubscribing closes the connection", async () => {
    const { shop, watcher } = await subscribe("subscription { countdown(from: 2) }", "countdown-1");
    await watcher.first();
    watcher.unsubscribe();
    expect(await shop.requests[0].closed).toBe(false);
  });
});
