import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { createIncrementalTransport } from "@tranche/apollo";
import * as lazyApollo from "@tranche/apollo/lazy";
import { executeQuery } from "@tranche/core";
import { createRelayTransport } from "@tranche/relay";
import * as lazyRelay from "@tranche/relay/lazy";
import { incrementalExchange, unfinishedExchange } from "@tranche/urql";
import * as lazyUrql from "@tranche/urql/lazy";
import { createClient, type Exchange, fetchExchange } from "@urql/core";
import { cacheExchange } from "@urql/exchange-graphcache";
import Relay, { type FetchFunction } from "relay-runtime";
import { inStep, measure, type Subject } from "../harness/measure.ts";
import { times } from "../harness/numbers.ts";
import { type Row, type Targets, timeOver } from "../harness/row.ts";
import { createItem, findWrongItems, type ItemsData, itemsQuery, UNSTREAMED } from "./items.ts";
import { compileQuery } from "./relay-query.ts";

const COUNT = 3;
const QUERIES = 200;
const url = "http://127.0.0.1/graphql";
const query = itemsQuery(UNSTREAMED);
const answer = JSON.stringify({ data: { items: times(COUNT, createItem) } });
const fetch = async (..._request: unknown[]) =>
  new Response(answer, { headers: { "content-type": "application/json" } });

/** Sends the query once more, through a client that lives for the whole row. */
type Ask = () => Promise<unknown>;

async function post(): Promise<{ data: ItemsData }> {
  const response = await fetch(url, { method: "POST", body: JSON.stringify({ query }) });
  return response.json();
}

function withApollo(transport: Omit<ApolloClient.Options, "cache">): Ask {
  const client = new ApolloClient({ cache: new InMemoryCache(), ...transport });
  const options = { query: gql(query), fetchPolicy: "network-only" } as const;
  return async () => (await client.query(options)).data;
}

function withUrql(...exchanges: Exchange[]): Ask {
  const client = createClient({ url, fetch, exchanges, requestPolicy: "network-only" });
  return async () => (await client.query(query, {}).toPromise()).data;
}

function withRelay(fetchFn: FetchFunction): Ask {
  const environment = new Relay.Environment({ network: Relay.Network.create(fetchFn) });
  const operation = Relay.createOperationDescriptor(compileQuery(UNSTREAMED), {});
  environment.retain(operation);
  return () =>
    new Promise((resolve, error) => {
      const complete = () => resolve(environment.lookup(operation.fragment).data);
      environment.execute({ operation }).subscribe({ complete, error });
    });
}

const CONTESTS: Record<string, () => [ours: Ask, stock: Ask]> = {
  core: () => [
    async () => (await executeQuery({ url, query, fetch }).final()).data,
    async () => (await post()).data,
  ],
  apollo: () => [
    withApollo(createIncrementalTransport({ uri: url, fetch })),
    withApollo({ link: new HttpLink({ uri: url, fetch }) }),
  ],
  graphcache: () => [
    withUrql(unfinishedExchange(), cacheExchange(), incrementalExchange()),
    withUrql(cacheExchange(), fetchExchange),
  ],
  relay: () => [
    withRelay(createRelayTransport({ url, fetch }).fetchFn),
    withRelay(post as unknown as FetchFunction),
  ],
};

/** The same queries through each lazy entry point, which leaves them to the app's own transport. */
const LAZY: Record<string, () => Ask> = {
  apollo: () => withApollo(lazyApollo.createIncrementalTransport({ uri: url, fetch })),
  graphcache: () =>
    withUrql(
      lazyUrql.unfinishedExchange(),
      cacheExchange(),
      lazyUrql.incrementalExchange(),
      fetchExchange,
    ),
  relay: () => withRelay(lazyRelay.createRelayTransport({ url, fetch }).fetchFn),
};

function repeating(name: string, ask: Ask, isPeer = false): Subject {
  return {
    name,
    isPeer,
    async run() {
      let data: unknown;
      for (let sent = 0; sent < QUERIES; sent++) data = await ask();
      return { findFault: () => findWrongItems((data as ItemsData).items, COUNT) };
    },
  };
}

function compare(id: string, create: () => [Ask, Ask], targets: Targets, peer = "stock"): Row {
  return {
    id: `ordinary/${id}`,
    title: `${QUERIES} small ordinary queries, one after another`,
    async run(effort) {
      const [ours, stock] = create();
      const subjects = [repeating("Tranche", ours), repeating(peer, stock, true)] as const;
      const timings = await measure(subjects, inStep({ ...effort, warmUpMs: 1000 }, effort.rounds));
      return { figures: [timeOver(...timings, targets)], timings };
    },
  };
}

export const ordinaryRows = [
  ...Object.entries(CONTESTS).map(([id, create]) =>
    id === "core"
      ? compare(id, create, {}, "fetch and JSON.parse")
      : compare(id, create, { must: { atMost: 1.5 }, aim: { atMost: 1 } }),
  ),
  ...Object.entries(LAZY).map(([id, create]) =>
    compare(`${id}-lazy`, () => [create(), CONTESTS[id]!()[1]], { must: { atMost: 1.1 } }),
  ),
];
