import { executeQuery } from "@tranche/core";
import type { Client } from "./client.ts";
import { type Item, type ItemsData, itemsQuery } from "./items.ts";

export const core: Client = {
  name: "executeQuery",
  watch({ url, fetch, shape }, { onItems, onEnd, onError }) {
    const execution = executeQuery<ItemsData>({ url, fetch, query: itemsQuery(shape) });
    async function follow(): Promise<void> {
      for await (const { data } of execution) onItems(data?.items as readonly Item[]);
    }
    follow().then(() => onEnd(), onError);
    return execution.abort;
  },
};

/** What there is without any client. It cannot stream. */
export const bareFetch: Client = {
  name: "fetch and JSON.parse",
  isPeer: true,
  watch({ url, fetch, shape }, { onItems, onEnd, onError }) {
    fetch(url, { method: "POST", body: JSON.stringify({ query: itemsQuery(shape) }) })
      .then((response) => response.json() as Promise<{ data: ItemsData }>)
      .then(({ data }) => (onItems(data.items), onEnd()), onError);
    return () => {};
  },
};
