import type { ResponseSource } from "../http/await-response.ts";
import { openHttpSource } from "../sources/http.ts";
import type { UnknownData } from "../result/result.ts";
import { createExecution } from "./execution.ts";
import { readSource } from "./read-once.ts";
import type { Execution, ReadResultsOptions } from "./types.ts";

/** Reads a GraphQL response from any HTTP stack, in any framing and dialect. */
export function readResults<TData = UnknownData>(
  source: ResponseSource,
  options: ReadResultsOptions = {},
): Execution<TData> {
  const results = readSource((context) => openHttpSource(source, context), options);
  return createExecution(results, () => options.coalesce ?? true);
}
