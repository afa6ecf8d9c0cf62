import { createRelayTransport } from "@tranche/relay";
import Relay, { type ConcreteRequest, type EnvironmentConfig, type Snapshot } from "relay-runtime";
import type { Client, Request } from "./client.ts";
import { type ItemsData, itemsQuery, LABEL } from "./items.ts";

const { createOperationDescriptor, Environment, Network, RecordSource, Store } = Relay;

/** The query in the form that relay-compiler gives it. */
function compileQuery(isStreamed: boolean): ConcreteRequest {
  const field = (name: string) => ({ name, alias: null, args: null, storageKey: null });
  const items = {
    ...field("items"),
    kind: "LinkedField",
    concreteType: "Item",
    plural: true,
    selections: ["__typename", "id", "name", "price"].map((name) => ({
      ...field(name),
      kind: "ScalarField",
    })),
  };
  const stream = { kind: "Stream", if: null, label: LABEL, selections: [items] };
  const root = {
    name: "Items",
    argumentDefinitions: [],
    selections: [isStreamed ? stream : items],
  };
  const text = itemsQuery(isStreamed);
  return {
    kind: "Request",
    fragment: { ...root, kind: "Fragment", type: "Query", metadata: null, abstractKey: null },
    operation: { ...root, kind: "Operation" },
    params: { name: "Items", operationKind: "query", id: null, cacheID: text, text, metadata: {} },
  } as ConcreteRequest;
}

const queries = { streamed: compileQuery(true), plain: compileQuery(false) };

function watchWith(
  createNetwork: (request: Request) => Pick<EnvironmentConfig, "network" | "log">,
): Client["watch"] {
  return (request, { onItems, onEnd, onError }) => {
    const store = new Store(new RecordSource());
    const environment = new Environment({ store, ...createNetwork(request) });
    const operation = createOperationDescriptor(
      queries[request.isStreamed ? "streamed" : "plain"],
      {},
    );
    environment.retain(operation);

    const watching = environment.subscribe(
      environment.lookup(operation.fragment),
      (snapshot: Snapshot) => onItems((snapshot.data as unknown as ItemsData).items),
    );
    const fetching = environment
      .execute({ operation })
      .subscribe({ complete: onEnd, error: onError });
    return () => {
      watching.dispose();
      fetching.unsubscribe();
    };
  };
}

/** With the default options, which are also the fastest. */
export const relay: Client = {
  name: "@tranche/relay",
  watch: watchWith(({ url, fetch }) => {
    const { fetchFn, subscribeFn, log } = createRelayTransport({ url, fetch });
    return { network: Network.create(fetchFn, subscribeFn), log };
  }),
};

/** Relay ships no network layer. This is the usual one, which cannot stream. */
export const plainRelay: Client = {
  name: "plain Relay",
  isPeer: true,
  watch: watchWith(({ url, fetch }) => ({
    network: Network.create(async ({ text: query }) => {
      const response = await fetch(url, { method: "POST", body: JSON.stringify({ query }) });
      return response.json();
    }),
  })),
};
