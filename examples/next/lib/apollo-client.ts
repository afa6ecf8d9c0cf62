import { disableFragmentWarnings } from "@apollo/client";
import { ApolloClient, InMemoryCache } from "@apollo/client-integration-nextjs";
import { createIncrementalTransport } from "@tranche/apollo";
import { SHOP_URL } from "./shop-url.ts";

// The integration parses a minified copy of each query, whose fragments then seem to be duplicates.
disableFragmentWarnings();

/** The one set-up for server components, server rendering and the browser. */
export function createClient() {
  return new ApolloClient({
    cache: new InMemoryCache(),
    ...createIncrementalTransport({ uri: SHOP_URL, fetchOptions: { cache: "no-store" } }),
  });
}
