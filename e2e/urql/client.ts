import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { createShopSchema } from "@tranche/example-server";
import { incrementalExchange, unfinishedExchange } from "@tranche/urql";
import { cacheExchange, Client, fetchExchange } from "@urql/core";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { expect, onTestFinished, vi } from "vitest";

export const CACHES = {
  "document cache": () => cacheExchange,
  Graphcache: () => graphcache({ keys: { Stock: () => null } }),
};

export const DEFERRED =
  'query Stock { product { id name ... @defer(label: "stock") { stock { available } } } }';
export const STREAMED = "query Reviews { product { id reviews @stream(initialCount: 1) { id } } }";
export const ALL_REVIEWS = ["review-1", "review-2", "review-3", "review-4"];

export const reviewIds = ({ data }) => data?.product.reviews.map(({ id }) => id);

/** The set-up of the manual, with `between` after the cache. */
export function createClient(
  server,
  { cache = CACHES["document cache"], between = [], options = {}, ...rest } = {},
) {
  return new Client({
    url: server.url,
    exchanges: [
      unfinishedExchange(),
      cache(),
      ...between,
      incrementalExchange({ accept: server.accept, ...options }),
      // Only the lazy entry point leaves it anything.
      fetchExchange,
    ],
    ...rest,
  });
}

/** The shop, with the named steps held, for the length of a test. */
export async function startShop(mode, ...held) {
  const gates = createGates(...held);
  const server = await startGraphQLServer(mode, createShopSchema(gates.pass));
  onTestFinished(() => {
    gates.releaseAll();
    return server.close();
  });
  return { ...server, gates, cut: () => server.server.closeAllConnections() };
}

/** Collects the results of a source. They are copied because the client changes `stale` in place. */
export function watch(source) {
  const results = [];
  const { unsubscribe } = source.subscribe((result) => results.push({ ...result }));
  onTestFinished(unsubscribe);
  const until = (isWanted) =>
    vi.waitFor(
      () => {
        expect(results.length > 0 && isWanted(results.at(-1))).toBeTruthy();
        return results.at(-1);
      },
      { interval: 2, timeout: 10_000 },
    );
  return {
    results,
    unsubscribe,
    until,
    first: () => until(() => true).then(() => results[0]),
    last: () => until(({ hasNext, stale }) => !hasNext && !stale),
  };
}
