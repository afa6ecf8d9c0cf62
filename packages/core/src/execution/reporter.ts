import { notify } from "../callbacks.ts";
import type { TransportError } from "../errors.ts";
import type { Emit, EventDetail } from "../events.ts";
import type { Progress } from "../bytes/driver.ts";
import type { ReadResultsOptions } from "./types.ts";

/** Opens an operation's trail of events with `operation.start`, if anybody listens. */
export function startReporting({ onEvent, plan, url, operationName }: ReadResultsOptions): Emit {
  if (!onEvent) return undefined;
  // Shared by every copy of this package, since they may share a listener.
  const counters = globalThis as Record<symbol, number | undefined>;
  const key = Symbol.for("tranche.operationId");
  const operationId = (counters[key] = (counters[key] ?? 0) + 1);
  const startedAt = performance.now();
  let isOver = false;

  function emit(detail: EventDetail): void {
    // A listener may abort in the middle of a payload, whose remaining events must not follow.
    if (isOver) return;
    isOver = "durationMs" in detail;
    notify(onEvent!, { ...detail, operationId, elapsedMs: performance.now() - startedAt });
  }

  emit({
    type: "operation.start",
    operationName: operationName ?? plan?.operationName,
    operationType: plan?.operationType,
    url: url
      ?.toString()
      .replace(/[?#].*/s, "")
      .replace(/\/\/[^/]*@/, "//"),
  });
  return emit;
}

export function describeFailure({ code }: TransportError, progress: Progress): EventDetail {
  const ending = { durationMs: progress.elapsedMs, bytes: progress.bytes };
  return code === "IDLE_TIMEOUT" || code === "TOTAL_TIMEOUT"
    ? { type: "operation.timeout", code, ...ending }
    : { type: "operation.fail", code, ...ending };
}
