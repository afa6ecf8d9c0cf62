// What the link needs to know of the watchers that an operation is for.

import type { ObservableQuery, Operation } from "@apollo/client/core";
import { equal } from "@wry/equality";
import { ledgerOf } from "./cache/ledger.ts";
import { covers } from "./fill.ts";
import type { Job } from "./send.ts";
import type { Ticket } from "./tickets.ts";
import type { Fields } from "./values.ts";

/** `NetworkStatus.fetchMore`, and `.loading`, `.refetch` and `.poll`. */
const FETCH_MORE = 3;
const RELOADING = [1, 4, 6];

/** What a watcher has on show now. That grows while an earlier response is open. */
export type Shown = () => Fields;

/** For each watcher: the last request that had to catch up with it. */
const reloads = new WeakMap<ObservableQuery, Ticket>();

function isCatchingUp(watcher: ObservableQuery): boolean {
  const ticket = reloads.get(watcher);
  return !!ticket && !ticket.isOver && !ticket.writer?.response?.options;
}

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
  const paging = watchersOf(operation).filter(
    (watcher) => (watcher.getCurrentResult().networkStatus as number) === FETCH_MORE,
  );
  // A page has its watcher's variables but for a few, so another list's watcher shares fewer.
  const countShared = ({ variables }: ObservableQuery) =>
    Object.keys(variables).filter((name) => equal(variables[name], operation.variables[name]))
      .length;
  const most = Math.max(...paging.map(countShared));
  const pagers = paging.filter((watcher) => countShared(watcher) === most);
  return {
    isUncached: pagers.some(({ options }) => options.fetchPolicy === "no-cache"),
    /** A watcher still shows the rows that a failed response took back, or that were evicted. */
    followsLostRows: pagers.some(
      (each) => (each.getCurrentResult().error || isCatchingUp(each)) && showsMore(operation, each),
    ),
  };
}

/**
 * Calls `send` with what a watcher that is loading again has on show, if the cache cannot keep that
 * there: the watcher uses no cache, or its data was evicted. The new response must then catch up first.
 */
export function whenShownIsKnown({ operation, ticket }: Job, send: (shown?: Shown) => void): void {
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
    if (reloading) reloads.set(reloading, ticket);
    send(reloading && (() => reloading.getCurrentResult().data ?? {}));
  });
}
