import { AbortedError } from "../errors/errors.ts";
import type { OperationType } from "../events/transport-event.ts";
import { prepareRequest, type RequestBody, type RequestOptions } from "./request.ts";

/** Sends one GraphQL request, for `readResults` to read. */
export async function sendRequest(
  options: RequestOptions,
  body: RequestBody,
  operationType: OperationType | undefined,
  signal: AbortSignal,
): Promise<Response> {
  const prepared = prepareRequest(options, body, operationType);
  const send = typeof prepared === "function" ? prepared : await prepared;
  if (signal.aborted) throw signal.reason ?? new AbortedError();
  return send(signal);
}
