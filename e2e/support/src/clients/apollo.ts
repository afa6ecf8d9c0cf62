import { ApolloClient, CombinedGraphQLErrors, gql, InMemoryCache } from "@apollo/client";
import { createIncrementalTransport } from "@tranche/apollo";
import type { Client } from "./types.ts";

export const apollo: Client = (operation, { url, ...options }, screen) => {
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    ...createIncrementalTransport({ uri: url, ...options }),
  });
  const { variables, type } = operation;
  const query = gql(operation.query);
  const settings = { variables, errorPolicy: "all" } as const;

  function take({ data, error }: { data: unknown; error?: unknown }): void {
    const isFailure = error !== undefined && !CombinedGraphQLErrors.is(error);
    // A subscription's failure is a result of its own, and takes no event off the screen.
    if (!(isFailure && type === "subscription")) screen.show(data);
    if (isFailure) screen.end(error);
    else screen.report(CombinedGraphQLErrors.is(error) ? error.errors : []);
  }

  if (type === "mutation") {
    const result = client.mutate({ mutation: query, ...settings });
    result.then(take).then(screen.end, screen.end);
    return () => client.stop();
  }

  const subscription =
    type === "subscription"
      ? client.subscribe({ query, ...settings }).subscribe({ next: take, complete: screen.end })
      : client.watchQuery({ query, ...settings }).subscribe((result) => {
          take(result);
          if (!result.loading) screen.end();
        });
  return () => subscription.unsubscribe();
};
