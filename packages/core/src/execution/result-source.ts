import type { Result } from "../result/result.ts";

/**
 * What an `Execution` gets its results from: one attempt at an operation, a series of attempts, or
 * a hand-over. News flows forward to the sink; only `stop` and `setConsumerBusy` flow back.
 */
export interface ResultSource {
  /** Begins to read. The sink hears of exactly one ending. */
  start(sink: ResultSink): void;
  /** Closes the connection, and fails the sink with this error, unless it has had its ending. */
  stop(error: unknown): void;
  /** The result so far. Taking it forces later changes to copy, so it is taken only when needed. */
  snapshot(): Result;
  /** After a failure: the result so far, in which whatever was pending has failed. */
  cut(): Result;
  /** Whether each result is an event, which must be neither merged with the next nor dropped. */
  isSubscription(): boolean;
  /** A result that consumers already have from an earlier operation, and so is never news. */
  readonly replaces?: Result | undefined;
  /** What the copies that results have forced since the last call cost: see `copyCost`. */
  takeCopyCost?(unexplainedMs: number): number;
  /** Time that a consumer spends on a result is not the server's silence. */
  setConsumerBusy?(isBusy: boolean): void;
}

/** Hears from a {@link ResultSource}. */
export interface ResultSink {
  /** The snapshot has changed. An urgent change is published at once, whatever the pace. */
  update(isUrgent?: boolean): void;
  /** Changes that have not been published are not to be: they are stale, or the end is near. */
  retract(): void;
  complete(last: Result): void;
  fail(error: unknown): void;
  /** If consumers have fallen behind, a promise to wait for before the next change. */
  backpressure(): Promise<void> | undefined;
}
