import { meros } from "meros/browser";
import type { Client, Request } from "../clients/client.ts";
import { type Item, itemsQuery } from "../clients/items.ts";
import { findMiscount } from "../harness/compare.ts";
import type { Outcome } from "../harness/measure.ts";
import { drain } from "../harness/wire.ts";

function post({ url, fetch, shape }: Request): Promise<Response> {
  return fetch(url, {
    method: "POST",
    headers: { accept: "multipart/mixed", "content-type": "application/json" },
    body: JSON.stringify({ query: itemsQuery(shape) }),
  });
}

/** The floor on a socket: `fetch`, and reading the body without looking at it. */
export async function fetchOnly(
  request: Request,
  count: number,
  onChunk?: () => void,
): Promise<Outcome> {
  const chunks: Uint8Array[] = [];
  await drain((await post(request)).body!, (chunk) => {
    onChunk?.();
    chunks.push(chunk);
  });
  const countItems = () => Buffer.concat(chunks).toString().split('"price":').length - 1;
  return { findFault: () => findMiscount(countItems(), count, "items") };
}

interface Payload {
  incremental?: { items: Item[] }[];
}

/** The least that a user of meros could write: it appends to one list, and checks nothing. */
export const merosByHand: Client = {
  name: "meros, appending by hand",
  isPeer: true,
  watch(request, { onItems, onEnd, onError }) {
    async function follow(): Promise<void> {
      const batches = await meros(await post(request), { multiple: true });
      const items: Item[] = [];
      for await (const batch of batches as AsyncIterable<readonly { body: Payload }[]>) {
        for (const { body } of batch) {
          for (const patch of body.incremental ?? []) items.push(...patch.items);
        }
        onItems(items);
      }
    }
    follow().then(() => onEnd(), onError);
    return () => {};
  },
};
