import type { HttpLink } from "@apollo/client/core";
import type { ConnectionOptions, ReadOptions } from "@tranche/core";
import type {} from "graphql";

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

/** What one operation can override, as its `context.readOptions`. */
export type OperationReadOptions = ReadOptions & ConnectionOptions;

declare module "@apollo/client/core" {
  interface DefaultContext {
    /** Overrides the transport's options for this operation. */
    readOptions?: OperationReadOptions;
  }
}

// This is the type of a result in a link.
declare module "graphql" {
  // oxlint-disable-next-line no-unused-vars -- Each declaration of an interface has the same parameters.
  interface FormattedExecutionResult<TData, TExtensions> {
    /** Whether more results of this operation follow. Absent if it came in one piece. */
    hasNext?: boolean;
  }
}
