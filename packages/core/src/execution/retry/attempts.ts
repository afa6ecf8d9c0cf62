import { createDriver, stopIfOverdue } from "../../bytes/driver.ts";
import { type AnyTransportError, HttpError, isTransportError, quote } from "../../errors.ts";
import type { Emit } from "../../events.ts";
import { type Attempt, createAttempt, type Reading } from "../attempt.ts";
import type { OpenSource } from "../payload-source.ts";
import type { ResultSink } from "../result-source.ts";
import type { ReadResultsOptions } from "../types.ts";
import { createDisplay } from "./display.ts";

/** How long to wait after this many failures in a row, or `undefined` to give up. */
type DelayAfter = (error: AnyTransportError, failures: number) => number | undefined;

/** A subscription whose connection has lasted this long starts its count of failures again. */
const STABLE_MS = 10_000;

/** Makes one attempt after another, which the sink sees as a single source of results. */
export function createAttempts(
  delayAfter: DelayAfter,
  open: OpenSource,
  options: ReadResultsOptions,
  emit: Emit,
): Reading {
  /** The total timeout and the signal also hold between attempts. */
  const operation = createDriver(options, stop);
  let attemptCount = 0;
  let attempt = prepare();
  const display = createDisplay(attempt.snapshot());
  let sink: ResultSink;
  let failures = 0;
  let earlierBytes = 0;
  let isConsumerBusy = false;
  let wait: ReturnType<typeof setTimeout> | undefined;

  function prepare(): Attempt {
    const own = ++attemptCount;
    // An attempt that has been given up has no more to report.
    const emitOwn: Emit = emit && ((detail) => own === attemptCount && !wait && emit(detail));
    return createAttempt(open, { ...options, totalTimeoutMs: 0 }, emitOwn);
  }

  /** A non-2xx response with GraphQL errors and no data, as the failure that its status stands for. */
  function statusFailure(): AnyTransportError | undefined {
    const response = attempt.response();
    if (!response || !(response.status >= 300) || attempt.assembler.merger().peek()) return;
    const { errors } = attempt.snapshot();
    const failure = new HttpError(response.status, response.headers, JSON.stringify({ errors }));
    return Object.assign(failure, { errors });
  }

  /** A response that never came on show is no part of `partial`, so the message quotes its error. */
  function withHiddenErrors(failure: unknown): unknown {
    const [hidden] = display.shows(attempt) ? [] : attempt.snapshot().errors;
    if (hidden && isTransportError(failure)) {
      failure.message += ` The server had said: ${quote(hidden.message)}.`;
    }
    return failure;
  }

  function run(): void {
    /** Returns false if this failure is the operation's last. */
    function retries(error: unknown): boolean {
      if (operation.isOver() || !isTransportError(error) || error.code === "ABORTED") return false;
      const hasLasted = error.code !== "HTTP" && attempt.uptimeMs() >= STABLE_MS;
      failures = hasLasted && attempt.isSubscription() ? 1 : failures + 1;
      error.partial = display.snapshot();
      const delayMs = delayAfter(error, failures);
      // `retryIf` may have aborted.
      operation.throwIfStopped();
      if (delayMs === undefined) return false;

      wait = setTimeout(runNext, delayMs);
      const status = error.code === "HTTP" && { status: error.status };
      const { code } = error;
      emit?.({ type: "operation.retry", attempt: attemptCount + 1, delayMs, code, ...status });
      return true;
    }

    /** Retries, or else calls `giveUp`. `retryIf` is the caller's code, and may throw. */
    function retryOr(error: unknown, giveUp: () => void): void {
      try {
        if (retries(error)) return;
      } catch (thrown) {
        return fail(thrown);
      }
      giveUp();
    }

    attempt.setConsumerBusy!(isConsumerBusy);
    attempt.start({
      backpressure: () => sink.backpressure(),

      update(isUrgent) {
        if (!statusFailure() && display.follow(attempt)) sink.update(isUrgent);
        stopIfOverdue(operation, options);
      },

      complete(last) {
        function complete(): void {
          void operation.finish();
          sink.complete(display.end(attempt, last));
        }
        const failure = statusFailure();
        if (!failure) return complete();
        // With nothing on show to lose, the server's errors are the result, as without `retry`.
        retryOr(failure, () => (display.snapshot().data ? fail(failure) : complete()));
      },

      fail(error) {
        // The payloads that came together with the failure have not been offered yet.
        const hasNews = !statusFailure() && display.follow(attempt) && display.isStale();
        retryOr(error, () => fail(withHiddenErrors(error)));
        if (hasNews && !operation.isOver()) sink.update();
      },
    });
  }

  function runNext(): void {
    wait = undefined;
    earlierBytes += attempt.bytesReceived();
    attempt = prepare();
    run();
  }

  function fail(error: unknown): void {
    clearTimeout(wait);
    void operation.finish();
    sink.fail(error);
  }

  function stop(error: unknown): void {
    if (wait) fail(error);
    else attempt.stop(error);
  }

  return {
    stop: operation.stop,
    snapshot: display.snapshot,
    isSubscription: () => attempt.isSubscription(),
    takeCopyCost: (unexplainedMs) => attempt.takeCopyCost!(unexplainedMs),
    bytesReceived: () => earlierBytes + attempt.bytesReceived(),

    start(listener) {
      sink = listener;
      run();
    },

    cut() {
      attempt.cut();
      return display.cut();
    },

    setConsumerBusy(isBusy) {
      attempt.setConsumerBusy!((isConsumerBusy = isBusy));
    },
  };
}
