import { isContainer } from "../values.ts";

// Graphcache fills a fragment that is pending or has failed from what it has stored. After a retry
// that is the cut response, and the watcher would get a mix of the two.

/** What the cache read, without the fields that the response lacks. Untouched subtrees are kept. */
export function withoutLeftovers(cached: unknown, received: unknown, isRoot = true): unknown {
  if (cached === received || !isContainer(cached) || !isContainer(received)) return cached;
  const isList = Array.isArray(cached);
  // A resolver may give something else than the response had: pages joined, or a scalar parsed.
  const isComparable = isList
    ? cached.length === received.length
    : isRoot || "__typename" in received;
  if (!isComparable) return cached;

  const entries = Object.entries(cached)
    .filter(([key]) => key in received || key === "__typename")
    .map(([key, value]) => [key, withoutLeftovers(value, received[key], false)] as const);
  const isSame =
    entries.length === Object.keys(cached).length &&
    entries.every(([key, value]) => value === cached[key]);
  if (isSame) return cached;
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
