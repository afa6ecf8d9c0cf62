// What the link needs to know of the watchers that an operation is for.

import type { ObservableQuery, Operation } from "@apollo/client/core";
import { equal } from "@wry/equality";
import { ledgerOf } from "./cache/ledger.ts";
import { covers } from "./fill.ts";
import type { Fields } from "./values.ts";

/** `NetworkStatus.fetchMore`, and `.loading`, `.refetch` and `.poll`. */
const FETCH_MORE = 3;
const RELOADING = [1, 4, 6];

/** What a watcher has on show now. That grows while an earlier response is open. */
export type Shown = () => Fields;

const watchersOf = ({ client, operationName }: Operation) =>
  [...client.getObservableQueries()].filter(({ queryName }) => queryName === operationName);

/** Whether a watcher shows data that the cache does not have. */
function showsMore({ client }: Operation, watcher: ObservableQuery): boolean {
  const { query, variables, options } = watcher;
  const shown = watcher.getCurrentResult().data as Fields | undefined;
  if (!shown || options.fetchPolicy === "no-cache") return !!shown;
  const read = { query, variables, optimistic: true, returnPartialData: true };
  return !covers(ledgerOf(client.cache)?.original.read(read), shown);
}

/** What is unusual about an operation that may be a `fetchMore`. */
export function describePaging(operation: Operation) {
  const pagers = watchersOf(operation).filter(
    (watcher) => (watcher.getCurrentResult().networkStatus as number) === FETCH_MORE,
  );
  return {
    isUncached: pagers.some(({ options }) => options.fetchPolicy === "no-cache"),
    /** A watcher with an error still shows the rows that a failed response has taken back. */
    followsLostRows: pagers.some(
      (each) => each.getCurrentResult().error && showsMore(operation, each),
    ),
  };
}

/**
 * Calls `send` with what a watcher that is loading again has on show, if the cache cannot keep that
 * there: the watcher uses no cache, or its data was evicted. The new response must then catch up first.
 */
export function whenShownIsKnown(operation: Operation, send: (shown?: Shown) => void): void {
  const watchers = watchersOf(operation).filter(
    (watcher) => equal(watcher.variables, operation.variables) && showsMore(operation, watcher),
  );
  if (watchers.length === 0) return send();

  // A watcher whose variables have just changed still has its old result, until the link returns.
  void Promise.resolve().then(() => {
    const reloading = watchers.find((watcher) => {
      const { data, dataState, networkStatus } = watcher.getCurrentResult();
      return data && dataState !== "partial" && RELOADING.includes(networkStatus);
    });
    send(reloading && (() => reloading.getCurrentResult().data ?? {}));
  });
}
