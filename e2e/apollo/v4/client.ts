import { ApolloClient, ApolloLink, InMemoryCache } from "@apollo/client";
import { createIncrementalTransport } from "@tranche/apollo";

/** A client with our transport, behind `links`. */
export function createClient(options, { links = [], cache = new InMemoryCache(), ...rest } = {}) {
  const { link, incrementalHandler } = createIncrementalTransport(options);
  const chain = ApolloLink.from([...links, link]);
  return new ApolloClient({ cache, link: chain, incrementalHandler, ...rest });
}
