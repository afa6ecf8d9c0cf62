import type { AnyTransportError } from "./errors.ts";

/** Marks a `TransportError`. It is the same in every copy of this package. */
export const BRAND = Symbol.for("tranche.TransportError");

/** Like `instanceof TransportError`, but also true for an error from another copy or build. */
export function isTransportError(value: unknown): value is AnyTransportError {
  return BRAND in Object(value);
}
