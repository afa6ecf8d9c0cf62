import { incrementalExchange, unfinishedExchange } from "@tranche/urql";
import { cacheExchange, createClient, type Exchange, fetchExchange } from "@urql/core";
import { cacheExchange as graphcacheExchange } from "@urql/exchange-graphcache";
import type { Client } from "./client.ts";
import { type ItemsData, itemsQuery } from "./items.ts";

function watchWith(createExchanges: () => Exchange[]): Client["watch"] {
  return ({ url, fetch, shape }, { onItems, onEnd, onError }) => {
    const subscription = createClient({ url, fetch, exchanges: createExchanges() })
      .query<ItemsData>(itemsQuery(shape), {})
      .subscribe(({ data, error, hasNext }) => {
        if (error) return onError(error);
        if (data) onItems(data.items);
        if (!hasNext) onEnd();
      });
    return () => subscription.unsubscribe();
  };
}

function pairWith(createCache: () => Exchange): [ours: Client, stock: Client] {
  return [
    {
      name: "@tranche/urql",
      watch: watchWith(() => [unfinishedExchange(), createCache(), incrementalExchange()]),
    },
    { name: "stock urql", isPeer: true, watch: watchWith(() => [createCache(), fetchExchange]) },
  ];
}

export const [urql, stockUrql] = pairWith(() => cacheExchange);
export const [graphcache, stockGraphcache] = pairWith(() => graphcacheExchange());
