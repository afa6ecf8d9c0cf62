import { createIncrementalTransport } from "@tranche/apollo/lazy";
import { createRelayTransport } from "@tranche/relay/lazy";
import { incrementalExchange, unfinishedExchange } from "@tranche/urql/lazy";
import { cacheExchange, fetchExchange } from "@urql/core";
import { apolloWith } from "./apollo.ts";
import { relayWith } from "./relay.ts";
import { urqlWith } from "./urql.ts";

/** The lazy entry points, for `runClient`. */
export const LAZY_CLIENTS = {
  "lazy Apollo": apolloWith(({ url, ...options }) =>
    createIncrementalTransport({ uri: url, ...options }),
  ),
  "lazy urql": urqlWith((options) => [
    unfinishedExchange(),
    cacheExchange,
    incrementalExchange(options),
    fetchExchange,
  ]),
  "lazy Relay": relayWith(createRelayTransport),
};
