import { createRelayTransport } from "@tranche/relay";
import { meros } from "meros/browser";
import Relay, { type EnvironmentConfig, type GraphQLResponse, type Snapshot } from "relay-runtime";
import type { Client, Request } from "./client.ts";
import { type ItemsData, UNSTREAMED } from "./items.ts";
import { compileQuery } from "./relay-query.ts";

const { createOperationDescriptor, Environment, Network, Observable, RecordSource, Store } = Relay;

const itemsIn = ({ data }: Snapshot) => (data as unknown as ItemsData).items;

function watchWith(
  createNetwork: (request: Request) => Pick<EnvironmentConfig, "network" | "log">,
): Client["watch"] {
  return (request, { onItems, onEnd, onError }) => {
    const store = new Store(new RecordSource());
    const environment = new Environment({ store, ...createNetwork(request) });
    const operation = createOperationDescriptor(compileQuery(request.shape), {});
    const unmasked = createOperationDescriptor(compileQuery(UNSTREAMED), {});
    environment.retain(operation);

    const watching = environment.subscribe(
      environment.lookup(operation.fragment),
      (snapshot: Snapshot) => onItems(itemsIn(snapshot)),
    );
    const complete = () => onEnd(() => itemsIn(environment.lookup(unmasked.fragment)));
    const fetching = environment.execute({ operation }).subscribe({ complete, error: onError });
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

/** Relay ships no network layer. This is the usual one that streams. */
export const merosFetch =
  (url: string, send: typeof fetch) =>
  ({ text: query }: { text: string | null }) =>
    Observable.create<GraphQLResponse>((sink) => {
      async function forward(): Promise<void> {
        const response = await send(url, { method: "POST", body: JSON.stringify({ query }) });
        const parts = await meros<GraphQLResponse>(response);
        if (parts instanceof Response) return sink.next(await parts.json());
        for await (const { body } of parts) {
          if (sink.closed) break;
          sink.next(body as GraphQLResponse);
        }
      }
      forward().then(
        () => sink.complete(),
        (error: Error) => sink.error(error),
      );
    });

export const stockRelay: Client = {
  name: "Relay with meros",
  isPeer: true,
  dialect: "flat",
  watch: watchWith(({ url, fetch }) => ({ network: Network.create(merosFetch(url, fetch)) })),
};
