import { createAttempt } from "./attempt.ts";
import { createExecution } from "./execution.ts";
import type { OpenSource } from "./payload-source.ts";
import { withEvents } from "./reporter.ts";
import type { Execution, ReadResultsOptions, Retry } from "./types.ts";

/** The whole way of a response: a source of payloads, their merging, events, and the consumers. */
export function readSource<TData>(
  open: OpenSource,
  options: ReadResultsOptions,
  retry?: Retry,
): Execution<TData> {
  const results = withEvents(options, (emit) =>
    (retry?.read ?? createAttempt)(open, options, emit),
  );
  return createExecution(results, () => options.coalesce ?? true);
}
