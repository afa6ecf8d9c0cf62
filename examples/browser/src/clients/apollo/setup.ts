import { ApolloClient, InMemoryCache } from "@apollo/client";
import { createIncrementalTransport } from "@tranche/apollo";
import type { IncrementalTransportOptions } from "@tranche/apollo";

export function createClient(options: IncrementalTransportOptions) {
  return new ApolloClient({
    cache: new InMemoryCache(),
    // A link, and the handler that goes with it.
    ...createIncrementalTransport(options),
  });
}
