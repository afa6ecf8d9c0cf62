import { NetworkError } from "../errors.ts";
import type { Driver } from "../bytes/driver.ts";
import { childOf } from "../values.ts";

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
): Promise<Response> {
  let hasAnswered = false;

  async function open(): Promise<Response> {
    const response = await (typeof source === "function" ? source(signal) : source);
    hasAnswered = true;
    driver.open(response);
    return response;
  }

  // Neither a body that cannot be opened nor a URL that Node cannot parse is the network's doing.
  const explain = (cause: unknown) =>
    hasAnswered || childOf(childOf(cause, "cause"), "code") === "ERR_INVALID_URL"
      ? cause
      : new NetworkError(cause);

  if (typeof source === "function") return driver.wait(open, explain);
  // This request is already on its way, so even after an abort its body needs cancelling.
  const opened = open();
  opened.catch(() => {});
  return driver.wait(() => opened, explain);
}
