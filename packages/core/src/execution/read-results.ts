import { createDriver, DEFAULT_IDLE_TIMEOUT_MS } from "../bytes/driver.ts";
import { awaitResponse, type ResponseSource } from "../http/await-response.ts";
import { notify } from "../callbacks.ts";
import {
  AbortedError,
  isTransportError,
  ProtocolError,
  type TransportError,
  TruncatedError,
} from "../errors.ts";
import { enforce, resolveLimits } from "../limits.ts";
import type { UnknownData } from "../result.ts";
import { createAssembler } from "../store/assembler.ts";
import { detectFraming } from "../http/framing.ts";
import { createResponseParser, type ResponseParser } from "../http/status.ts";
import { createPublisher } from "./publisher.ts";
import { describeFailure, startReporting } from "./reporter.ts";
import type { Execution, ReadResultsOptions } from "./types.ts";

/** Reads a GraphQL response from any HTTP stack, in any framing and dialect. */
export function readResults<TData = UnknownData>(
  source: ResponseSource,
  options: ReadResultsOptions = {},
): Execution<TData> {
  const { plan, onPayload } = options;
  const emit = startReporting(options);
  const limits = resolveLimits(options.limits);
  const isSubscription = options.subscription ?? (plan && plan.operationType === "subscription");
  const assembler = createAssembler(limits, { plan, isSubscription, emit });
  const request = new AbortController();
  const driver = createDriver(options, fail);
  const publisher = createPublisher(options.coalesce ?? true, {
    snapshot: () => assembler.snapshot(),
    takeCopiedEntries: () => assembler.merger().takeCopiedEntries(),
    isSubscription: () => assembler.isSubscription(),
    onConsumerBusy: adjustLimits,
    onLeave: () => driver.stop(),
  });
  let parser: ResponseParser | undefined;

  /**
   * The idle clock stands still while the consumer works. A subscription may be quiet and endless,
   * and a response may prove to be one at any payload.
   */
  function adjustLimits(isConsumerBusy = false): void {
    const isEndless = assembler.isSubscription();
    const { idleTimeoutMs = isEndless ? Infinity : DEFAULT_IDLE_TIMEOUT_MS } = options;
    driver.setIdleTimeout(isConsumerBusy ? Infinity : idleTimeoutMs);
    if (isEndless) limits.maxParts = options.limits?.maxParts ?? Infinity;
  }

  /** Reads and merges until the operation's last payload. */
  async function read(): Promise<void> {
    adjustLimits();
    const response = await awaitResponse(driver, source, request.signal);
    const contentType = response.headers.get("content-type") ?? "";
    const framing = detectFraming(contentType);
    emit?.({ type: "response", status: response.status, framing });
    if (/subscriptionSpec/i.test(contentType)) assembler.expectSubscription();
    adjustLimits();

    const frames: [payload: unknown, bytes: number][] = [];
    parser = createResponseParser(response, limits, (...frame) => frames.push(frame));
    driver.parseWith(parser);

    for (let count = 0, isClosed = false; !isClosed;) {
      publisher.separate();
      publisher.endChunk();
      isClosed = await driver.pump();
      for (const [payload, bytes] of frames.splice(0)) {
        publisher.separate();
        const caughtUp = publisher.backpressure();
        if (caughtUp) await caughtUp;
        driver.throwIfStopped();
        enforce("maxParts", limits.maxParts, ++count);
        if (onPayload) notify(onPayload, payload);
        if (assembler.apply(payload, bytes)) publisher.markChanged();
        if (assembler.hasEnded()) return;
      }
    }
    // An event must look the same whether or not the end came in its chunk.
    if (assembler.isSubscription() && framing !== "json") publisher.separate();
    if (!assembler.mayClose()) throw new TruncatedError(driver.progress().bytes);
  }

  async function run(): Promise<void> {
    await read();
    const result = assembler.finish();
    driver.throwIfStopped();
    publisher.end();
    await driver.finish();
    const { elapsedMs: durationMs, bytes } = driver.progress();
    emit?.({ type: "operation.complete", durationMs, bytes, errorCount: result.errors.length });
    publisher.complete(result, assembler.isSubscription());
  }

  function fail(failure: TransportError): void {
    const error = parser?.explain(failure) ?? failure;
    const merger = assembler.merger();
    const isNews =
      error.code !== "ABORTED" && assembler.snapshot() !== publisher.audience.current();
    request.abort();
    merger.cut();
    error.partial = merger.snapshot(true);
    emit?.(describeFailure(error, driver.progress()));
    publisher.fail(error, isNews);
  }

  run().catch((cause: unknown) => {
    const error = isTransportError(cause)
      ? cause
      : Object.assign(new ProtocolError("sent what could not be read", String(cause)), { cause });
    driver.stop(error);
  });

  const { audience } = publisher;
  return {
    [Symbol.asyncIterator]: () => audience.iterate(),
    first: audience.first,
    final: audience.final,
    ready: audience.ready,
    subscribe: (listener) => audience.subscribe(listener),
    getSnapshot: () => publisher.getSnapshot(),
    abort: (reason) => driver.stop(new AbortedError(reason)),
  } as Execution<TData>;
}
