import type { GraphQLFormattedError, Path, Result } from "../result/result.ts";
import { type AbortedError, TransportError } from "./transport-error.ts";

export { isTransportError } from "./brand.ts";
export { AbortedError, TransportError } from "./transport-error.ts";

// Names are literals because bundlers rename classes. Fields are `declare`d and assigned in one
// step because class fields would spell each name twice in every bundle.

/** No response came at all. `cause` is the runtime's error. */
export class NetworkError extends TransportError {
  declare readonly code: "NETWORK";

  constructor(cause: unknown) {
    // Node says only "fetch failed", and keeps the reason one level down. It may repeat the URL.
    const reasons = [cause, (cause as Error | null)?.cause]
      .filter(Boolean)
      .map(describe)
      .join(": ");
    const why = quote(reasons.replace(/\/\/[^/]*@/g, "//"));
    const message = `The request got no response: ${why}. Check the URL, the network and CORS.`;
    super("NetworkError", "NETWORK", message, {}, { cause });
  }
}

/** A WebSocket fails with an event, whose text would be "[object CloseEvent]". */
function describe(cause: unknown): string {
  const { type, code, reason, message } = cause as Record<string, string | undefined>;
  const isEvent = type && !(cause instanceof Error);
  return isEvent ? [type, code, reason, message].filter(Boolean).join(" ") : String(cause);
}

/** The status is not 2xx and the body is not a GraphQL response. */
export class HttpError extends TransportError {
  declare readonly code: "HTTP";
  declare readonly status: number;
  declare readonly headers: Headers;
  /** The first 64 KiB of the body. */
  declare readonly bodyText: string;
  /** Set if the server refused a retry with these GraphQL errors, while a result was on show. */
  declare readonly errors?: readonly GraphQLFormattedError[];

  constructor(status: number, headers: Headers, bodyText: string, options?: ErrorOptions) {
    const remedy = status === 406 ? "the Accept header" : "the URL, credentials and any proxy";
    const message = `The server answered ${status}: ${quote(bodyText)}. Check ${remedy}.`;
    super("HttpError", "HTTP", message, { status, headers, bodyText }, options);
  }
}

/** The body ended or broke before its final payload. */
export class TruncatedError extends TransportError {
  declare readonly code: "TRUNCATED";
  declare readonly bytesReceived: number;
  /** Set if a socket client ended the operation on purpose, as at `dispose()`. This is never retried. */
  declare readonly isDeliberate?: true;

  constructor(bytesReceived: number, options?: ErrorOptions) {
    const message = `The response ended early, after ${bytesReceived} bytes. Check the server and any proxy.`;
    super("TruncatedError", "TRUNCATED", message, { bytesReceived }, options);
  }
}

/** The framing or the JSON is broken, or the body is not what was asked for. */
export class MalformedError extends TransportError {
  declare readonly code: "MALFORMED";
  /** The start of the offending text. */
  declare readonly excerpt: string;

  constructor(problem: string, text: string) {
    const message = `The response ${problem}: ${quote(text)}. Check the server and any proxy.`;
    super("MalformedError", "MALFORMED", message, { excerpt: text.slice(0, EXCERPT_LENGTH) });
  }
}

/** A payload is valid JSON but cannot be applied, or the server ended a subscription in error. */
export class ProtocolError extends TransportError {
  declare readonly code: "PROTOCOL";
  /** The errors beside a subscription's `payload`; otherwise empty. */
  declare readonly errors: readonly GraphQLFormattedError[];

  constructor(problem: string, detail: unknown, errors: readonly GraphQLFormattedError[] = []) {
    const message = `The server ${problem}: ${quote(detail)}. Check its log and its version.`;
    super("ProtocolError", "PROTOCOL", message, { errors });
  }
}

/** The server sent nothing for `idleTimeoutMs`. */
export class IdleTimeoutError extends TransportError {
  declare readonly code: "IDLE_TIMEOUT";
  declare readonly timeoutMs: number;

  constructor(timeoutMs: number) {
    const message = `The response was silent for ${timeoutMs} ms. Raise idleTimeoutMs to allow it.`;
    super("IdleTimeoutError", "IDLE_TIMEOUT", message, { timeoutMs });
  }
}

/** The whole operation took longer than `totalTimeoutMs`. */
export class TotalTimeoutError extends TransportError {
  declare readonly code: "TOTAL_TIMEOUT";
  declare readonly timeoutMs: number;

  constructor(timeoutMs: number) {
    const message = `The response took over ${timeoutMs} ms. Raise totalTimeoutMs to allow it.`;
    super("TotalTimeoutError", "TOTAL_TIMEOUT", message, { timeoutMs });
  }
}

/** The keys of the `limits` option. */
export type LimitName =
  | "maxPartBytes"
  | "maxTotalBytes"
  | "maxHeaderBytes"
  | "maxHeaders"
  | "maxParts"
  | "maxDepth"
  | "maxHeldPatches"
  | "maxFragments";

/** The response went over one of the `limits`. */
export class LimitError extends TransportError {
  declare readonly code: "LIMIT";
  declare readonly limit: LimitName;
  declare readonly max: number;
  /** The amount reached when reading stopped. */
  declare readonly observed: number;

  constructor(limit: LimitName, max: number, observed: number) {
    const message = `The response reached ${observed}, over ${max}. Raise limits.${limit} to allow it.`;
    super("LimitError", "LIMIT", message, { limit, max, observed });
  }
}

/** The union of the subclasses, which a check of `code` narrows. */
export type AnyTransportError =
  | NetworkError
  | HttpError
  | TruncatedError
  | MalformedError
  | ProtocolError
  | IdleTimeoutError
  | TotalTimeoutError
  | LimitError
  | AbortedError;

/** Why `ready` rejected when the transport is fine: the fragment failed, or does not exist. */
export class FragmentError extends Error {
  declare readonly label: string;
  declare readonly path: Path | undefined;
  /** The GraphQL errors behind the failure. */
  declare readonly errors: readonly GraphQLFormattedError[];
  /** The result at the time. */
  declare partial: Result;

  constructor(
    label: string,
    path: Path | undefined,
    errors: readonly GraphQLFormattedError[],
    problem = errors[0] ? `failed: ${quote(errors[0].message)}` : "never arrived",
  ) {
    super(`The fragment ${quote(label)} ${problem}.`);
    Object.assign(this, { name: "FragmentError", label, path, errors });
  }
}

/** How many characters of a server's text an error repeats. */
export const EXCERPT_LENGTH = 200;

/** Shows a server's value in a message, short and unable to drive a terminal or break a log line. */
export function quote(value: unknown): string {
  return `${JSON.stringify(value)}`
    .slice(0, EXCERPT_LENGTH)
    .replace(/[\x7f-\x9f\u2028-\u202e]/g, "?");
}
