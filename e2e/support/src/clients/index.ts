import { isDeepStrictEqual } from "node:util";
import { createIncrementalTransport } from "@tranche/apollo";
import { createRelayTransport } from "@tranche/relay";
import { incrementalExchange, unfinishedExchange } from "@tranche/urql";
import { cacheExchange, type Exchange } from "@urql/core";
import { cacheExchange as graphcache } from "@urql/exchange-graphcache";
import { getOperationAST, parse } from "graphql";
import { apolloWith } from "./apollo.ts";
import { relayWith } from "./relay.ts";
import { standalone } from "./standalone.ts";
import type { Client, Operation, Screen, TransportOptions } from "./types.ts";
import { urqlWith } from "./urql.ts";

export type { Operation, TransportOptions };
export { apolloWith, relayWith, urqlWith };

const urqlOver = (createCache: () => Exchange) =>
  urqlWith((options) => [unfinishedExchange(), createCache(), incrementalExchange(options)]);

const CLIENTS = {
  executeQuery: standalone,
  Apollo: apolloWith(({ url, ...options }) => createIncrementalTransport({ uri: url, ...options })),
  urql: urqlOver(() => cacheExchange),
  // The logger drops Graphcache's advice on objects that have no id.
  "urql with Graphcache": urqlOver(() => graphcache({ logger() {} })),
  Relay: relayWith(createRelayTransport),
};

export type ClientName = keyof typeof CLIENTS;

/** The four entry points, with urql once for each of its caches. */
export const CLIENT_NAMES = Object.keys(CLIENTS) as ClientName[];

export interface Ending {
  /** What stays on show. */
  data: unknown;
  /** The messages of its GraphQL errors, each once. */
  errors: string[];
  /** What the operation failed with, if it did. */
  failure?: unknown;
}

export interface Run {
  /** Each different `data` since the first, without `__typename`. `undefined` is a blank screen. */
  shown: unknown[];
  /** What is on show now. It suits `expect.poll`. */
  current: () => unknown;
  /** Never rejects. */
  ended: Promise<Ending>;
  /** Leaves the operation, as a component that unmounts does. */
  stop: () => void;
}

/** Runs an operation through one entry point, and records what an application sees. */
export function runClient(
  client: ClientName | Client,
  operation: Operation,
  options: TransportOptions,
): Run {
  const shown: unknown[] = [];
  let errors: string[] = [];
  const current = () => shown.at(-1);
  let finish!: (ending: Ending) => void;
  const ended = new Promise<Ending>((resolve) => (finish = resolve));

  const screen: Screen = {
    show(data) {
      const plain = data == null ? undefined : withoutTypenames(data);
      if (!isDeepStrictEqual(plain, current())) shown.push(plain);
    },
    report(reported) {
      errors = [...new Set(reported.map(({ message }) => message))];
    },
    end: (failure) => finish({ data: current(), errors, failure }),
  };
  const type = getOperationAST(parse(operation.query))!.operation;
  const stop = (typeof client === "string" ? CLIENTS[client] : client)(
    { ...operation, type },
    options,
    screen,
  );
  return { shown, current, ended, stop };
}

function withoutTypenames(data: unknown): unknown {
  return JSON.parse(
    JSON.stringify(data, (key, value) => (key === "__typename" ? undefined : value)),
  );
}
