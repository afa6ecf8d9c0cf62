import { notify } from "../util/callbacks.ts";
import { isTransportError } from "../errors/errors.ts";
import type { Emit, EventDetail, OperationType } from "./transport-event.ts";
import { checkAmounts } from "../errors/limits.ts";
import type { Reading } from "../execution/reading.ts";
import type { ReadResultsOptions } from "../execution/types.ts";

/** If anybody listens, frames a reading with the events that start and end an operation. */
export function withEvents<TReading extends Reading>(
  options: ReadResultsOptions,
  read: (emit: Emit) => TReading,
  operationType?: OperationType,
  spentMs = 0,
): TReading {
  const { onEvent, plan, url, operationName, idleTimeoutMs, totalTimeoutMs, limits } = options;
  if (!onEvent) return read(undefined);
  // Shared by every copy of this package, since they may share a listener.
  const counters = globalThis as Record<symbol, number | undefined>;
  const key = Symbol.for("tranche.operationId");
  const operationId = (counters[key] = (counters[key] ?? 0) + 1);
  const startedAt = performance.now() - spentMs;
  let isOver = false;

  function emit(detail: EventDetail): void {
    // A listener may abort in the middle of a payload, whose remaining events must not follow.
    if (isOver) return;
    isOver = "durationMs" in detail;
    notify(onEvent!, { ...detail, operationId, elapsedMs: performance.now() - startedAt });
  }

  // A listener may abort at the start, which it can only do safely before the reading exists. An
  // operation with bad options never starts.
  checkAmounts({ idleTimeoutMs, totalTimeoutMs, ...limits });
  emit({
    type: "operation.start",
    operationName: operationName ?? plan?.operationName,
    operationType: operationType ?? plan?.operationType,
    url: url
      ?.toString()
      .replace(/[?#].*/s, "")
      .replace(/\/\/[^/]*@/, "//"),
  });

  const reading = read(emit);

  function emitEnding(detail: object): void {
    const durationMs = performance.now() - startedAt;
    emit({ ...detail, durationMs, bytes: reading.bytesReceived() } as EventDetail);
  }

  return {
    ...reading,
    start(sink) {
      reading.start({
        ...sink,
        complete(last) {
          emitEnding({ type: "operation.complete", errorCount: last.errors.length });
          sink.complete(last);
        },
        fail(error) {
          // Cutting reports each fragment that is lost, which must come before the ending.
          reading.cut();
          emitEnding(describeFailure(error));
          sink.fail(error);
        },
      });
    },
  };
}

function describeFailure(error: unknown) {
  const cause = isTransportError(error)
    ? { code: error.code }
    : { code: "ABORTED", isException: true };
  return {
    type: cause.code.endsWith("TIMEOUT") ? "operation.timeout" : "operation.fail",
    ...cause,
  };
}
