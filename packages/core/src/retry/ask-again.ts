import { createDriver, stopIfOverdue } from "../bytes/driver.ts";
import { afterMicrotasks } from "../util/callbacks.ts";
import { type AnyTransportError, HttpError, isTransportError, quote } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import { amend } from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import { type Attempt, createAttempt, type Reading } from "../execution/attempt.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import type { ResultSink } from "../execution/result-source.ts";
import type { ConnectionOptions, ReadResultsOptions, ReplaceOptions } from "../execution/types.ts";
import { createDisplay } from "./display.ts";

/** A subscription whose connection has lasted this long starts its count of failures again. */
const STABLE_MS = 10_000;

/** An operation's attempts, as one source of results. */
export interface Attempts extends Reading {
  /** See `Observation.askAgain`. `onShow` is the latest result that was published, if any was. */
  askAgain(onShow: Result | undefined): void;
}

/** Sends an operation, and sends it again after a failure that `retry` accepts, or when asked to. */
export function createAttempts(
  open: OpenSource,
  options: ReadResultsOptions & ConnectionOptions & ReplaceOptions,
  emit: Emit,
  spentMs: number,
): Attempts {
  const { retry, replaces } = options;
  /** The total timeout and the signal also hold between attempts. */
  const operation = createDriver(options, stop, spentMs);
  let attemptCount = 0;
  let attempt = prepare();
  const display = createDisplay(attempt, replaces, !retry);
  let sink: ResultSink;
  let failures = 0;
  let earlierBytes = 0;
  let isConsumerBusy = false;
  /** Whether the last attempt has been given up, and the next has yet to start. */
  let isWaiting = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Only one response is ever dropped, or a stream that is often overtaken would never finish. */
  let hasAskedAgain = false;
  /** Whether `askAgain` was called after the current attempt began, so that another must follow. */
  let isOvertaken = false;

  function prepare(): Attempt {
    const own = ++attemptCount;
    // An attempt that has been given up has no more to report.
    const emitOwn: Emit = emit && ((detail) => own === attemptCount && !isWaiting && emit(detail));
    const ownOptions = options.totalTimeoutMs ? { ...options, totalTimeoutMs: 0 } : options;
    return createAttempt(open, ownOptions, emitOwn);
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

  /** Whether the current attempt is on show, now that it has changed. A refusal never comes on show. */
  const follow = () => display.shows(attempt) || (!statusFailure() && display.follow(attempt));

  /** Gives up the current attempt. With no delay, the next starts once pending microtasks have run. */
  function scheduleNext(error?: AnyTransportError, delayMs?: number): void {
    isWaiting = true;
    if (delayMs === undefined) void afterMicrotasks().then(runNext);
    else timer = setTimeout(runNext, delayMs);
    emit?.({
      type: "operation.retry",
      attempt: attemptCount + 1,
      delayMs: delayMs ?? 0,
      code: error?.code ?? "ABORTED",
      ...(error?.code === "HTTP" && { status: error.status }),
    });
  }

  /** Returns false if this failure is the operation's last. */
  function retries(error: unknown): boolean {
    if (operation.isOver() || !isTransportError(error) || error.code === "ABORTED") return false;
    const hasLasted = error.code !== "HTTP" && attempt.uptimeMs() >= STABLE_MS;
    failures = hasLasted && attempt.isSubscription() ? 1 : failures + 1;
    if (retry) error.partial = display.onShow();
    const delayMs = retry?.delayAfter(error, failures);
    // `retryIf` may have aborted.
    operation.throwIfStopped();
    if (delayMs === undefined && !isOvertaken) return false;
    scheduleNext(error, delayMs);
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

  function run(): void {
    const own = attempt;
    const isDropped = () => isWaiting || own !== attempt;
    own.setConsumerBusy!(isConsumerBusy);
    own.start({
      ...sink,

      update(isUrgent) {
        if (follow()) sink.update(isUrgent);
        stopIfOverdue(operation, options);
      },

      complete(last) {
        if (isDropped()) return;
        const failure = statusFailure();
        if (!failure) return complete(last);
        // With nothing on show to lose, the server's errors are the result, as without `retry`.
        retryOr(failure, () => (display.snapshot().data ? fail(failure) : complete(last)));
      },

      fail(error) {
        if (isDropped()) return;
        // The payloads that came together with the failure have not been offered yet.
        const hasNews = follow() && display.isStale();
        retryOr(error, () => fail(withHiddenErrors(error)));
        if (hasNews && !operation.isOver()) sink.update();
      },
    });
  }

  function runNext(): void {
    if (operation.isOver()) return;
    isWaiting = isOvertaken = false;
    earlierBytes += attempt.bytesReceived();
    attempt = prepare();
    run();
  }

  function complete(last: Result): void {
    const result = display.end(attempt, last);
    if (!isOvertaken || operation.isOver()) {
      void operation.finish();
      return sink.complete(result);
    }
    failures = 0;
    display.hold(amend(result, { hasNext: true }));
    scheduleNext();
    if (!operation.isOver()) sink.update(true);
  }

  function fail(error: unknown): void {
    clearTimeout(timer);
    void operation.finish();
    sink.fail(error);
  }

  function stop(error: unknown): void {
    if (isWaiting) fail(error);
    else attempt.stop(error);
  }

  return {
    stop: operation.stop,
    snapshot: display.snapshot,
    replaces: display.replaces,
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

    askAgain(onShow) {
      if (operation.isOver()) return;
      isOvertaken = true;
      // A query that is answered again and again, as `@live` ones are, has no end to wait for.
      if (hasAskedAgain && !isWaiting && !attempt.isSubscription()) return;
      hasAskedAgain = true;
      sink.retract();
      display.hold(onShow);
      if (isWaiting) return;
      scheduleNext();
      attempt.stop(undefined);
    },
  };
}
