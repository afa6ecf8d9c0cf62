import { setImmediate as nextTurn } from "node:timers/promises";
import { ApolloClient, gql, HttpLink, InMemoryCache, NetworkStatus } from "@apollo/client";
import { GraphQL17Alpha9Handler } from "@apollo/client/incremental";
import { createIncrementalTransport } from "@tranche/apollo";
import { createGates, startGraphQLServer } from "@tranche/e2e-support";
import { onTestFinished } from "vitest";
import { createLibrary } from "../support/library.ts";
import { watch } from "../support/watch.ts";

const SETTLED = [NetworkStatus.ready, NetworkStatus.error];

/** A `fetch` that lets a test wait until the client has read some text. */
function createWiretap() {
  let text = "";
  let wake = () => {};

  return {
    fetch: async (url, init) => {
      // Stock Apollo 4.1 leaves an unhandled rejection when it aborts a body.
      const response = await fetch(url, { ...init, signal: undefined });
      text = "";
      const tap = new TransformStream({
        transform(chunk, controller) {
          controller.enqueue(chunk);
          text += new TextDecoder().decode(chunk);
          wake();
        },
      });
      return new Response(response.body.pipeThrough(tap), response);
    },
    forget: () => void (text = ""),
    async heard(wanted) {
      while (!text.includes(wanted)) await new Promise<void>((resolve) => (wake = resolve));
      await nextTurn();
    },
  };
}

function createTransport(mode, { url: uri, accept }, fetch) {
  if (mode === "stock") {
    return { link: new HttpLink({ uri, fetch }), incrementalHandler: new GraphQL17Alpha9Handler() };
  }
  // Without coalescing no result waits for a timer, so each is out a turn after its bytes.
  return createIncrementalTransport({ uri, accept, fetch, coalesce: false });
}

/**
 * A client, a real server, and a log of what a watcher sees after each step. `mode` is "stock", for
 * Apollo's own link and handler on the id-based dialect, or a server mode for our transport.
 */
export async function createStage(mode, { typePolicies, dataMasking } = {}) {
  const gates = createGates();
  const { schema, state } = createLibrary(gates.pass);
  const server = await startGraphQLServer(mode === "stock" ? "Yoga id-based" : mode, schema);
  onTestFinished(() => {
    gates.releaseAll();
    return server.close();
  });
  const wire = createWiretap();
  const cache = new InMemoryCache({ typePolicies });
  const client = new ApolloClient({
    cache,
    dataMasking,
    ...createTransport(mode, server, wire.fetch),
  });
  const log = [];
  let watcher;

  function look() {
    const { data, dataState, networkStatus, loading, error } = watcher.seen.at(-1);
    log.push({ data, dataState, networkStatus, loading, error: error?.message });
    return log.at(-1);
  }

  return {
    client,
    state,
    log,
    hold: (...names) => gates.hold(...names),

    /** Fills the cache, then changes every value on the server. */
    async warm(query) {
      await client.query({ query: gql(query) });
      state.edition++;
      wire.forget();
    },

    watch(query, options = {}) {
      const observable = client.watchQuery({ query: gql(query), ...options });
      watcher = watch(observable);
      return observable;
    },

    /** Opens a gate, if it is held, and looks once the client has read what was behind it. */
    async step(name, text = name) {
      gates.release(name);
      await wire.heard(text);
      return look();
    },

    /** Looks once the watcher has been told of something new. */
    async next() {
      const count = watcher.seen.length;
      await watcher.until((_, index) => index >= count);
      return look();
    },

    async finish() {
      gates.releaseAll();
      await watcher.until(
        ({ networkStatus }, index, seen) =>
          SETTLED.includes(networkStatus) && index === seen.length - 1,
      );
      wire.forget();
      return look();
    },
  };
}
