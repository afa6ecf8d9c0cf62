import type { InMemoryCache } from "@apollo/client/core";
import { isAtLeast43 } from "./internals.ts";

const amended = new WeakSet<object>();

/**
 * Apollo 3 puts `@stream` in a field's cache key, and versions before 4.3 put `@defer` there. Such a
 * field would be hidden from other queries, and from its parent's merge function.
 */
export function keepDirectivesOutOfKeys(cache: InMemoryCache): void {
  const { policies } = cache;
  if (isAtLeast43(cache) || !policies?.getStoreFieldName || amended.has(policies)) return;
  amended.add(policies);
  const getStoreFieldName = policies.getStoreFieldName.bind(policies);

  policies.getStoreFieldName = (specifier) => {
    const { field } = specifier;
    if (!field?.directives?.length) return getStoreFieldName(specifier);
    const directives = field.directives.filter(({ name }) => !/^(defer|stream)$/.test(name.value));
    return getStoreFieldName({ ...specifier, field: { ...field, directives } });
  };
}
