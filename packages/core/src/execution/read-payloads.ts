import type { UnknownData } from "../result/result.ts";
import { withEvents } from "../events/reporter.ts";
import type { OpenSource } from "../sources/payload-source.ts";
import { createExecution } from "./execution.ts";
import { openIterableSource, type Payloads } from "../sources/iterable.ts";
import { createReading } from "./reading.ts";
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
  const open: OpenSource = async (context) => {
    const { driver, signal } = context;
    if (typeof source === "function") driver.throwIfStopped();
    const call = () => (typeof source === "function" ? source(signal) : source);
    const opened = await openIterableSource(call, context);
    if (!opened) throw new TypeError("readPayloads needs a source, and was given none.");
    return opened;
  };
  return createExecution(withEvents(options, (emit) => createReading(open, options, emit)));
}
