import type { Outcome } from "../harness/measure.ts";
import { findWrongItems, type Item, type Shape, STREAMED, type Dialect } from "./items.ts";

export interface Request {
  url: string;
  fetch: typeof fetch;
  shape: Shape;
}

export interface Watcher {
  onItems: (items: readonly Item[]) => void;
  /** A client that masks fragments gives a way to read the whole items, for checking. */
  onEnd: (readItems?: () => readonly Item[]) => void;
  onError: (error: unknown) => void;
}

/** A way to watch the list of items, as a component would. */
export interface Client {
  name: string;
  isPeer?: boolean;
  dialect?: Dialect;
  /** Starts with an empty cache. Returns a function that stops watching. */
  watch: (request: Request, watcher: Watcher) => () => void;
}

/** A request that is answered without a network. */
export function answeredBy(answer: () => Response, shape = STREAMED): Request {
  return { url: "http://127.0.0.1/graphql", fetch: async () => answer(), shape };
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
  // A timer alone would be starved by a client that never yields to the event loop.
  const deadline = performance.now() + capMs;
  let latest: readonly Item[] = [];
  let readItems: (() => readonly Item[]) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop!: () => void;
  const isCapped = await new Promise<boolean>((resolve, onError) => {
    if (client.isPeer) timer = setTimeout(resolve, capMs, true);
    stop = client.watch(request, {
      onItems(items) {
        latest = items;
        onResult?.(items);
        if (client.isPeer && performance.now() > deadline) resolve(true);
      },
      onEnd(read) {
        readItems = read;
        resolve(false);
      },
      onError,
    });
  }).finally(() => (clearTimeout(timer), stop?.()));
  // A client that was stopped has only the beginning of each item that defers a field.
  const checked = !isCapped ? count : request.shape.deferred[0] ? 0 : latest.length;
  const findFault = () => findWrongItems(checked ? (readItems?.() ?? latest) : [], checked);
  return { isCapped, findFault };
}
