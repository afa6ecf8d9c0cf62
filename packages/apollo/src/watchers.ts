// What the link needs to know of the watchers that an operation is for.

import type { Operation } from "@apollo/client/core";
import { createResult, type Result } from "@tranche/core";
import { equal } from "@wry/equality";
import { ledgerOf } from "./cache/ledger.ts";
import { fillFields } from "./fill.ts";
import type { Fields } from "./values.ts";

/** `NetworkStatus.fetchMore`, and `.loading`, `.refetch` and `.poll`. */
const FETCH_MORE = 3;
const RELOADING = [1, 4, 6];

const watchersOf = ({ client, operationName }: Operation) =>
  [...client.getObservableQueries()].filter(({ queryName }) => queryName === operationName);

/** Whether the operation may be the `fetchMore` of a `no-cache` query. */
export function isPagingUncached(operation: Operation): boolean {
  return watchersOf(operation).some(
    (watcher) =>
      watcher.options.fetchPolicy === "no-cache" &&
      (watcher.getCurrentResult().networkStatus as number) === FETCH_MORE,
  );
}

/**
 * Calls `send` with what a watcher that is loading again has on show, if the cache cannot keep that
 * there: the watcher uses no cache, or its data was evicted. The new response must then catch up first.
 */
export function whenShownIsKnown(operation: Operation, send: (shown?: Result) => void): void {
  const { cache } = operation.client;
  const watchers = watchersOf(operation).filter((watcher) => {
    const { query, variables, options } = watcher;
    const shown = equal(variables, operation.variables) && watcher.getCurrentResult().data;
    if (!shown || options.fetchPolicy === "no-cache") return shown;
    const read = { query, variables, optimistic: true, returnPartialData: true };
    const cached = ledgerOf(cache)?.original.read(read);
    return !cached || fillFields(cached, shown as Fields, () => true) !== cached;
  });
  if (watchers.length === 0) return send();

  // A watcher whose variables have just changed still has its old result, until the link returns.
  void Promise.resolve().then(() => {
    const { data } =
      watchers
        .map((watcher) => watcher.getCurrentResult())
        .find((each) => each.dataState !== "partial" && RELOADING.includes(each.networkStatus)) ??
      {};
    send(
      data ? createResult({ data, errors: [], hasNext: true }, { log: [], length: 0 }) : undefined,
    );
  });
}
