import type { GraphQLResponse, PayloadData } from "relay-runtime";
import type { Delivery } from "../feed/delivery.ts";
import type { ErrorIndex } from "../feed/error-index.ts";
import { type Batch, createBatch } from "./batch.ts";
import { type Channel, emptyPayload } from "./channel.ts";
import type { Arrival } from "./history.ts";
import { applyHandlers, type Updater } from "./internals.ts";
import { prepareUndo } from "./pages.ts";
import { createPlaceholders } from "./placeholders.ts";

export interface WriterOptions {
  readonly arrival: Arrival;
  /** Whether this response replaces one that the store has a part of. */
  readonly isRetry: boolean;
}

/** Takes one response's deliveries to the store: as Relay's own payloads, or in bulk. */
export function createWriter(channel: Channel, errorIndex: ErrorIndex, options: WriterOptions) {
  const { arrival, isRetry } = options;
  let placeholders: ReturnType<typeof createPlaceholders> | undefined;
  let hasRoot = false;
  /** Relay's executor does not learn of bulk writes, so after the first they make all the rest. */
  let isInBulk = false;

  function toBatch(deliveries: readonly Delivery[], isWhole = false): Batch {
    if (!placeholders) channel.tracker()!.arrive(arrival, isRetry);
    placeholders ??= createPlaceholders(channel.port()!, errorIndex);
    return placeholders.toBatch(deliveries, isWhole);
  }

  return {
    /** Sends deliveries as a payload in Relay's own format. The end of a list needs none. */
    send(payload: GraphQLResponse | undefined, deliveries: Delivery[]): void {
      const build = () => toBatch(deliveries);
      hasRoot = true;
      if (!payload) channel.note(build);
      else if (deliveries[0]!.label === undefined) channel.sendRoot(payload, build);
      else channel.send(payload, () => channel.tracker()!.expect(build()));
    },

    /** Returns false if it leaves the deliveries to be sent as payloads. */
    writeInBulk(deliveries: Delivery[], isNeeded: boolean, notice: () => GraphQLResponse): boolean {
      const isPossible = channel.canWriteInBulk() && (hasRoot || isRetry);
      isInBulk ||= isPossible && (isNeeded || channel.isDelayed());
      if (!isInBulk) return false;

      let batch: Batch | undefined;
      const build = () => (batch ??= toBatch(deliveries));
      let undos: (Updater | undefined)[] = [];
      if (!hasRoot) {
        // The earlier pages are read in a commit of their own, because the next overwrites them.
        const update: Updater = (store) =>
          (undos = [...build().handlers.values()].map((one) => prepareUndo(one, store)));
        channel.commit({ build: createBatch, update });
      }
      const isAnswer = !hasRoot && arrival.since === arrival.stamp;
      hasRoot = true;
      channel.commit({
        build,
        update(store, { handlers }) {
          for (const undo of undos) undo?.(store);
          applyHandlers([...handlers.values()], store);
        },
        notice: notice(),
        isAnswer,
      });
      return true;
    },

    /** Ends the suspense of fragments that have failed, and leaves them and failed streams marked. */
    fail(failures: Delivery[]): void {
      const due = channel.tracker()?.takeDueFailures() ?? [];
      if (failures.length + due.length === 0) return;
      function build(): Batch {
        const batch = toBatch(failures);
        for (const failure of due) batch.failed.push(failure);
        return batch;
      }
      if (channel.canCommit()) channel.commit({ build, notice: emptyPayload() });
      else channel.note(build);
    },

    /** Sends a whole result as one payload. */
    sendWhole(payload: GraphQLResponse, data: PayloadData | undefined): void {
      if (!data || !hasRoot) return channel.send(payload);
      channel.sendRoot(payload, () => toBatch([{ label: undefined, path: [], data }], true));
    },

    sendLast: (payload: GraphQLResponse, isFinal: boolean): void =>
      channel.send(payload, () => isFinal && channel.tracker()!.finish()),
  };
}
