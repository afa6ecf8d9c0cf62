import type { HttpLink } from "@apollo/client/core";
import type { ReadOptions } from "@tranche/core";

type HttpLinkOptions = NonNullable<ConstructorParameters<typeof HttpLink>[0]>;

/**
 * Everything that the installed `HttpLink` takes, and core's `ReadOptions`. One operation can
 * override the latter with `context: { readOptions }`.
 */
export interface IncrementalTransportOptions extends HttpLinkOptions, ReadOptions {
  /** The Accept header. It wins over one in `headers`, and loses to one in an operation's context. */
  accept?: string | undefined;
}
