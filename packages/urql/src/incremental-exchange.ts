import { type Exchange, makeErrorResult, type Operation, type OperationResult } from "@urql/core";
import {
  empty,
  filter,
  fromValue,
  makeSubject,
  merge,
  mergeMap,
  pipe,
  type Source,
  takeUntil,
} from "wonka";
import { createDevtools } from "./devtools.ts";
import { execute } from "./execute.ts";
import { mayUseHttp } from "./operation.ts";
import type { IncrementalOptions } from "./options.ts";

/**
 * Takes the place of `fetchExchange`, and reads `@defer` and `@stream` in all three dialects.
 *
 * @param options - The same for all operations, or a function that is called for each operation.
 */
export function incrementalExchange(
  options: IncrementalOptions | ((operation: Operation) => IncrementalOptions) = {},
): Exchange {
  // The devtools show this function's name as the source of its events.
  return function incrementalExchange(input) {
    /** Subscriptions that neither `connect` nor HTTP takes. They are for the next exchange. */
    const declined = makeSubject<Operation>();

    function handle(operation: Operation): Source<OperationResult> {
      try {
        const chosen = typeof options === "function" ? options(operation) : options;
        const decline = () => declined.next(operation);
        if (chosen.connect || mayUseHttp(operation)) {
          return execute(operation, chosen, createDevtools(input, operation), decline);
        }
        decline();
        return empty;
      } catch (error) {
        // Thrown from here, it would reach whoever happened to be dispatching the client's queue.
        return fromValue(makeErrorResult(operation, error as Error));
      }
    }

    return (operations) => {
      const teardowns = pipe(
        operations,
        filter(({ kind }) => kind === "teardown"),
      );
      const teardownOf = ({ key }: Operation) =>
        pipe(
          teardowns,
          filter((teardown) => teardown.key === key),
        );
      const handled = pipe(
        operations,
        filter(({ kind }) => kind !== "teardown"),
        mergeMap((operation) => pipe(handle(operation), takeUntil(teardownOf(operation)))),
      );
      return merge([handled, input.forward(merge([teardowns, declined.source]))]);
    };
  };
}
