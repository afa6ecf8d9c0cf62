import type { Delivery } from "../feed/delivery.ts";
import type { ErrorIndex } from "../feed/error-index.ts";
import type { Sink } from "../feed/payloads.ts";
import { createBatch } from "./batch.ts";
import { type Normalizer, probe } from "./internals.ts";
import { createPlaceholders } from "./placeholders.ts";

/**
 * Writes deliveries straight to the store, which takes linear time and allows null items. Relay's
 * executor does not learn of such writes, so after the first the writer makes them all.
 */
export function createBulkWriter(sink: Sink, errors: ErrorIndex) {
  /** What Relay's executor has been given. */
  const history: Delivery[][] = [];
  let hasProbed = false;
  let normalizer: Normalizer | undefined;
  let placeholders: ReturnType<typeof createPlaceholders> | undefined;

  function takeOver(): void {
    if (!hasProbed) sink.next(probe((answer) => (normalizer = answer)));
    hasProbed = true;
    if (!normalizer) return;
    placeholders = createPlaceholders(normalizer, errors);
    // The store has all this already, and may have been edited since.
    const discarded = createBatch();
    for (const delivery of history.splice(0).flat()) placeholders.place(delivery, discarded);
  }

  return {
    /** Returns false if it leaves the deliveries to be sent as ordinary payloads. */
    write(deliveries: Delivery[], isNeeded: boolean, isRetry: boolean): boolean {
      if (isNeeded && !placeholders) takeOver();
      if (!placeholders) {
        history.push(deliveries);
        return false;
      }
      const batch = createBatch();
      for (const delivery of deliveries) placeholders.place(delivery, batch);
      batch.send(sink, isRetry);
      return true;
    },
  };
}
