import type { ConnectionOptions, MatchesType, ReadOptions } from "@tranche/core";
import type { Operation } from "@urql/core";

/** The options of `incrementalExchange`. The URL, `fetch` and headers are the client's. */
export interface IncrementalOptions extends ReadOptions, ConnectionOptions {
  /** The Accept header. It wins over one in `fetchOptions`, which wins over the default. */
  accept?: string | undefined;
  /** The Accept header of subscriptions alone. It wins over `accept`. */
  subscriptionAccept?: string | undefined;
  /** Decides type conditions for the `fragment.*` events, for a caller that knows the schema. */
  matchesType?: MatchesType | undefined;
}

/** The same options for all operations, or a function that is called for each operation. */
export type OptionsSource = IncrementalOptions | ((operation: Operation) => IncrementalOptions);
