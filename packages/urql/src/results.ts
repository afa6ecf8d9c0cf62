import { continues, isTransportError, type Result } from "@tranche/core";
import { CombinedError, makeOperation, type Operation, type OperationResult } from "@urql/core";
import { isSeries } from "./operation.ts";

type Translate = (snapshot: Result, response: Response | undefined) => OperationResult[];

/** Turns the snapshots of one operation into urql's results. */
export function createTranslator(operation: Operation): Translate {
  const series = isSeries(operation);
  // Each result of a live query is whole, and a cache must be free to treat it so.
  const isLive = series && operation.kind === "query";
  let previous: Result | undefined;
  let error: CombinedError | undefined;

  return (snapshot, response) => {
    if (snapshot === previous) return [];
    const { error: failure } = snapshot;
    const isRepeat = series && continues(previous, snapshot) && hasSameContent(previous!, snapshot);
    // A payload that only closes an event's fragments must not deliver that event a second time.
    if (isRepeat && snapshot.hasNext && !failure) return [];
    // Nor must a failure, though it keeps the pieces of a query's result.
    const news: Partial<Result> = isRepeat && failure ? { error: failure } : snapshot;
    if (failure || snapshot.errors !== previous?.errors) error = combineErrors(news, response);
    previous = snapshot;

    const { data, extensions } = news;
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
    const isLastEvent = operation.kind === "subscription" && !snapshot.hasNext && !isRepeat && data;
    return isLastEvent ? [{ ...result, hasNext: true }, result] : [result];
  };
}

function hasSameContent(a: Result, b: Result): boolean {
  return a.data === b.data && a.errors === b.errors && a.extensions === b.extensions;
}

function combineErrors(
  { errors = [], error: networkError }: Partial<Result>,
  response: Response | undefined,
): CombinedError | undefined {
  const fatal = isTransportError(networkError) && "errors" in networkError && networkError.errors;
  const graphQLErrors = [...errors, ...(fatal || [])];
  if (!networkError && graphQLErrors.length === 0) return undefined;
  const error = new CombinedError({ networkError, graphQLErrors, response });
  // urql's message would name only the network error, though the server's often say what caused it.
  if (networkError)
    for (const { message } of graphQLErrors) error.message += `\n[GraphQL] ${message}`;
  return error;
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
