import { notify } from "../util/callbacks.ts";
import { AbortedError } from "../errors/errors.ts";
import type { SentRequest } from "../lazy/send-ahead.ts";
import type { Result } from "../result/result.ts";
import { type Operation, readOperation } from "./operation.ts";
import { createPublisher, type Observer } from "../pacing/publisher.ts";
import type { ConnectionOptions, ReadResultsOptions, ReplaceOptions } from "./types.ts";

/** The options of {@link observeOperation}. */
export interface ObserveOptions extends ReadResultsOptions, ConnectionOptions, ReplaceOptions {
  /** From `sendAhead`. The first attempt reads its response, and the clock starts when it was sent. */
  sent?: SentRequest | undefined;
}

/** An operation that is being observed. Calling it closes the connection, and the observer hears no more. */
export interface Observation {
  (): void;
  /**
   * For a query whose open response the app has overtaken, as with a write to its cache. The first
   * call drops the response and sends the query again. What is on show stays until the new response
   * has caught up. Later calls let the open response run to its end, which the observer gets as an
   * interim result, and then one more request follows for them all. It does nothing after the end,
   * or for an operation that is not known to be a query.
   */
  askAgain: () => void;
}

/**
 * For an adapter: sends an operation by `connect` or HTTP, with retries, and gives each result to
 * one observer. It bundles none of an `Execution`'s loops and promises.
 */
export function observeOperation(
  operation: Operation,
  options: ObserveOptions,
  observer: Observer,
): Observation {
  const source = readOperation(operation, options, options.sent);
  let onShow: Result | undefined;
  let isOver = false;

  createPublisher(source, () => options.coalesce ?? true, {
    next(result) {
      try {
        observer.next((onShow = result));
      } catch (error) {
        // After the ending there is no operation left to fail.
        if (isOver) console.error(error);
        else source.stop(error);
      }
    },
    end(last, isNews) {
      if (isOver) return;
      isOver = true;
      notify(() => observer.end(last, isNews));
    },
  }).start();

  function stop(): void {
    if (isOver) return;
    isOver = true;
    source.stop(new AbortedError());
  }

  function askAgain(): void {
    if (operation.operationType === "query") source.askAgain(onShow);
  }

  return Object.assign(stop, { askAgain });
}
