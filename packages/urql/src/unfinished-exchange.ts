import {
  AbortedError,
  isTransportError,
  TransportError,
  type TransportErrorCode,
} from "@tranche/core";
import { CombinedError, type Exchange, type Operation, type OperationResult } from "@urql/core";
import { map, pipe } from "wonka";
import { REPLACEMENTS, type Replacements, withoutLeftovers } from "./leftovers.ts";

/** Marks a query with the policy that it passed with, so as to know it when a cache reruns it. */
const PASSED_AS = Symbol("tranche.passedAs");

/**
 * Goes before the cache. A response that is interrupted leaves its first pieces there, which the
 * cache would serve as finished, or as a stream that never goes on. This exchange sends such a
 * query to the network until it has been answered in full. After a retry, it keeps what Graphcache
 * has left of the cut response out of the new one's results.
 */
export function unfinishedExchange(): Exchange {
  return ({ forward }) => {
    /** The queries of which the cache holds only a beginning, and why. */
    const unfinished = new Map<number, TransportErrorCode>();
    /** A failure holds its partial result and its response, so it is kept only while it is watched. */
    const failures = new Map<number, CombinedError>();
    /** The queries for which more is on its way. */
    const inFlight = new Set<number>();
    const replacements: Replacements = new Map();
    const isInterrupted = (key: number) => unfinished.has(key) && !inFlight.has(key);

    function onOperation(operation: Operation): Operation {
      const { kind, key, context } = operation;
      if (kind === "teardown") {
        inFlight.delete(key);
        failures.delete(key);
        replacements.delete(key);
      }
      if (kind !== "query") return operation;

      // Graphcache reruns a query whenever another touches its data. If that counted as asking
      // again, two queries that keep failing would send each other to the network without end.
      const mayFetch = context.requestPolicy !== "cache-only" && !(PASSED_AS in context);
      const requestPolicy = mayFetch && isInterrupted(key) ? "network-only" : context.requestPolicy;
      if (requestPolicy === "network-only") inFlight.add(key);
      const marks = { [PASSED_AS]: requestPolicy, [REPLACEMENTS]: replacements };
      return { ...operation, context: { ...context, requestPolicy, ...marks } };
    }

    function recordEnding(key: number, error: CombinedError | undefined): void {
      const failure = error?.networkError;
      if (failure) {
        unfinished.set(key, isTransportError(failure) ? failure.code : "ABORTED");
        failures.set(key, error);
      } else {
        unfinished.delete(key);
        failures.delete(key);
      }
    }

    function onResult(result: OperationResult): OperationResult {
      const { kind, key, context } = result.operation;
      if (kind !== "query") return result;

      // `offlineExchange` keeps a failed request from us, and reads the cache in its place.
      const wasSent = PASSED_AS in context && context[PASSED_AS] !== "cache-only";
      if (wasSent && context.requestPolicy === "cache-only") inFlight.delete(key);

      const isCached = (context.meta?.cacheOutcome ?? "miss") !== "miss";
      if (isCached && isInterrupted(key)) {
        const error = failures.get(key) ?? explainCached(result, unfinished.get(key)!);
        return { ...result, error, hasNext: false };
      }
      // Until the next attempt answers, the cache still takes the old beginning for the whole.
      if (isCached && unfinished.has(key) && !result.hasNext) return { ...result, stale: true };

      if (result.hasNext) {
        inFlight.add(key);
        unfinished.set(key, "ABORTED");
        failures.delete(key);
      } else if (!isCached) {
        inFlight.delete(key);
        // A result without data leaves the cache as it was.
        if (result.data) recordEnding(key, result.error);
      }
      return result;
    }

    function dropLeftovers(result: OperationResult): OperationResult {
      const { key } = result.operation;
      const received = replacements.get(key);
      if (!replacements.delete(key)) return result;
      return { ...result, data: withoutLeftovers(result.data, received) };
    }

    return (operations) =>
      pipe(
        operations,
        map(onOperation),
        forward,
        map((result) => onResult(dropLeftovers(result))),
      );
  };
}

/** The error for a cached beginning. The document cache stores the original, and Graphcache none. */
function explainCached({ error }: OperationResult, code: TransportErrorCode): CombinedError {
  if (error?.networkError) return error;
  const message = "The cache holds only the beginning of this response. Ask the network again.";
  const networkError =
    code === "ABORTED" ? new AbortedError() : new TransportError("TransportError", code, message);
  return new CombinedError({ networkError, graphQLErrors: error?.graphQLErrors });
}
