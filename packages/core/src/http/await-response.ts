import { NetworkError } from "../errors/errors.ts";
import type { ByteSource } from "../bytes/chunk-reader.ts";
import type { Driver } from "../bytes/driver.ts";
import { childOf } from "../util/values.ts";

/** A response, or a function that makes the request under the signal that it is given. */
export type ResponseSource =
  | Response
  | PromiseLike<Response>
  | ((signal: AbortSignal) => Response | PromiseLike<Response>);

/** Waits for a response under the driver's timeouts, and gives it the body, however late. */
export function awaitResponse(
  driver: Driver,
  source: ResponseSource,
  signal: AbortSignal,
  bodyOf: (response: Response) => ByteSource,
): Promise<Response> {
  let hasAnswered = false;

  async function open(): Promise<Response> {
    const response = await (typeof source === "function" ? source(signal) : source);
    hasAnswered = true;
    driver.open(bodyOf(response));
    return response;
  }

  // The network is not to blame for a body that cannot be opened, for a global that the runtime
  // lacks, or for a URL that Node cannot parse.
  const explain = (cause: unknown) =>
    hasAnswered ||
    cause instanceof ReferenceError ||
    childOf(childOf(cause, "cause"), "code") === "ERR_INVALID_URL"
      ? cause
      : new NetworkError(cause);

  if (typeof source === "function") return driver.wait(open, explain);
  // This request is already on its way, so even after an abort its body needs cancelling.
  const opened = open();
  opened.catch(() => {});
  return driver.wait(() => opened, explain);
}
