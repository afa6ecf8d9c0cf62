import { createDriver, DEFAULT_IDLE_TIMEOUT_MS, stopIfOverdue } from "../bytes/driver.ts";
import { notify } from "../util/callbacks.ts";
import type { Emit } from "../events/transport-event.ts";
import { enforce, resolveLimits } from "../errors/limits.ts";
import { createAssembler } from "../store/assembler.ts";
import { copyCost } from "../pacing/policy.ts";
import type { OpenSource, PayloadSource } from "../sources/payload-source.ts";
import type { ResultSink, ResultSource } from "./result-source.ts";
import type { ReadResultsOptions } from "./types.ts";

/** A source of results that reads from a server. */
export interface Reading extends ResultSource {
  bytesReceived(): number;
}

/** One request and its response. */
export interface Attempt extends Reading {
  readonly assembler: ReturnType<typeof createAssembler>;
  /** The HTTP response, if there is one. */
  response(): Response | undefined;
  /** How long ago the source opened, or 0 if it never did. */
  uptimeMs(): number;
}

/** Reads one source to its end: each payload goes into the store, and the sink hears of it. */
export function createAttempt(open: OpenSource, options: ReadResultsOptions, emit: Emit): Attempt {
  const { plan, onPayload } = options;
  const limits = resolveLimits(options.limits);
  const isSubscription = options.subscription ?? (plan && plan.operationType === "subscription");
  const assembler = createAssembler(limits, { plan, isSubscription, emit });
  const request = new AbortController();
  const driver = createDriver(options, fail);
  let source: PayloadSource | undefined;
  let openedAt = Infinity;
  let sink: ResultSink;
  let isConsumerBusy = false;

  /** A subscription may be quiet and endless, and a response may prove to be one at any payload. */
  function adjustLimits(): void {
    const isEndless = assembler.isSubscription();
    const { idleTimeoutMs = isEndless ? Infinity : DEFAULT_IDLE_TIMEOUT_MS } = options;
    driver.setIdleTimeout(isConsumerBusy ? Infinity : idleTimeoutMs);
    if (isEndless) limits.maxParts = options.limits?.maxParts ?? Infinity;
  }

  async function read(): Promise<void> {
    adjustLimits();
    source = await open({ driver, signal: request.signal, limits, emit });
    openedAt = performance.now();
    if (source.isSubscription) assembler.expectSubscription();

    for (let count = 0; ; source.acknowledge?.(driver.progress().bytes)) {
      adjustLimits();
      stopIfOverdue(driver, options);
      const { payloads, isLast, isAnswer, isRestart } = await source.read();
      let left = payloads.length;
      for (const [payload, bytes] of payloads) {
        const caughtUp = !source.acknowledge && sink.backpressure();
        if (caughtUp) await caughtUp;
        driver.throwIfStopped();
        enforce("maxParts", limits.maxParts, ++count);
        if (onPayload) notify(onPayload, payload);
        if (isRestart) assembler.restart();
        const hasChanged = assembler.apply(payload, bytes);
        if (assembler.hasEnded()) return complete();
        // `complete` publishes the source's last payload, so an update would show it twice. A
        // subscription's event still gets one, as it would if the close had come later.
        const isLeftToComplete =
          --left === 0 && isLast && (isAnswer || !assembler.isSubscription());
        // A listener to the events of that payload may have aborted.
        driver.throwIfStopped();
        if (hasChanged && !isLeftToComplete) sink.update(source.acknowledge !== undefined);
      }
      if (isLast) return complete();
    }
  }

  function complete(): void {
    const last = assembler.finish(driver.progress().bytes);
    driver.throwIfStopped();
    source!.close?.();
    sink.retract();
    // The last result is given once the connection has been let go.
    void driver.finish().then(() => sink.complete(last));
    source!.acknowledge?.(Infinity);
  }

  function fail(failure: unknown): void {
    request.abort();
    sink.fail(source?.explain?.(failure) ?? failure);
    source?.acknowledge?.(Infinity);
  }

  return {
    assembler,
    snapshot: assembler.snapshot,
    cut: assembler.cut,
    isSubscription: assembler.isSubscription,
    takeCopyCost: (unexplainedMs) => copyCost(assembler.takeCopiedEntries(), unexplainedMs),
    stop: driver.stop,
    response: () => source?.response,
    uptimeMs: () => Math.max(performance.now() - openedAt, 0),
    bytesReceived: () => driver.progress().bytes,

    start(listener) {
      sink = listener;
      void plan?.known?.then(
        () => driver.isOver() || assembler.merger().isEmpty() || sink.update(),
      );
      read().catch(driver.stop);
    },

    setConsumerBusy(isBusy) {
      isConsumerBusy = isBusy;
      adjustLimits();
    },
  };
}
