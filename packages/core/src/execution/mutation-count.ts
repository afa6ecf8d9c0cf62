let count = 0;

/**
 * How many payloads the mutations of `executeQuery` have received. A query that was sent while this
 * was lower may hold data from before a mutation.
 */
export const countMutationPayloads = (): number => count;

/** An `onPayload` for a mutation, which counts each payload and passes it on. */
export const counting =
  (onPayload: ((payload: unknown) => void) | undefined) =>
  (payload: unknown): void => (count++, onPayload?.(payload));
