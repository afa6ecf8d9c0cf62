// Each client without Tranche, set up as its own documentation says, and the dialect it reads best.
import { HttpLink } from "@apollo/client";
import { Defer20220824Handler, GraphQL17Alpha9Handler } from "@apollo/client/incremental";
import { apolloWith, relayWith, urqlWith } from "@tranche/e2e-support/clients";
import { cacheExchange, fetchExchange } from "@urql/core";
import { meros } from "meros/browser";
import Relay from "relay-runtime";

/** Apollo has a handler for two of the dialects, and is given the right one. */
const apolloFor = (dialect) =>
  apolloWith(({ url, fetch }) => ({
    link: new HttpLink({ uri: url, fetch }),
    incrementalHandler:
      dialect === "id" ? new GraphQL17Alpha9Handler() : new Defer20220824Handler(),
  }));

const urql = urqlWith(() => [cacheExchange, fetchExchange]);

const relay = relayWith(({ url, fetch }) => ({
  fetchFn: ({ text }) =>
    Relay.Observable.create((sink) => {
      async function forward() {
        const response = await fetch(url, {
          method: "POST",
          body: JSON.stringify({ query: text }),
        });
        for await (const { body } of await meros(response)) sink.next(body);
      }
      forward().then(
        () => sink.complete(),
        (error) => sink.error(error),
      );
    }),
}));

/** By the heading of their column in the README. */
export const STOCK = {
  "Apollo 4.3": { clientFor: apolloFor, best: "id" },
  "urql 6": { clientFor: () => urql, best: "2022" },
  "Relay 21 with meros": { clientFor: () => relay, best: "flat" },
};
