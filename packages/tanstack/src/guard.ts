import type { Query, QueryClient, QueryObserverOptions } from "@tanstack/query-core";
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
  /** Marks the query stale if it needs to be. `isManual` says that its data has just been set. */
  onUpdate(isManual: boolean): void;
  /** Fetches the query once no mutation is pending, if it is stale and watched by then. */
  readonly fetchAfterMutations: () => Promise<void>;
}

const guards = new WeakMap<object, Guard>();
const watchedCaches = new WeakSet<object>();

const isUnfinished = (result: Result | undefined) =>
  result?.hasNext || result?.fragments?.some(({ state }) => state !== "done");

export function guardOf(client: QueryClient, query: CachedQuery): Guard {
  const cache = client.getQueryCache();
  if (!watchedCaches.has(cache)) {
    watchedCaches.add(cache);
    cache.subscribe((event) => {
      const guard = guards.get(event.query);
      if (event.type === "updated") guard?.onUpdate(!!(event.action as { manual?: true }).manual);
      else if (guard && event.type === "observerRemoved") void cancelIfLeft(event.query);
    });
  }
  if (!guards.has(query)) guards.set(query, createGuard(client, query));
  return guards.get(query)!;
}

function createGuard(client: QueryClient, query: CachedQuery): Guard {
  const markStale = query.invalidate.bind(query);
  let isWriting = false;

  // The cache has no event for the invalidation of a query that is marked already, as a half is.
  query.invalidate = () => {
    markStale();
    guard.overtake?.();
  };

  async function fetchAfterMutations(): Promise<void> {
    await new Promise<void>((resolve) => {
      const check = () => client.isMutating() || (unsubscribe(), resolve());
      const unsubscribe = client.getMutationCache().subscribe(check);
      check();
    });
    // A failure is kept in the query's state.
    if (query.state.isInvalidated && query.isActive()) query.fetch().catch(() => {});
  }

  const guard: Guard = {
    write(result) {
      isWriting = true;
      query.setData(result, { manual: true });
      isWriting = false;
    },

    onUpdate(isManual) {
      const needsFetch = guard.isBehind || isUnfinished(query.state.data);
      if (needsFetch) markStale();
      if (!isManual || isWriting) return;
      // An edit that no response is filling in, as after `cancelQueries`, needs the rest too.
      if (guard.overtake) guard.overtake();
      else if (needsFetch) void fetchAfterMutations();
    },
    fetchAfterMutations,
  };
  return guard;
}

/** Closes the response of a query whose last observer has left, unless one comes straight back. */
async function cancelIfLeft(query: CachedQuery): Promise<void> {
  await Promise.resolve();
  if (query.getObserversCount() > 0) return;
  void query.cancel({ revert: true });
  // With these options, the next reader would not fetch a stale query.
  const { staleTime, refetchOnMount } = query.options as QueryObserverOptions;
  const keepsStale = staleTime === "static" || refetchOnMount === false;
  if (keepsStale && isUnfinished(query.state.data)) query.reset();
}
