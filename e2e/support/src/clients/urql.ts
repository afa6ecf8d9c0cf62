import { Client as UrqlClient, type Exchange } from "@urql/core";
import type { Client, TransportOptions } from "./types.ts";

export function urqlWith(createExchanges: (options: TransportOptions) => Exchange[]): Client {
  return ({ query, variables, type }, transport, screen) => {
    const { url = "/graphql", fetch, ...options } = transport;
    const client = new UrqlClient({
      url,
      fetch,
      fetchSubscriptions: true,
      exchanges: createExchanges(options),
    });
    const results = client[type](query, variables);

    const subscription = results.subscribe(({ data, error, hasNext, stale }) => {
      // A subscription's failure is a result of its own, and takes no event off the screen.
      if (!(error?.networkError && type === "subscription")) screen.show(data);
      screen.report(error?.graphQLErrors ?? []);
      if (!hasNext && !stale) screen.end(error?.networkError);
    });
    return () => subscription.unsubscribe();
  };
}
