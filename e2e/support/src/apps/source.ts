import { compileForRelay } from "../clients/relay-compiler.ts";
import { DEFERRED, ORDINARY, SCHEMA } from "./item.ts";

/** Which transport an app has: its client's own, or one of the adapter's entry points. */
export type Entry = "stock" | "main" | "lazy";

/** The most that each lazy entry point may add to a stock app up front, in gzipped bytes. */
export const LAZY_CEILINGS = { apollo: 3000, urql: 4500, relay: 3500 };

export type AppClient = keyof typeof LAZY_CEILINGS;

export const APP_CLIENTS = Object.keys(LAZY_CEILINGS) as AppClient[];

/** Text that is in every bundle with the engine, and in no other. */
export const ENGINE_MARK = "maxHeldPatches";

interface Setup {
  entry: Entry;
  /** The adapter's import path. */
  from: string;
  /** The adapter's options, as the inside of an object literal. */
  options: string;
}

const apollo = ({ entry, from, options }: Setup) => `
  import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
  ${
    entry === "stock"
      ? `import { GraphQL17Alpha9Handler } from "@apollo/client/incremental";
         const createTransport = (uri) => ({
           link: new HttpLink({ uri }),
           incrementalHandler: new GraphQL17Alpha9Handler(),
         });`
      : `import { createIncrementalTransport } from "${from}";
         const createTransport = (uri) => createIncrementalTransport({ uri, ${options} });`
  }
  const QUERIES = ${JSON.stringify({ ordinary: ORDINARY, deferred: DEFERRED })};

  export function watch(url, kind, show, fail) {
    new ApolloClient({ cache: new InMemoryCache(), ...createTransport(url) })
      .watchQuery({ query: gql(QUERIES[kind]) })
      .subscribe(({ data, error }) => (error ? fail(error) : data && show(data.item)));
  }`;

const urql = ({ entry, from, options }: Setup) => `
  import { cacheExchange, Client, fetchExchange } from "@urql/core";
  ${entry === "stock" ? "" : `import { incrementalExchange, unfinishedExchange } from "${from}";`}
  const createExchanges = () => [${
    {
      stock: "cacheExchange, fetchExchange",
      main: `unfinishedExchange(), cacheExchange, incrementalExchange({ ${options} })`,
      lazy: `unfinishedExchange(), cacheExchange, incrementalExchange({ ${options} }), fetchExchange`,
    }[entry]
  }];
  const QUERIES = ${JSON.stringify({ ordinary: ORDINARY, deferred: DEFERRED })};

  export function watch(url, kind, show, fail) {
    new Client({ url, preferGetMethod: false, exchanges: createExchanges() })
      .query(QUERIES[kind], {})
      .subscribe(({ data, error }) => (error ? fail(error) : show(data.item)));
  }`;

/** Relay ships no network layer. This is the usual one that streams. */
const MEROS_NETWORK = `
  import { meros } from "meros/browser";
  const createTransport = (url) => ({
    fetchFn: ({ text }, variables) =>
      Observable.create((sink) => {
        const headers = { accept: "multipart/mixed, application/json", "content-type": "application/json" };
        fetch(url, { method: "POST", headers, body: JSON.stringify({ query: text, variables }) })
          .then(meros)
          .then(async (parts) => {
            if (parts instanceof Response) sink.next(await parts.json());
            else for await (const { body } of parts) sink.next(body);
          })
          .then(() => sink.complete(), (error) => sink.error(error));
      }),
  });`;

const relayRequest = (query: string) => compileForRelay({ schema: SCHEMA, query }).request;

const relay = ({ entry, from, options }: Setup) => `
  import { createOperationDescriptor, Environment, Network, Observable } from "relay-runtime";
  ${
    entry === "stock"
      ? MEROS_NETWORK
      : `import { createRelayTransport } from "${from}";
         const createTransport = (url) => createRelayTransport({ url, ${options} });`
  }
  const QUERIES = ${JSON.stringify({ ordinary: relayRequest(ORDINARY), deferred: relayRequest(DEFERRED) })};

  export function watch(url, kind, show, fail) {
    const { fetchFn, log } = createTransport(url);
    const environment = new Environment({ network: Network.create(fetchFn), log });
    // The ordinary query has no fragment to mask a field, so it reads them all.
    const { fragment } = createOperationDescriptor(QUERIES.ordinary, {});
    environment
      .execute({ operation: createOperationDescriptor(QUERIES[kind], {}) })
      .subscribe({ next: () => show(environment.lookup(fragment).data.item), error: fail });
  }`;

/**
 * The source of a small app's data layer, for a bundler. It exports `watch(url, kind, show, fail)`,
 * which sends the `"ordinary"` or the `"deferred"` query, and calls `show` with the item as it grows.
 */
export function appSource(client: AppClient, entry: Entry, { hasRetry = false } = {}): string {
  const from = `@tranche/${client}${entry === "lazy" ? "/lazy" : ""}`;
  const retries = hasRetry && entry !== "stock";
  const source = { apollo, urql, relay }[client]({
    entry,
    from,
    options: retries ? "retry: backoff()" : "",
  });
  return `${retries ? 'import { backoff } from "@tranche/core";' : ""}${source}\n`;
}
