import { setTimeout as nextTimer } from "node:timers/promises";
import { openMultipart } from "./servers.ts";

export const book = (id, fields = {}) => ({ __typename: "Book", id, ...fields });
export const first = (data) => ({ data, hasNext: true });
export const items = (path, ...list) => ({ incremental: [{ path, items: list }], hasNext: true });
export const patch = (path, data, errors?) => ({
  incremental: [{ path, data, errors }],
  hasNext: true,
});
export const END = { hasNext: false };
export const ids = (books) => books?.map(({ id }) => id).join("");

/** Lets Apollo's own timers run: it tells a watcher of the cache after one, and may then fetch. */
export async function rest() {
  for (let count = 0; count < 3; count++) await nextTimer();
}

/** A `fetch` whose every response stays open, and `send(n, ...payloads)` for the n-th. */
export function createManualServer() {
  const requests = [];
  return {
    requests,
    fetch: async (_url, { body, signal }) => {
      const request = { ...openMultipart(), ...JSON.parse(body), signal };
      requests.push(request);
      return request.response;
    },
    send: async (index, ...payloads) => {
      await rest();
      for (const payload of payloads) {
        requests[index].send(payload);
        if (!payload.hasNext) requests[index].close();
        await rest();
      }
    },
    cut: async (index) => {
      requests[index].close();
      await rest();
    },
  };
}
