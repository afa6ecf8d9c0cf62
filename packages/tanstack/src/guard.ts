import type { Query, QueryClient } from "@tanstack/query-core";
import type { Result } from "@tranche/core";

export type CachedQuery = Query<Result>;

/** Keeps one cached query stale while it is unfinished, and tells its fetch what the app does. */
export interface Guard {
  /** Set while a response is open. The app has written to the query, or has invalidated it. */
  overtake?: (() => void) | undefined;
  /** Whether the latest request was made because its forerunner was overtaken. */
  isAskingAgain?: boolean;
  /** From the start of a fetch until a response has ended without being overtaken. */
  isBehind?: boolean;
  /** Writes a result of the open response. */
  write(result: Result): void;
  /** The query's data has been set, by `write` or by the app. */
  onSetData(): void;
  /** Fetches the query once no mutation is pending, if it is stale and watched by then. */
  readonly fetchAfterMutations: () => Promise<void>;
}

const guards = new WeakMap<object, Guard>();
const watchedCaches = new WeakSet<object>();

const isUnfinished = (result: Result | undefined) =>
  result?.hasNext || result?.fragments?.some(({ state }) => state !== "done");

/** A saved cache keeps no options, and the key may be the app's own, so only the shape can tell. */
const isResult = (data: Result | undefined) =>
  data?.hasNext !== undefined && [data.errors, data.fragments].every(Array.isArray);

/**
 * Keeps the unfinished results of this client stale. Its first incremental fetch does so too, so call
 * this only for a client that is restored from a saved cache, before it is restored.
 */
export function guardUnfinished(client: { getQueryCache(): object }): void {
  const cache = (client as QueryClient).getQueryCache();
  if (watchedCaches.has(cache)) return;
  watchedCaches.add(cache);
  cache.subscribe((event) => {
    const { query, type } = event;
    if (!guards.has(query) && !isResult(query.state.data)) return;
    const guard = guardOf(client as QueryClient, query);
    if (type === "updated" && (event.action as { manual?: true }).manual) guard.onSetData();
    else if (type === "observerAdded") void fetchIfSkipped(query, guard);
    else if (type === "observerRemoved") void cancelIfLeft(query);
  });
}

export function guardOf(client: QueryClient, query: CachedQuery): Guard {
  guardUnfinished(client);
  if (!guards.has(query)) guards.set(query, createGuard(client, query));
  return guards.get(query)!;
}

function createGuard(client: QueryClient, query: CachedQuery): Guard {
  const invalidate = query.invalidate.bind(query);
  const isStaleByTime = query.isStaleByTime.bind(query);
  let { state } = query;
  let isWriting = false;

  async function fetchAfterMutations(): Promise<void> {
    await new Promise<void>((resolve) => {
      const check = () => client.isMutating() || (unsubscribe(), resolve());
      const unsubscribe = client.getMutationCache().subscribe(check);
      check();
    });
    // A failure is kept in the query's state.
    if (state.isInvalidated && query.isActive()) query.fetch().catch(() => {});
  }

  const guard: Guard = {
    write(result) {
      isWriting = true;
      query.setData(result, { manual: true });
      isWriting = false;
    },

    onSetData() {
      if (isWriting) return;
      // An edit that no response is filling in, as after `cancelQueries`, needs the rest too.
      if (guard.overtake) guard.overtake();
      else if (state.isInvalidated) void fetchAfterMutations();
    },
    fetchAfterMutations,
  };

  // The mark is made as the state is set. A listener would be too late for a persister that listens first.
  function setState(next: typeof state): void {
    state = guard.isBehind || isUnfinished(next.data) ? { ...next, isInvalidated: true } : next;
  }
  setState(state);
  Object.defineProperty(query, "state", { get: () => state, set: setState });
  // The cache has no event for the invalidation of a query that is marked already, as a half is.
  query.invalidate = () => (invalidate(), guard.overtake?.());
  // A `staleTime` of "static" would ignore the mark.
  query.isStaleByTime = (staleTime) => isUnfinished(state.data) || isStaleByTime(staleTime);
  return guard;
}

/** Fetches half a result for a new observer that has not, as with `refetchOnMount: false`. */
async function fetchIfSkipped(query: CachedQuery, guard: Guard): Promise<void> {
  await Promise.resolve();
  const { data, fetchStatus } = query.state;
  if (fetchStatus === "idle" && isUnfinished(data)) await guard.fetchAfterMutations();
}

/** Closes the response of a query whose last observer has left, unless one comes straight back. */
async function cancelIfLeft(query: CachedQuery): Promise<void> {
  await Promise.resolve();
  if (query.getObserversCount() === 0) await query.cancel({ revert: true });
}
