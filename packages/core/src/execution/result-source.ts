import type { Result } from "../result/result.ts";

/**
 * What a payload did to a result. A `patch` may be merged with those after it. A `step` is a patch
 * under `coalesce: false`, and an `event` belongs to a subscription: each of those is a result of
 * its own, which no consumer may miss.
 */
export type Change = "patch" | "step" | "event";

/**
 * What the publisher gets its results from: a reading of a server, or a hand-over. Changes flow
 * forward to the sink; only `stop` and `setConsumerBusy` flow back.
 */
export interface ResultSource {
  /** Begins to read. The sink hears of exactly one ending. */
  start: (sink: ResultSink) => void;
  /** Closes the connection, and fails the sink with this error, unless it has had its ending. */
  stop: (error?: unknown) => void;
  /** The result so far. Taking it forces later changes to copy, so it is taken only when needed. */
  snapshot: () => Result;
  /** After a failure: the result so far, in which whatever was pending has failed. */
  cut: () => Result;
  /** A result that consumers already have from an earlier operation, and so are not given again. */
  readonly replaces?: Result | undefined;
  /** How many list items and object keys snapshots have forced the store to copy since the last call. */
  takeCopiedEntries?: () => number;
  /** While a consumer works on a result, the idle timeout does not run. */
  setConsumerBusy?: (isBusy: boolean) => void;
}

/** Hears from a {@link ResultSource}. */
export interface ResultSink {
  /** The snapshot has changed. If no payload is named as the cause, it counts as one like the last. */
  update: (change?: Change) => void;
  /** Publishes the changes that are waiting for their turn. */
  flush: () => void;
  /** Forgets the changes that are waiting: they are stale, or the last result will hold them. */
  retract: () => void;
  complete: (last: Result) => void;
  fail: (error: unknown) => void;
  /** If consumers have fallen behind, a promise to wait for before the next change. */
  backpressure: () => Promise<void> | undefined;
}
