import type { InMemoryCache } from "@apollo/client/core";
import { type Fields, idOf } from "../values.ts";
import type { MergeTree } from "./internals.ts";
import { keepOrigin } from "./origins.ts";

/**
 * Apollo gives a streaming list a merge function that pads it with the rest of the cached one. That
 * is wrong in two places, where this turns it off:
 *
 * - Inside a field with a merge function, such as a connection, the cached list may be other pages.
 *   It counts as the same page only if it starts with the same item.
 * - Apollo 4.1 and 4.2 also pad a list that merely holds a stream, and never cut it again.
 */
export function limitPadding(
  tree: MergeTree,
  incoming: unknown,
  cache: InMemoryCache,
  isInMerge = false,
): void {
  for (const [key, child] of tree.map) {
    const list = (incoming as Fields | undefined)?.[key];
    const { info } = child;
    const isPadded =
      info &&
      Array.isArray(list) &&
      !cache.policies.getMergeFunction(info.typename, info.field.name.value, undefined);
    limitPadding(child, list, cache, isInMerge || (info && !isPadded));
    if (!isPadded) continue;

    const pad = info.merge;
    info.merge = (existing, items, options) => {
      const id = idOf(list[0]);
      const isSamePage = !isInMerge || (id && id === idOf(options.existingData?.[0]));
      if (!options.streamFieldInfo || !isSamePage) return items;
      return keepOrigin(pad(existing, items, options), items);
    };
  }
}
