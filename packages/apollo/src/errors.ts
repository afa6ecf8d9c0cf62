import * as apolloErrors from "@apollo/client/errors";
import { type AnyTransportError, HttpError, type ProtocolError, type Result } from "@tranche/core";
import type { Chunk } from "./chunk.ts";

// Apollo 3 has none of these classes, and a bundler would refuse to import them by name.
const classes: Partial<typeof apolloErrors> = { ...apolloErrors };

/** The error that `HttpLink` raises for the same failure. Where it has no class, ours. */
export function toApolloError(error: AnyTransportError, response: Response | undefined): Error {
  if (!response) return error;
  if (error.code === "HTTP") {
    const message = `Response not successful: Received status code ${error.status}`;
    return serverError(message, response, error.bodyText, error);
  }
  if (error.code !== "MALFORMED") return error;
  return parseJson(error.excerpt) === undefined
    ? serverParseError(response, error.excerpt, error)
    : serverError(error.message, response, error.excerpt, error);
}

/**
 * `HttpLink` takes a failing status for a `ServerError` even if the body is plain JSON with
 * `errors`, and applications log in again or retry on that. Only 400 is left a result: it is how
 * servers report an invalid query.
 */
export function findRefusal({ status, headers }: Response, result: Result): Error | undefined {
  if (!(status >= 300) || status === 400) return undefined;
  // A mocked response may have no headers.
  if (/graphql|multipart|event-stream/i.test(headers?.get("content-type") ?? "")) return undefined;
  const { data, errors, extensions } = result;
  const error = new HttpError(status, headers, JSON.stringify({ errors, data, extensions }));
  return Object.assign(error, { partial: result });
}

/**
 * Apollo shows one error at a time, so a failure hides the GraphQL errors that came before it. They
 * often name its cause, so its message repeats the first few. `partial.errors` has them all.
 */
export function mentionServerErrors(error: AnyTransportError): void {
  const messages = error.partial.errors
    .slice(0, 3)
    .map(({ message }) => `${message}`.slice(0, 200));
  if (messages.length === 0 || error.code === "HTTP") return;
  // As JSON without control characters, a server's text cannot drive a terminal or break a log line.
  const quoted = JSON.stringify(messages).replace(/[\x7f-\x9f\u2028-\u202e]/g, "?");
  error.message += ` Before that, the server reported ${quoted}.`;
}

/** The error that Apollo raises for a result with these errors. */
export function toGraphQLError(errors: Result["errors"], data: unknown): Error {
  const result = { errors, data: data as Result["data"] };
  return classes.CombinedGraphQLErrors
    ? new classes.CombinedGraphQLErrors(result as never)
    : Object.assign(new Error(errors[0]?.message), result);
}

/** A subscription's fatal errors travel as a result, which is where Apollo's links look for them. */
export function toProtocolErrorsChunk(cause: ProtocolError): Chunk {
  const errors = classes.CombinedProtocolErrors
    ? Object.assign(new classes.CombinedProtocolErrors(cause.errors), { cause })
    : cause.errors;
  return { extensions: { [apolloErrors.PROTOCOL_ERRORS_SYMBOL]: errors } };
}

function serverError(message: string, response: Response, bodyText: string, cause: Error): Error {
  const error = classes.ServerError
    ? new classes.ServerError(message, { response, bodyText })
    : legacyError("ServerError", message, response, { result: parseJson(bodyText) ?? bodyText });
  return Object.assign(error, { cause });
}

function serverParseError(response: Response, bodyText: string, cause: Error): Error {
  return classes.ServerParseError
    ? new classes.ServerParseError(cause, { response, bodyText })
    : legacyError("ServerParseError", cause.message, response, { bodyText, cause });
}

/** Apollo 3 tells its errors apart by name. */
function legacyError(name: string, message: string, response: Response, fields: object): Error {
  return Object.assign(new Error(message), { name, response, statusCode: response.status }, fields);
}

/** Gives `undefined` for text that is not JSON. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
