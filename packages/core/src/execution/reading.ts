import {
  createDriver,
  DEFAULT_IDLE_TIMEOUT_MS,
  type Driver,
  stopIfOverdue,
} from "../bytes/driver.ts";
import { enforce, resolveLimits } from "../errors/limits.ts";
import type { Emit } from "../events/transport-event.ts";
import type { OpenSource, PayloadSource } from "../sources/payload-source.ts";
import { type Assembler, createAssembler } from "../store/assembler.ts";
import { notify } from "../util/callbacks.ts";
import type { ResultSink, ResultSource } from "./result-source.ts";
import type { ReadResultsOptions } from "./types.ts";

/** What a body may spend on the delimiter and headers of each payload, beyond `maxTotalBytes`. */
const FRAMING_BYTES = 1024;

/** A source of results that reads from a server. Each call of `start` makes one attempt. */
export interface Reading extends ResultSource {
  readonly assembler: Assembler;
  bytesReceived: () => number;
  takeCopiedEntries: () => number;
  setConsumerBusy: (isBusy: boolean) => void;
}

/** Opens a source, reads it to its end, and tells the sink what happens. */
export type Attempt = (open: OpenSource, sink: ResultSink) => void;

/**
 * The global under which `mockIncremental` installs a wrapper around each {@link Attempt}. It is a
 * global because a mock may come from another copy of core.
 */
export const WRAP_ATTEMPT = Symbol.for("tranche.wrapAttempt");
type Globals = { [WRAP_ATTEMPT]?: (attempt: Attempt) => Attempt };

/** Reads a source of payloads: each goes to the assembler, and the sink hears what it was. */
export function createReading(
  opener: OpenSource,
  options: ReadResultsOptions,
  emit: Emit,
): Reading {
  const { plan, onPayload, coalesce } = options;
  const limits = resolveLimits(options.limits);
  const assembler = createAssembler(limits, plan, emit, options.subscription);
  /** The driver of the latest attempt. */
  let latest: Driver | undefined;
  let isConsumerBusy = false;

  /** A subscription may be quiet and endless, and a response may prove to be one at any payload. */
  function adjustLimits(): void {
    const isEndless = assembler.isEndless();
    const { idleTimeoutMs = isEndless ? Infinity : DEFAULT_IDLE_TIMEOUT_MS } = options;
    latest?.setIdleTimeout(isConsumerBusy ? Infinity : idleTimeoutMs);
    if (isEndless) limits.maxParts = options.limits?.maxParts ?? Infinity;
  }

  const attempt: Attempt = (open, sink) => {
    const request = new AbortController();
    let source: PayloadSource | undefined;
    const driver = createDriver(options, (failure) => {
      request.abort();
      sink.fail(source?.explain?.(failure) ?? failure);
    });

    /** Resolves at the last payload, or when the source closes. */
    async function read(): Promise<void> {
      adjustLimits();
      source = await open({ driver, signal: request.signal, limits, emit });
      if (source.isSubscription) assembler.expectEvents();

      for (let count = 0; ;) {
        adjustLimits();
        stopIfOverdue(driver, options);
        if (source.response && !assembler.isEndless()) {
          // The store counts only payloads, so comments and padding meet the limit here.
          enforce(
            "maxTotalBytes",
            limits.maxTotalBytes,
            driver.bytes() - FRAMING_BYTES * (count + 1),
          );
        }
        const { payloads, closing, isRestart } = await source.read();
        let left = payloads.length;
        for (const [payload, bytes] of payloads) {
          const caughtUp = sink.backpressure();
          if (caughtUp) await caughtUp;
          driver.throwIfStopped();
          enforce("maxParts", limits.maxParts, ++count);
          if (onPayload) notify(onPayload, payload);
          if (isRestart) assembler.restart();
          const kind = assembler.apply(payload, bytes, --left ? undefined : closing);
          // A listener to that payload, or to its events, may have aborted.
          driver.throwIfStopped();
          if (kind === "end") return complete();
          if (kind) sink.update(kind === "patch" && coalesce === false ? "step" : kind);
        }
        if (closing) return complete();
      }
    }

    function complete(): void {
      const last = assembler.finish(driver.bytes());
      driver.throwIfStopped();
      source!.close?.();
      sink.retract();
      // The last result is given once the connection has been let go.
      void driver.finish().then(() => sink.complete(last));
    }

    latest = driver;
    void plan?.known?.then(() => driver.isOver() || assembler.merger().isEmpty() || sink.update());
    read().catch(driver.stop);
  };

  return {
    assembler,
    bytesReceived: () => latest!.bytes(),
    snapshot: assembler.snapshot,
    cut: assembler.cut,
    takeCopiedEntries: () => assembler.merger().takeCopiedEntries(),
    start: (sink) => ((globalThis as Globals)[WRAP_ATTEMPT]?.(attempt) ?? attempt)(opener, sink),
    stop: (error) => latest!.stop(error),

    setConsumerBusy(isBusy) {
      isConsumerBusy = isBusy;
      adjustLimits();
    },
  };
}
