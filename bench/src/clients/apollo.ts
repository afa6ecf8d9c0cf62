import { ApolloClient, gql, HttpLink, InMemoryCache, NetworkStatus } from "@apollo/client";
import { Defer20220824Handler } from "@apollo/client/incremental";
import { createIncrementalTransport } from "@tranche/apollo";
import type { Client, Request } from "./client.ts";
import { type ItemsData, itemsQuery } from "./items.ts";

function watchWith(
  createTransport: (request: Request) => Omit<ApolloClient.Options, "cache">,
): Client["watch"] {
  return (request, { onItems, onEnd, onError }) => {
    const client = new ApolloClient({ cache: new InMemoryCache(), ...createTransport(request) });
    const subscription = client
      .watchQuery<ItemsData>({ query: gql(itemsQuery(request.shape)) })
      .subscribe(({ data, error, networkStatus }) => {
        if (error) return onError(error);
        if (data) onItems((data as ItemsData).items);
        if (networkStatus === NetworkStatus.ready) onEnd();
      });
    return () => subscription.unsubscribe();
  };
}

export const apollo: Client = {
  name: "@tranche/apollo",
  watch: watchWith(({ url, fetch }) => createIncrementalTransport({ uri: url, fetch })),
};

export const stockApollo: Client = {
  name: "stock Apollo",
  isPeer: true,
  watch: watchWith(({ url, fetch }) => ({
    link: new HttpLink({ uri: url, fetch }),
    incrementalHandler: new Defer20220824Handler(),
  })),
};
