import type { QueryClient, QueryKey } from "@tanstack/query-core";
import { createPlan, type ExecuteOptions, executeQuery, type Result } from "@tranche/core";
import { type CachedQuery, guardOf } from "./guard.ts";

/** The results that were written to a cache while more was to come. */
export const interimResults = new WeakSet<object>();

/** The query function: writes each result to the cache as it arrives, and returns the last. */
export async function fetchInParts(
  options: ExecuteOptions,
  client: QueryClient,
  queryKey: QueryKey,
): Promise<Result> {
  if (createPlan(options.query ?? "", options)?.operationType === "mutation") {
    throw new TypeError("incrementalQuery would repeat a mutation. Use executeQuery.");
  }
  const query = client.getQueryCache().find({ queryKey }) as unknown as CachedQuery;
  const guard = guardOf(client, query);
  // It rejects on cancellation. Reading the context's `signal` instead would have TanStack cancel
  // the moment that the last observer leaves, even if StrictMode is about to bring it back.
  const fetching = query.promise;
  const isCancelled = () => query.promise !== fetching || query.state.fetchStatus === "idle";
  guard.isBehind = true;
  query.setState({ isInvalidated: true });

  for (;;) {
    const replaces = query.state.data;
    const execution = executeQuery({ ...options, replaces });
    let isOvertaken = false;
    let showsAtEnd: boolean | undefined;

    function overtake(): void {
      // Only the first response is dropped. The next runs on unseen, so that a burst costs two.
      if (!guard.isAskingAgain) execution.abort();
      guard.isAskingAgain = isOvertaken = true;
    }
    guard.overtake = overtake;
    fetching?.catch(() => {
      guard.isAskingAgain = false;
      execution.abort();
    });

    execution.subscribe(() => {
      const snapshot = execution.getSnapshot();
      // After a failure, `partial` says which fragments will not come.
      const result = snapshot.error ? snapshot.error.partial : snapshot;
      const isNews = result?.hasNext && result.data && result !== replaces;
      if (!isNews || isOvertaken || snapshot.error?.code === "ABORTED" || isCancelled()) return;
      if ((showsAtEnd ??= hasMoved(replaces?.data, result.data))) return;
      const interim = toPlain(result);
      interimResults.add(interim);
      guard.write(interim);
    });

    try {
      const last = await execution.final();
      if (!isOvertaken) {
        guard.isAskingAgain = guard.isBehind = false;
        return toPlain(last);
      }
    } catch (error) {
      if (!isOvertaken) throw error;
    } finally {
      if (guard.overtake === overtake) guard.overtake = undefined;
    }

    // An answer now would undo an optimistic update, and waiting here could deadlock a mutation
    // that awaits this query. So the fetch ends with what is on show, and the guard begins another.
    const { data } = query.state;
    if (isCancelled()) return data!;
    if (data && client.isMutating()) {
      fetching?.then(guard.fetchAfterMutations, () => {});
      return data;
    }
  }
}

/** A result whose `fragments` survives a spread and JSON. The list is still made only when read. */
function toPlain(result: Result): Result {
  return {
    ...result,
    get fragments() {
      return result.fragments;
    },
  };
}

/**
 * Whether some place holds an object with another `id` than before. Core catches up place by place,
 * so a row that has moved down, or that the app has added to half a list, could vanish for a while.
 */
function hasMoved(before: unknown, after: unknown): boolean {
  if (before === after || !before || !after || typeof before !== "object") return false;
  return Object.entries(before).some(([key, value]) => {
    const now = (after as Record<string, unknown>)[key];
    return key === "id" ? now !== value : hasMoved(value, now);
  });
}
