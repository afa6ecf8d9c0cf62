import type { ResponseSource } from "../http/await-response.ts";
import { openHttpSource } from "../sources/http.ts";
import type { UnknownData } from "../result/result.ts";
import { withEvents } from "../events/reporter.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import { createExecution } from "./execution.ts";
import { createReading } from "./reading.ts";
import type { Execution, ReadResultsOptions } from "./types.ts";

/** Reads a GraphQL response from any HTTP stack, in any framing and dialect. */
export function readResults<TData = UnknownData>(
  source: ResponseSource,
  options: ReadResultsOptions = {},
): Execution<TData> {
  const open: OpenSource = (context) => openHttpSource(source, context);
  return createExecution(withEvents(options, (emit) => createReading(open, options, emit)));
}
