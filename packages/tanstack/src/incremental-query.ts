import { type DataTag, type QueryClient, replaceEqualDeep } from "@tanstack/query-core";
import {
  type ConnectedExecuteOptions,
  describeDocument,
  type ExecuteOptions,
  type Result,
  type UnknownData,
} from "@tranche/core";
import { fetchInParts, interimResults } from "./fetch-in-parts.ts";

/** Options for `useQuery`, `useSuspenseQuery`, `prefetchQuery` and `QueryObserver`. */
export interface IncrementalQueryOptions<TData = UnknownData> {
  queryKey: DataTag<readonly unknown[], Result<TData>>;
  /** Its context is typed loosely, because each framework may bring its own copy of query-core. */
  queryFn: (context: { client: object; queryKey: readonly unknown[] }) => Promise<Result<TData>>;
  structuralSharing: (previous: unknown, next: unknown) => unknown;
}

/**
 * Describes a query whose `data` is a `Result` that grows as parts arrive. Spread it to add options
 * of TanStack's. The key is `["tranche", url, document, operationName, variables]`.
 */
export function incrementalQuery<TData = UnknownData, TVariables = Record<string, unknown>>(
  options: ExecuteOptions<TData, TVariables> | ConnectedExecuteOptions<TData, TVariables>,
): IncrementalQueryOptions<TData> {
  const { url = "", query = "", documentId, operationName = "", variables = {} } = options;
  const document = documentId == null ? describeDocument(query) : { documentId };
  return {
    queryKey: ["tranche", String(url), document, operationName, variables] as never,
    queryFn: ({ client, queryKey }) =>
      fetchInParts(options as ExecuteOptions, client as QueryClient, queryKey) as never,
    // An interim result shares all that it can already, and a comparison would list its fragments.
    structuralSharing: (previous, next) =>
      interimResults.has(next as object) ? next : replaceEqualDeep(previous, next),
  };
}
