import { ProtocolError } from "../errors/errors.ts";
import type { Fields } from "../util/values.ts";
import { readErrors } from "./patch.ts";

/** A multipart subscription wraps each event in `{ payload }`. */
export function isEnvelope(value: Fields): boolean {
  return "payload" in value && !("data" in value);
}

/** `errors` beside `payload` means that the whole subscription has failed, not just one event. */
export function throwIfEnvelopeFailed(envelope: Fields): void {
  const errors = readErrors(envelope.errors);
  if (errors[0]) throw new ProtocolError("ended the subscription", errors[0].message, errors);
}
