import type { ExchangeInput, Operation, OperationResult } from "@urql/core";
import type { FetchRequest } from "./request.ts";

// urql reads it too, so every application defines it.
declare const process: { env: { NODE_ENV?: string } };

export type Devtools = ReturnType<typeof createDevtools>;

/**
 * Tells urql's devtools about one operation, with the events that `fetchExchange` uses. In production
 * urql discards these, so there this gives `undefined`, and a bundler leaves out the rest.
 */
export function createDevtools(input: ExchangeInput, operation: Operation) {
  if (process.env.NODE_ENV === "production") return undefined;
  /** Absent over `connect`, of which the devtools hear as little as of `subscriptionExchange`. */
  let request: FetchRequest | undefined;

  return {
    reportRequest(data: FetchRequest): void {
      input.dispatchDebug({
        type: "fetchRequest",
        message: "The request is being sent.",
        operation,
        data,
      });
      request = data;
    },

    reportResult(result: OperationResult): void {
      if (!request) return;
      const { data, error } = result;
      const failure = error?.networkError || !data ? error : undefined;
      input.dispatchDebug({
        type: failure ? "fetchError" : "fetchSuccess",
        message: failure ? "The request failed." : "A result arrived.",
        operation,
        data: { ...request, value: failure ?? result },
      });
    },
  };
}
