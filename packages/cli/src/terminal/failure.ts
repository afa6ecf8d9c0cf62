import type { AnyTransportError, GraphQLFormattedError } from "@tranche/core";
import { sanitize } from "@tranche/log";
import { formatPath, isPathKey } from "./format.ts";

const MAX_MESSAGE_LENGTH = 500;
const MAX_CAUSES = 5;

/** A failure's code and message, in the command line's terms. */
export function describeFailure(error: AnyTransportError): string {
  return sanitize(`${error.code}: ${explain(error)}`);
}

function explain(error: AnyTransportError): string {
  switch (error.code) {
    case "NETWORK":
      return `No response: ${rootCause(error)}. Check the URL, and that the server is running.`;
    case "IDLE_TIMEOUT":
      return `The server was silent for ${error.timeoutMs} ms. Raise --idle-timeout to allow it.`;
    case "TOTAL_TIMEOUT":
      return `The response took over ${error.timeoutMs} ms. Raise --timeout to allow it.`;
    case "LIMIT":
      return `The response went over ${error.limit}=${error.max}. Raise it with --limit.`;
    case "TRUNCATED":
      return error.cause ? `${error.message} Cause: ${rootCause(error)}.` : error.message;
    default:
      return error.message;
  }
}

/** Node says only "fetch failed" or "terminated", and keeps the reason further down. */
function rootCause(error: Error): string {
  let root = error;
  for (let depth = 0; depth < MAX_CAUSES; depth++) {
    const inner: unknown = root instanceof AggregateError ? root.errors[0] : root.cause;
    if (inner instanceof Error) root = inner;
  }
  return root.message.trim();
}

export function describeGraphQLError({ message, path }: GraphQLFormattedError): string {
  const hasPath = Array.isArray(path) && path.every(isPathKey);
  const text = sanitize(hasPath ? `${formatPath(path)}: ${message}` : message);
  return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
}
