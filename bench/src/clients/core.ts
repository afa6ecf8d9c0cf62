import { executeQuery } from "@tranche/core";
import type { Client } from "./client.ts";
import { type Item, type ItemsData, itemsQuery } from "./items.ts";

export const core: Client = {
  name: "executeQuery",
  watch({ url, fetch, isStreamed }, { onItems, onEnd, onError }) {
    const execution = executeQuery<ItemsData>({ url, fetch, query: itemsQuery(isStreamed) });
    async function follow(): Promise<void> {
      for await (const { data } of execution) onItems(data?.items as readonly Item[]);
    }
    follow().then(onEnd, onError);
    return execution.abort;
  },
};
