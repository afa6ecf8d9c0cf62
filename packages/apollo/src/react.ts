"use client";

import type { ApolloClient, OperationVariables } from "@apollo/client/core";
import { useApolloClient, useSuspenseFragment } from "@apollo/client/react";
import { useCallback, useSyncExternalStore } from "react";
import { type Failure, failuresOf } from "./failures.ts";

type Options = useSuspenseFragment.Options<unknown, OperationVariables>;

/**
 * As `useSuspenseFragment`, but throws to the nearest error boundary if the fields will not come:
 * the fragment or a stream in it has failed, or the response was cut. Once the query is refetched,
 * it suspends again.
 */
export const useDeferredFragment = ((options: Options) => {
  const client = useApolloClient(options.client);
  const { listeners } = failuresOf(client.cache);
  const subscribe = useCallback(
    (listener: () => void) => (listeners.add(listener), () => void listeners.delete(listener)),
    [listeners],
  );
  const getError = () => findFailure(client, options)?.error;
  const error = useSyncExternalStore(subscribe, getError, getError);
  if (error) throw error;
  const watched = client.watchFragment(options as never) as Watched;
  // oxlint-disable-next-line typescript/only-throw-error -- A thrown promise suspends in React 18 and 19.
  if (!watched.getCurrentResult().complete) throw whenSettled(client, options, watched);
  return useSuspenseFragment(options as never);
}) as typeof useSuspenseFragment;

type Watched = ReturnType<ApolloClient["watchFragment"]>;

function findFailure(client: ApolloClient, options: Options): Failure | undefined {
  const { cache } = client;
  const { find } = failuresOf(cache);
  if (!find) return undefined;
  const { fragment, fragmentName, from, variables, optimistic = true } = options;
  const query = toQuery(client.documentTransform.transformDocument(fragment), fragmentName);

  for (const each of [from].flat()) {
    const id = typeof each === "string" ? each : each && cache.identify(each as never);
    const failure = id && find({ query, id, variables, optimistic, returnPartialData: true });
    if (!failure) continue;
    const watched = client.watchFragment({ ...options, from: id } as never);
    if (failure.isShortList || !watched.getCurrentResult().complete) return failure;
  }
  return undefined;
}

/** A query that reads a document's fragment from the root that it is given. */
function toQuery(document: Options["fragment"], fragmentName: string | undefined) {
  const [first] = document.definitions as readonly { name?: { value: string } }[];
  const name = { kind: "Name", value: fragmentName ?? first?.name?.value };
  const selectionSet = { kind: "SelectionSet", selections: [{ kind: "FragmentSpread", name }] };
  const operation = { kind: "OperationDefinition", operation: "query", selectionSet };
  return { ...document, definitions: [operation, ...document.definitions] } as typeof document;
}

/** Resolves when the fragment is complete, or has failed. */
function whenSettled(client: ApolloClient, options: Options, watched: Watched): Promise<void> {
  const { listeners } = failuresOf(client.cache);
  return new Promise((resolve) => {
    function settle(): void {
      listeners.delete(onFailure);
      resolve();
      void Promise.resolve().then(() => subscription.unsubscribe());
    }
    const onFailure = () => findFailure(client, options) && settle();
    listeners.add(onFailure);
    const subscription = watched.subscribe(({ complete }) => complete && settle());
  });
}
