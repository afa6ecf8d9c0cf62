import type { OperationType } from "../events.ts";
import { createAttempt } from "./attempt.ts";
import type { OpenSource } from "./payload-source.ts";
import { withEvents } from "./reporter.ts";
import type { ResultSource } from "./result-source.ts";
import type { ReadResultsOptions, Retry } from "./types.ts";

/** The way from a source of payloads to a source of results. `read` may make several attempts. */
export function readSource(
  open: OpenSource,
  options: ReadResultsOptions,
  operationType?: OperationType,
  read: Retry["read"] = createAttempt,
): ResultSource {
  return withEvents(options, operationType, (emit) => read(open, options, emit));
}
