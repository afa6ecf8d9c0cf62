import { continues, type Result } from "@tranche/core";
import type { OperationResult } from "@urql/core";
import type { Guard, Send } from "./guard.ts";

/**
 * Sends a subscription's results so that the cache gets each event once, and its updater runs once.
 * The subscriber still gets every piece of an event that has deferred fields.
 */
export function sendEventsOnce(guard: Guard, send: Send) {
  /** The latest piece of an event that the cache has not had. */
  let piece: { snapshot: Result; result: OperationResult } | undefined;

  return (snapshot: Result, results: readonly OperationResult[]): void => {
    const { hasNext, error, fragments } = snapshot;
    const isPiece = hasNext && !error && fragments.some(({ state }) => state === "pending");
    if (isPiece && results.length === 0) return;

    // If no result completes that event, the cache gets it as it stands.
    const earlier = piece;
    piece = undefined;
    if (earlier && (error || results.length === 0 || !continues(earlier.snapshot, snapshot))) {
      guard.capture(earlier.result.operation.key, () => send(earlier.result));
    }
    for (const result of results) {
      if (isPiece) guard.emit((piece = { snapshot, result }).result);
      else send(result);
    }
  };
}
