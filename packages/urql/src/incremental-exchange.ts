import {
  type Exchange,
  type ExchangeInput,
  makeErrorResult,
  type Operation,
  type OperationResult,
} from "@urql/core";
import { filter, fromValue, merge, mergeMap, onPush, pipe, type Source, takeUntil } from "wonka";
import { createRequest, type FetchRequest } from "./request.ts";
import { fetchResults, type ResponseOptions } from "./response.ts";

/** The options of {@link incrementalExchange}. The URL, `fetch` and headers are the client's. */
export interface IncrementalOptions extends ResponseOptions {
  /** The Accept header. It wins over one in `fetchOptions`, which wins over the default. */
  accept?: string | undefined;
}

/**
 * Takes the place of `fetchExchange`, and reads `@defer` and `@stream` from any server.
 *
 * @param options - The same for all operations, or a function that is called for each request.
 */
export function incrementalExchange(
  options: IncrementalOptions | ((operation: Operation) => IncrementalOptions) = {},
): Exchange {
  function execute(operation: Operation, input: ExchangeInput): Source<OperationResult> {
    try {
      const chosen = typeof options === "function" ? options(operation) : options;
      const request = createRequest(operation, chosen.accept);
      input.dispatchDebug({
        type: "fetchRequest",
        message: "The request is being sent.",
        operation,
        data: request,
      });
      return pipe(
        fetchResults(operation, request, chosen),
        onPush((result) => reportResult(input, request, result)),
      );
    } catch (error) {
      // Thrown from here, it would reach whoever happened to be dispatching the client's queue.
      return fromValue(makeErrorResult(operation, error as Error));
    }
  }

  // The devtools show this function's name as the source of its events.
  return function incrementalExchange(input) {
    return (operations) => {
      const teardownOf = ({ key }: Operation) =>
        pipe(
          operations,
          filter((other) => other.kind === "teardown" && other.key === key),
        );
      const fetched = pipe(
        operations,
        filter(isFetched),
        mergeMap((operation) => pipe(execute(operation, input), takeUntil(teardownOf(operation)))),
      );
      const forwarded = pipe(
        operations,
        filter((operation) => !isFetched(operation)),
        input.forward,
      );
      return merge([fetched, forwarded]);
    };
  };
}

function isFetched({ kind, context }: Operation): boolean {
  return kind === "subscription" ? Boolean(context.fetchSubscriptions) : kind !== "teardown";
}

function reportResult(input: ExchangeInput, request: FetchRequest, result: OperationResult): void {
  const { operation, data, error } = result;
  if (error && (error.networkError || !data)) {
    input.dispatchDebug({
      type: "fetchError",
      message: "The request failed.",
      operation,
      data: { ...request, value: error },
    });
  } else {
    input.dispatchDebug({
      type: "fetchSuccess",
      message: "A result arrived.",
      operation,
      data: { ...request, value: result },
    });
  }
}
