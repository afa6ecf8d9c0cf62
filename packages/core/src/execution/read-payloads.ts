import type { UnknownData } from "../result/result.ts";
import { createExecution } from "./execution.ts";
import { openIterableSource, type Payloads } from "../sources/iterable.ts";
import { readSource } from "./read-once.ts";
import type { Execution, ReadResultsOptions } from "./types.ts";

/**
 * Reads the payloads of one operation from a socket client, an executor or any other source, under
 * the same timeouts, limits and pacing as an HTTP response. Every ending closes the source.
 */
export function readPayloads<TData = UnknownData>(
  source:
    | Payloads
    | PromiseLike<Payloads>
    | ((signal: AbortSignal) => Payloads | PromiseLike<Payloads>),
  options: ReadResultsOptions = {},
): Execution<TData> {
  const results = readSource(async (context) => {
    const { driver, signal } = context;
    if (typeof source === "function") driver.throwIfStopped();
    const open = () => (typeof source === "function" ? source(signal) : source);
    const opened = await openIterableSource(open, context);
    if (!opened) throw new TypeError("readPayloads needs a source, and was given none.");
    return opened;
  }, options);
  return createExecution(results, () => options.coalesce ?? true);
}
