import { notify } from "../util/callbacks.ts";
import { AbortedError } from "../errors/errors.ts";
import { createAskable } from "../retry/ask-again.ts";
import { openHttpSource } from "../sources/http.ts";
import type { OpenSource } from "../sources/payload-source.ts";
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
  const { sent } = options;
  const spentMs = sent ? performance.now() - sent.sentAt : 0;
  const source = readOperation(
    operation,
    options,
    (open, own, emit) => createAskable(adopting(sent, open), own, emit, spentMs),
    spentMs,
  );
  let onShow: Result | undefined;
  let isOver = false;

  createPublisher(source, {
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

  stop.askAgain = (): void => {
    if (operation.operationType === "query") source.askAgain(onShow);
  };
  return stop;
}

/** Makes the first attempt read a request that was sent ahead, if there is one. */
function adopting(sent: SentRequest | undefined, open: OpenSource): OpenSource {
  return (context) => {
    const adopted = sent?.adopt(context.signal);
    sent = undefined;
    if (!adopted) return open(context);
    return context.driver.wait(() => adopted).then((send) => openHttpSource(send, context));
  };
}
