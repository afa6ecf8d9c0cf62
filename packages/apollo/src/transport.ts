import type { ApolloLink } from "@apollo/client/core";
import { createHandler, type IncrementalHandler } from "./handler.ts";
import { createLink } from "./link.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import { encodeForPage } from "./server-rendering.ts";

/** The two options of `ApolloClient` that read `@defer` and `@stream`. */
export interface IncrementalTransport {
  /** A terminating link, in place of `HttpLink`. */
  link: ApolloLink;
  /** Apollo Client 4 needs it beside the link. Version 3 has no such option. */
  incrementalHandler: IncrementalHandler;
}

/**
 * Lets Apollo Client read `@defer` and `@stream` in all three dialects.
 *
 * @example
 * new ApolloClient({ cache, ...createIncrementalTransport({ uri: "/graphql" }) });
 */
export function createIncrementalTransport(
  options: IncrementalTransportOptions = {},
): IncrementalTransport {
  return { link: createLink(options), incrementalHandler: createHandler(encodeForPage) };
}
