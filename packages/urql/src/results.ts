import type { ProtocolError, Result, TransportError } from "@tranche/core";
import { CombinedError, makeOperation, type Operation, type OperationResult } from "@urql/core";
import { isSeries } from "./operation.ts";

type Translate = (snapshot: Result, response: Response | undefined) => OperationResult[];

/** Turns the snapshots of one request into urql's results. */
export function createTranslator(operation: Operation): Translate {
  const series = isSeries(operation);
  let previous: Result | undefined;
  let error: CombinedError | undefined;

  return (snapshot, response) => {
    const { error: failure } = snapshot;
    // A failure keeps the pieces of a result, but must not deliver an event a second time.
    const isSame = snapshot.data === previous?.data && snapshot.errors === previous?.errors;
    const news: Partial<Result> = series && failure && isSame ? {} : snapshot;
    const { data, errors = [], extensions } = news;

    if (failure || errors !== previous?.errors) {
      const graphQLErrors = [...errors, ...(isProtocolError(failure) ? failure.errors : [])];
      error =
        failure || graphQLErrors.length > 0
          ? new CombinedError({ networkError: failure, graphQLErrors, response })
          : undefined;
    }
    previous = snapshot;

    // Each result of a live query is whole, and a cache must be free to treat it so.
    const isLive = series && operation.kind === "query";
    const hasNext = snapshot.hasNext && !failure && !isLive;
    const result = {
      operation: hasNext && !series && !error ? withoutRetryCount(operation) : operation,
      data,
      error,
      extensions,
      hasNext,
      stale: false,
    };
    // In urql every event has `hasNext`, even one that arrives together with the end.
    const isLastEvent = operation.kind === "subscription" && !snapshot.hasNext && !isSame && data;
    return isLastEvent ? [{ ...result, hasNext: true }, result] : [result];
  };
}

function isProtocolError(error: TransportError | undefined): error is ProtocolError {
  return error?.code === "PROTOCOL";
}

/**
 * `retryExchange` resets the count that it finds on any result without an error. If the first piece
 * of a response showed it the count, one that always breaks later would be retried for ever.
 */
function withoutRetryCount(operation: Operation): Operation {
  return operation.context.retry
    ? makeOperation(operation.kind, operation, { retry: undefined })
    : operation;
}
