import type { HttpLink } from "@apollo/client/core";
import type { ConnectionOptions, ReadOptions } from "@tranche/core";

type HttpLinkOptions = NonNullable<ConstructorParameters<typeof HttpLink>[0]>;

/**
 * Everything that the installed `HttpLink` takes, with core's `ReadOptions`, `connect` and `retry`.
 * One operation can override those of core with `context: { readOptions }`.
 */
export interface IncrementalTransportOptions
  extends HttpLinkOptions, ReadOptions, ConnectionOptions {
  /** The Accept header. It wins over one in `headers`, and loses to one in an operation's context. */
  accept?: string | undefined;
  /** The Accept header of subscriptions alone. It wins over `accept`. */
  subscriptionAccept?: string | undefined;
}
