import type { ApolloCache, InMemoryCache } from "@apollo/client/core";

/** Whether a field reads back as it was written: it has no `read` or `merge` function. */
export function isPlainField(
  cache: ApolloCache | undefined,
  typename: string | undefined,
  fieldName: string,
): boolean {
  const { policies } = (cache ?? {}) as Partial<InMemoryCache>;
  if (!policies) return false;
  const parent = typename ?? policies.rootTypenamesById.ROOT_QUERY;
  return !(
    policies.getReadFunction(parent, fieldName) ??
    policies.getMergeFunction(parent, fieldName, undefined)
  );
}
