import { gql } from "@apollo/client";
import { ApolloClient, InMemoryCache } from "@apollo/client-integration-nextjs";
import { createIncrementalTransport } from "@tranche/apollo/lazy";

export const QUERY = gql("query Replayed { item { id name ... @defer { price } } }");

export function createClient() {
  const uri = process.env.NEXT_PUBLIC_SHOP_URL;
  return new ApolloClient({
    cache: new InMemoryCache(),
    ...createIncrementalTransport({ uri, fetchOptions: { cache: "no-store" } }),
  });
}
