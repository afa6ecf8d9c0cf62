import { type Client, makeOperation, type Operation } from "@urql/core";

/** How many reruns in a row {@link admitNext} has asked for. */
const RERUNS = Symbol("tranche.reruns");

export const rerunsOf = ({ context }: Operation) => (context as { [RERUNS]?: number })[RERUNS] ?? 0;

/** The context that ends a row of such reruns. */
export const NO_RERUNS = { [RERUNS]: 0 };

/**
 * The client drops an operation while a response to it is open, and with it a refetch or an
 * invalidation. Asked for a rerun that it would drop, it passes on the next operation instead.
 *
 * @param reruns - If the operation that just came was such a rerun after all, how many there were.
 */
export function admitNext(client: Client, operation: Operation, reruns = 0): void {
  // `@urql/core` 5.0 drops no rerun, and counts each as a request unless it is a mutation.
  const kind = reruns < 2 ? "query" : "mutation";
  const context = { requestPolicy: "cache-first", [RERUNS]: reruns + 1 } as const;
  client.reexecuteOperation(makeOperation(kind, operation, context));
}
