import { incrementalExchange, unfinishedExchange } from "@tranche/urql";
import type { IncrementalOptions } from "@tranche/urql";
import { cacheExchange, Client } from "urql";

export function createClient(url: string, options?: IncrementalOptions) {
  return new Client({
    url,
    exchanges: [
      // Keeps the cache from replaying a response that was cut.
      unfinishedExchange(),
      cacheExchange,
      // In place of fetchExchange.
      incrementalExchange(options),
    ],
  });
}
