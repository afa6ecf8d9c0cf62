import { AbortedError } from "@tranche/core";
import {
  CombinedError,
  type Exchange,
  makeOperation,
  type Operation,
  type OperationResult,
} from "@urql/core";
import { map, pipe } from "wonka";

/** Marks a query with the policy that it passed with, so as to know it when a cache reruns it. */
const PASSED_AS = Symbol("tranche.passedAs");

/**
 * Goes before the cache. A response that is interrupted leaves its first pieces there, which the
 * cache would serve as finished, or as a stream that never goes on. This exchange sends such a
 * query to the network until it has been answered in full.
 */
export function unfinishedExchange(): Exchange {
  return ({ forward }) => {
    /** The queries of which the cache holds only a beginning, with the failure if there was one. */
    const unfinished = new Map<number, CombinedError | undefined>();
    /** The queries for which more is on its way. */
    const inFlight = new Set<number>();
    const isInterrupted = (key: number) => unfinished.has(key) && !inFlight.has(key);

    function onOperation(operation: Operation): Operation {
      const { kind, key, context } = operation;
      if (kind === "teardown") inFlight.delete(key);
      if (kind !== "query") return operation;

      // Graphcache reruns a query whenever another touches its data. If that counted as asking
      // again, two queries that keep failing would send each other to the network without end.
      const mayFetch = context.requestPolicy !== "cache-only" && !(PASSED_AS in context);
      const requestPolicy = mayFetch && isInterrupted(key) ? "network-only" : context.requestPolicy;
      if (requestPolicy === "network-only") inFlight.add(key);
      const marked = { ...context, requestPolicy, [PASSED_AS]: requestPolicy };
      return makeOperation(kind, operation, marked);
    }

    function onResult(result: OperationResult): OperationResult {
      const { kind, key, context } = result.operation;
      if (kind !== "query") return result;

      // `offlineExchange` keeps a failed request from us, and reads the cache in its place.
      const wasSent = PASSED_AS in context && context[PASSED_AS] !== "cache-only";
      if (wasSent && context.requestPolicy === "cache-only") inFlight.delete(key);

      const isCached = (context.meta?.cacheOutcome ?? "miss") !== "miss";
      if (isCached && isInterrupted(key)) {
        const error =
          unfinished.get(key) ?? new CombinedError({ networkError: new AbortedError() });
        return { ...result, error, hasNext: false };
      }
      // Until the next attempt answers, the cache still takes the old beginning for the whole.
      if (isCached && unfinished.has(key) && !result.hasNext) return { ...result, stale: true };

      if (result.hasNext) {
        inFlight.add(key);
        unfinished.set(key, undefined);
      } else if (!isCached) {
        inFlight.delete(key);
        // A result without data leaves the cache as it was.
        if (result.data && result.error?.networkError) unfinished.set(key, result.error);
        else if (result.data) unfinished.delete(key);
      }
      return result;
    }

    return (operations) => pipe(operations, map(onOperation), forward, map(onResult));
  };
}
