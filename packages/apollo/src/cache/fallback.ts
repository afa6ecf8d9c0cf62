// A cache that cannot take a response in parts gets it whole, when it has ended.

import type { InMemoryCache } from "@apollo/client/core";
import { now } from "../clock.ts";
import { isScratch } from "./edits.ts";

/** For each such cache: when it last took the result of a mutation or a subscription. */
export const serverChanges = new WeakMap<object, number>();

/** Says why, once for each cache. For a replayed response, whose cache is unknown, pass the class. */
export function fallBack(cache: Partial<InMemoryCache>, cause: string): void {
  if (serverChanges.has(cache)) return;
  serverChanges.set(cache, 0);
  const write = cache.write?.bind(cache);
  if (write) {
    cache.write = (options) => {
      if (isScratch(options.dataId ?? "")) serverChanges.set(cache, now());
      return write(options);
    };
  }
  console.warn(
    `Tranche cannot write parts of a response to Apollo's cache, because ${cause}. ` +
      "Operations with @defer or @stream now show when they are whole. " +
      "Use InMemoryCache, from one copy of a supported version of Apollo Client.",
  );
}
