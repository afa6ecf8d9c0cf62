import { isTransportError } from "@tranche/core";
import type { createRelayTransport } from "@tranche/relay";
import Relay, { type PayloadError, type SingularReaderSelector } from "relay-runtime";
import { compileForRelay } from "./relay-compiler.ts";
import type { Client } from "./types.ts";

type Fields = Record<string, unknown>;

type CreateTransport = (
  ...options: Parameters<typeof createRelayTransport>
) => Pick<Transport, "fetchFn"> & Partial<Transport>;
type Transport = ReturnType<typeof createRelayTransport>;

export const relayWith =
  (createTransport: CreateTransport): Client =>
  (source, options, screen) => {
    const { request, fragments } = compileForRelay(source);
    const operation = Relay.createOperationDescriptor(request, source.variables ?? {});
    // Relay keeps no list of an operation's errors: each comes with a payload or a callback.
    const errors: { message: string }[] = [];
    function report(more?: readonly { message: string }[] | null): void {
      errors.push(...(more ?? []));
      screen.report(errors);
    }

    const { fetchFn, subscribeFn, log } = createTransport({
      ...options,
      url: options.url ?? "/graphql",
      onFragmentError: (error) => report(error.errors),
    });
    let root = operation.fragment;
    const store = new Relay.Store(new Relay.RecordSource(), {
      // Components read again whenever the store notifies, so every such state could be on show.
      log(event) {
        if (event.name !== "store.notify.complete") return;
        // Each event of a subscription is stored under a root of its own.
        root = event.sourceOperation?.fragment ?? root;
        screen.show(read(root));
      },
    });
    const network = Relay.Network.create(fetchFn, subscribeFn);
    const environment = new Relay.Environment({ network, store, log });

    /** A fragment's data with that of the fragments in it, or nothing while its component suspends. */
    function read(selector: SingularReaderSelector): unknown {
      const { data, isMissingData } = environment.lookup(selector);
      return isMissingData ? undefined : unmask(data);
    }

    function unmask(value: unknown): unknown {
      if (Array.isArray(value)) return value.map(unmask);
      if (!isObject(value)) return value;
      const own = Object.entries(value)
        .filter(([key]) => !key.startsWith("__"))
        .map(([key, field]) => [key, unmask(field)]);
      return Object.keys(value.__fragments ?? {})
        .map((name) =>
          read(Relay.getSelector(fragments.get(name)!, value) as SingularReaderSelector),
        )
        .reduce(merge, Object.fromEntries(own));
    }

    environment.retain(operation);
    const subscription = environment.execute({ operation }).subscribe({
      next(response) {
        for (const payload of [response].flat()) {
          if ("errors" in payload) report(payload.errors);
        }
      },
      complete: () => screen.end(),
      error(error: Error & { source?: { errors?: PayloadError[] } }) {
        // Relay turns a response with errors and no data into an error of its own.
        report(error.source?.errors);
        screen.end(error.source?.errors && !isTransportError(error) ? undefined : error);
      },
    });
    return () => subscription.unsubscribe();
  };

/** Joins what two fragments select of the same value. */
function merge(left: unknown, right: unknown): unknown {
  if (!isObject(left) || !isObject(right)) return right === undefined ? left : right;
  const merged = Object.assign(Array.isArray(left) ? [] : {}, left) as Fields;
  for (const key of Object.keys(right)) merged[key] = merge(left[key], right[key]);
  return merged;
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}
