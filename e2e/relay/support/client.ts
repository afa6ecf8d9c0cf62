import { createRelayTransport, type RelayTransportOptions } from "@tranche/relay";
import {
  createOperationDescriptor,
  Environment,
  getSelector,
  Network,
  RecordSource,
  Store,
} from "relay-runtime";
import { startServer } from "./server.ts";

export const FORMS = ["text", "persisted"] as const;
export type Variant = `${(typeof FORMS)[number]}${"" | "-18"}` | "plain";

const artifacts = import.meta.glob("../__generated__/*/artifacts/*.js", { import: "default" });

/** What relay-compiler made of an operation or fragment. */
export const load = (name: string, variant: Variant = "text") =>
  artifacts[`../__generated__/${variant}/artifacts/${name}.graphql.js`]();

/** For `@module`. A split operation is the same in every variant. */
const split = await load("Split_post$normalization");
const operationLoader = { get: () => split, load: async () => split };

/** A Relay scheduler that runs each task some payloads later. */
export const slowScheduler = {
  schedule: (task: () => void) => String(setTimeout(task, 20)),
  cancel: (id: string) => clearTimeout(Number(id)),
};

/** A stock Environment on the transport. `config` overrides the Environment's own. */
export function createClient(
  { url, accept }: { url?: string; accept?: string },
  options: Partial<RelayTransportOptions> = {},
  config = {},
) {
  const { fetchFn, subscribeFn, log } = createRelayTransport({ url, accept, ...options });
  const store = new Store(new RecordSource(), { operationLoader });
  const network = Network.create(fetchFn, subscribeFn);
  const environment = new Environment({ network, log, store, operationLoader, ...config });
  const records = () => store.getSource().toJSON();

  return {
    environment,
    records,

    /** Starts a query. `done` settles as the query does. */
    start(query, variables = {}) {
      const operation = createOperationDescriptor(query, variables);
      environment.retain(operation);
      const payloads: unknown[] = [];
      let subscription;
      const done = new Promise<void>((complete, error) => {
        const next = (payload) => payloads.push(payload);
        subscription = environment.execute({ operation }).subscribe({ next, complete, error });
      });
      const read = () => environment.lookup(operation.fragment).data;
      return { operation, payloads, done, subscription, read };
    },

    readFragment: (fragment, reference) => environment.lookup(getSelector(fragment, reference)),
    /** The ids in a user's list of posts. */
    postIds: () =>
      Object.entries(records()["user-1"] ?? {}).find(([key]) => /^(strictP|p)osts/.test(key))?.[1]
        .__refs,
  };
}

/** The store after the same query without the directives, fetched with no help from Tranche. */
export async function plainRecords(name: string, variables = {}, config = {}, revision = {}) {
  const server = await startServer("directives ignored");
  server.revise(revision);
  const network = Network.create(async ({ text: query }, variables) => {
    const body = JSON.stringify({ query, variables });
    return (await fetch(server.url, { method: "POST", body })).json();
  });
  const client = createClient(server, {}, { ...config, network });
  await client.start(await load(name, "plain"), variables).done;
  return client.records();
}
