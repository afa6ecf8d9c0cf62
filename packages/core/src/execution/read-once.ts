import { createAttempt } from "./attempt.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import { withEvents } from "../events/reporter.ts";
import type { ResultSource } from "./result-source.ts";
import type { ReadResultsOptions } from "./types.ts";

/** The way from a source of payloads to a source of results. */
export function readSource(open: OpenSource, options: ReadResultsOptions): ResultSource {
  return withEvents(options, undefined, (emit) => createAttempt(open, options, emit));
}
