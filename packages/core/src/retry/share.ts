import { childOf, type Fields } from "../util/values.ts";

/**
 * A value equal to `next`, made of the subtrees of `shown` wherever they are equal, so that nothing
 * renders again for them. `shown` is equal to `stored`, which spares a look at what has not changed.
 */
export function share(shown: unknown, stored: unknown, next: unknown): unknown {
  if (next === stored) return shown;
  const isList = Array.isArray(next);
  if (Object(next) !== next || Object(shown) !== shown || isList !== Array.isArray(shown)) {
    return next;
  }
  const entries = Object.entries(next as Fields).map(
    ([key, value]) => [key, share(childOf(shown, key), childOf(stored, key), value)] as const,
  );
  const isSame = entries.every(([key, value]) => value === childOf(shown, key));
  if (isSame && entries.length === Object.keys(shown as Fields).length) return shown;
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
