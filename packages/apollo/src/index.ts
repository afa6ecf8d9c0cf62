import { EAGER } from "./eager.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import { encodeForPage } from "./replay.ts";
import { createChunkEncoder } from "./server-rendering.ts";
import { createTransport, type IncrementalTransport } from "./transport.ts";

export { isIncremental } from "./is-incremental.ts";
export type { IncrementalTransportOptions, OperationReadOptions } from "./options.ts";
export type { IncrementalHandler, IncrementalTransport } from "./transport.ts";

/**
 * Lets Apollo Client read `@defer` and `@stream` in all three dialects.
 *
 * @example
 * new ApolloClient({ cache, ...createIncrementalTransport({ uri: "/graphql" }) });
 */
export function createIncrementalTransport(
  options: IncrementalTransportOptions = {},
): IncrementalTransport {
  const amendContext = (context: object) => encodeForPage(context, createChunkEncoder);
  return createTransport(options, { ...EAGER, amendContext });
}
