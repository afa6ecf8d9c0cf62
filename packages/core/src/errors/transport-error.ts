import type { Result, TransportErrorCode } from "../result/result.ts";
import { BRAND } from "./brand.ts";

// These two stand apart from errors.ts, so that a lazy entry point can have them without the rest.

/** Any failure other than a GraphQL error. */
export class TransportError<TPartial = Result> extends Error {
  declare readonly code: TransportErrorCode;
  /**
   * Everything valid that came before the failure. `readParts` and `streamParts` leave it unset,
   * having yielded it all.
   */
  declare partial: TPartial;

  constructor(
    name: string,
    code: TransportErrorCode,
    message: string,
    fields?: object,
    options?: ErrorOptions,
  ) {
    super(message, options);
    Object.assign(this, { name, code, [BRAND]: true }, fields);
  }
}

/** The caller aborted. */
export class AbortedError extends TransportError {
  declare readonly code: "ABORTED";
  /** The caller's own reason, untouched. */
  declare readonly reason: unknown;

  constructor(reason?: unknown) {
    super("AbortedError", "ABORTED", "The response was aborted.", { reason });
  }
}
