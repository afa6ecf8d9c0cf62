import { ApolloClient, CombinedGraphQLErrors, gql, InMemoryCache } from "@apollo/client";
import type { Client, TransportOptions } from "./types.ts";

type Transport = Omit<ApolloClient.Options, "cache">;

export const apolloWith =
  (createTransport: (options: TransportOptions) => Transport): Client =>
  (operation, options, screen) => {
    const client = new ApolloClient({
      cache: new InMemoryCache(),
      ...createTransport(options),
    });
    const { variables, type } = operation;
    const query = gql(operation.query);
    const settings = { variables, errorPolicy: "all" } as const;

    function take({ data, error }: { data: unknown; error?: unknown }): void {
      // Under `errorPolicy: "all"` Apollo reports a failure without data, so a page keeps the last.
      if (error && !CombinedGraphQLErrors.is(error)) return screen.end(error);
      screen.show(data);
      screen.report(CombinedGraphQLErrors.is(error) ? error.errors : []);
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
