import { createDriver, stopIfOverdue } from "../bytes/driver.ts";
import { type AnyTransportError, HttpError, isTransportError, quote } from "../errors/errors.ts";
import type { Emit } from "../events/transport-event.ts";
import { createReading, type Reading } from "../execution/reading.ts";
import type { ResultSink } from "../execution/result-source.ts";
import type { OperationOptions } from "../execution/types.ts";
import { amend } from "../result/fragment-log.ts";
import type { Result } from "../result/result.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import { createDisplay, type Display } from "./display.ts";

/** A subscription whose connection has lasted this long starts its count of failures again. */
const STABLE_MS = 10_000;

/** An operation's attempts as one source of results, with the controls that `askAgain` needs. */
export interface Attempts extends Reading {
  readonly display: Display;
  /** Drops the current attempt, unless it has ended. Call `resume` to start the next. */
  giveUp(error?: AnyTransportError, delayMs?: number): void;
  resume(): void;
  /** What `start` was given. */
  sink(): ResultSink;
  isWaiting(): boolean;
  isOver(): boolean;
}

/**
 * Hears that the operation is about to end, with `last` or with a failure that `retry` does not
 * accept. Returns true if it has asked again instead.
 */
export type BeforeEnd = (last?: Result, error?: AnyTransportError) => boolean;

/** Sends an operation, and sends it again after a failure that `retry` accepts. */
export function createAttempts(
  open: OpenSource,
  options: OperationOptions,
  emit: Emit,
  spentMs?: number,
  beforeEnd?: BeforeEnd,
): Attempts {
  const { retry, replaces: given } = options;
  /** The total timeout and the signal also hold between attempts. */
  const operation = createDriver(
    options,
    (error) => (isWaiting ? fail : reading.stop)(error),
    spentMs,
  );
  const reading = createReading(
    async (context) => {
      const source = await open(context);
      response = source.response;
      openedAt = performance.now();
      return source;
    },
    options.totalTimeoutMs ? { ...options, totalTimeoutMs: 0 } : options,
    // An attempt that has been given up has no more to report.
    emit && ((detail) => isWaiting || emit(detail)),
  );
  const { assembler } = reading;
  const display = createDisplay(assembler);
  const initial = assembler.snapshot();
  // A result that was spread or rehydrated has lost its `fragments`, and perhaps its `errors`.
  const replaces = given && !("fragments" in given) ? amend(initial, given) : given;
  let sink: ResultSink;
  let count = 0;
  let failures = 0;
  let earlierBytes = 0;
  /** Of the current attempt, once its source has opened. */
  let response: Response | undefined;
  let openedAt: number;
  /** Whether the last attempt has been given up, and the next has yet to start. */
  let isWaiting = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** A non-2xx response with GraphQL errors and no data, as the failure that its status stands for. */
  function findRefusal(): AnyTransportError | undefined {
    if (!response || !(response.status >= 300) || assembler.merger().peek()) return;
    const { errors } = assembler.snapshot();
    const failure = new HttpError(response.status, response.headers, JSON.stringify({ errors }));
    return Object.assign(failure, { errors });
  }

  /** Whether the current attempt is on show, now that it has changed. A refusal replaces nothing. */
  const follow = () => display.showsNewest() || (!findRefusal() && display.follow());

  /** What is on show, but for the replaced result, which is not this operation's to publish. */
  function snapshot(): Result {
    const result = display.onShow();
    return result === replaces ? initial : result;
  }

  function giveUp(error?: AnyTransportError, delayMs = 0): void {
    isWaiting = true;
    reading.stop();
    emit?.({
      type: "operation.retry",
      attempt: count + 1,
      delayMs,
      code: error?.code ?? "ABORTED",
      ...(error?.code === "HTTP" && { status: error.status }),
    });
  }

  /** Returns true if the failure has been dealt with, and false if it is the operation's last. */
  function retries(error: unknown): boolean {
    if (operation.isOver() || !isTransportError(error) || error.code === "ABORTED") return false;
    // Asking a disposed socket client again would make it open a new socket.
    if (error.code === "TRUNCATED" && error.isDeliberate) return false;
    const hasLasted = error.code !== "HTTP" && performance.now() - openedAt >= STABLE_MS;
    failures = hasLasted && assembler.isEndless() ? 1 : failures + 1;
    try {
      if (retry) error.partial = display.onShow();
      const delayMs = retry?.delayAfter(error, failures);
      operation.throwIfStopped();
      if (delayMs === undefined) return !!beforeEnd?.(undefined, error);
      timer = setTimeout(resume, delayMs);
      giveUp(error, delayMs);
    } catch (thrown) {
      // `retryIf` is the caller's code, and may throw or abort.
      fail(thrown);
    }
    return true;
  }

  function fail(error: unknown): void {
    clearTimeout(timer);
    void operation.finish();
    sink.fail(error);
  }

  function resume(): void {
    if (count > 0) {
      earlierBytes += reading.bytesReceived();
      assembler.restart();
    }
    const own = ++count;
    const isDropped = () => isWaiting || own !== count;
    isWaiting = false;
    response = undefined;
    openedAt = Infinity;
    reading.start({
      flush: sink.flush,
      retract: sink.retract,
      backpressure: sink.backpressure,

      update(change) {
        if (follow()) sink.update(change);
        stopIfOverdue(operation, options);
      },

      complete(last) {
        if (isDropped()) return;
        const refusal = findRefusal();
        if (refusal && retries(refusal)) return;
        // With nothing on show to lose, the server's errors are the result, as without `retry`.
        if (refusal && snapshot().data) return fail(refusal);
        last = display.end(last);
        failures = 0;
        if (!operation.isOver() && beforeEnd?.(last)) return;
        void operation.finish();
        sink.complete(last);
      },

      fail(error) {
        if (isDropped()) return;
        // The payloads that came together with the failure have not been offered yet.
        const hasNews = follow() && display.isStale();
        if (retries(error)) {
          if (hasNews && !operation.isOver()) sink.update();
          return;
        }
        // A response that never came on show is no part of `partial`, so the message quotes its error.
        const [hidden] = display.showsNewest() ? [] : assembler.snapshot().errors;
        if (hidden && isTransportError(error)) {
          error.message += ` The server had said: ${quote(hidden.message)}.`;
        }
        fail(error);
      },
    });
  }

  // With `retry`, even the first response must not come on show if it is a refusal.
  if (replaces ?? retry) display.hold(replaces ?? initial);

  return {
    assembler,
    bytesReceived: () => earlierBytes + reading.bytesReceived(),
    takeCopiedEntries: reading.takeCopiedEntries,
    setConsumerBusy: reading.setConsumerBusy,
    display,
    giveUp,
    resume,
    replaces,
    snapshot,
    sink: () => sink,
    isWaiting: () => isWaiting,
    isOver: operation.isOver,
    stop: operation.stop,
    cut: display.cut,

    start(listener) {
      sink = listener;
      resume();
    },
  };
}
