import { ApolloClient, CombinedGraphQLErrors, gql, InMemoryCache } from "@apollo/client";
import { createIncrementalTransport } from "@tranche/apollo";
import type { Client } from "./types.ts";

export const apollo: Client = (operation, { url, ...options }, screen) => {
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    ...createIncrementalTransport({ uri: url, ...options }),
  });
  const { query, variables, isSubscription } = operation;
  const request = { query: gql(query), variables, errorPolicy: "all" } as const;

  function take({ data, error }: { data: unknown; error?: unknown }): void {
    const isFailure = error !== undefined && !CombinedGraphQLErrors.is(error);
    // A subscription's failure is a result of its own, and takes no event off the screen.
    if (!(isFailure && isSubscription)) screen.show(data);
    if (CombinedGraphQLErrors.is(error)) screen.report(error.errors);
    if (isFailure) screen.end(error);
  }

  const subscription = isSubscription
    ? client.subscribe(request).subscribe({ next: take, complete: screen.end })
    : client.watchQuery(request).subscribe((result) => {
        take(result);
        if (!result.loading) screen.end();
      });
  return () => subscription.unsubscribe();
};
