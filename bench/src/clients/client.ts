import type { Outcome } from "../harness/measure.ts";
import { findWrongItems, type Item } from "./items.ts";

export interface Request {
  url: string;
  fetch: typeof fetch;
  isStreamed: boolean;
}

export interface Watcher {
  onItems: (items: readonly Item[]) => void;
  onEnd: () => void;
  onError: (error: unknown) => void;
}

/** A way to watch the list of items, as a component would. */
export interface Client {
  name: string;
  isPeer?: boolean;
  /** Starts with an empty cache. Returns a function that stops watching. */
  watch: (request: Request, watcher: Watcher) => () => void;
}

/** A request that is answered without a network. */
export function answeredBy(answer: () => Response, isStreamed = true): Request {
  return { url: "http://127.0.0.1/graphql", fetch: async () => answer(), isStreamed };
}

/** Watches a list of `count` items to its end. A peer is stopped after `capMs`. */
export async function watchToEnd(
  client: Client,
  request: Request,
  {
    count,
    capMs,
    onResult,
  }: { count: number; capMs: number; onResult?: (items: readonly Item[]) => void },
): Promise<Outcome> {
  // Not a timer, which a client that never yields to the event loop would starve.
  const deadline = performance.now() + capMs;
  let latest: readonly Item[] = [];
  let stop!: () => void;
  const isCapped = await new Promise<boolean>((resolve, onError) => {
    stop = client.watch(request, {
      onItems(items) {
        latest = items;
        onResult?.(items);
        if (client.isPeer && items.length < count && performance.now() > deadline) resolve(true);
      },
      onEnd: () => resolve(false),
      onError,
    });
  }).finally(() => stop?.());
  return { isCapped, findFault: () => findWrongItems(latest, isCapped ? latest.length : count) };
}
