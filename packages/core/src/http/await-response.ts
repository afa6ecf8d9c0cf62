import { NetworkError } from "../errors.ts";
import type { Driver } from "../bytes/driver.ts";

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
  async function open(): Promise<Response> {
    const response = await (typeof source === "function" ? source(signal) : source);
    driver.open(response);
    return response;
  }

  if (typeof source === "function") return driver.wait(open, explain);
  // This request is already on its way, so even after an abort its body needs cancelling.
  const opened = open();
  opened.catch(() => {});
  return driver.wait(() => opened, explain);
}

function explain(cause: unknown): NetworkError {
  return new NetworkError(cause);
}
