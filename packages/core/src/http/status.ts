import type { Parser } from "../bytes/driver.ts";
import { createPageRecorder } from "./error-page.ts";
import { HttpError, type TransportError } from "../errors/errors.ts";
import type { Limits } from "../errors/limits.ts";
import { childOf } from "../util/values.ts";
import type { PayloadSink } from "./payload-parser.ts";
import { detectFraming, FRAMINGS } from "./framing.ts";

export interface ResponseParser extends Parser {
  /** The error to raise for a failure: the status, if that is the better explanation. */
  explain?(failure: TransportError): TransportError;
}

/**
 * Parses a response of any status. One that is not 2xx may be GraphQL all the same, or a proxy's
 * page, so its start is kept until a first payload proves which.
 */
export function createResponseParser(
  { status, headers }: Response,
  contentType: string,
  limits: Limits,
  sink: PayloadSink,
): ResponseParser {
  const framing = detectFraming(contentType);
  const parse = (onPayload: PayloadSink) => FRAMINGS[framing](limits, onPayload, contentType);
  // A mocked response may have no status.
  if (!(status >= 300)) return parse(sink);

  const page = createPageRecorder();
  const httpError = (options?: ErrorOptions) =>
    new HttpError(status, headers, page.text(), options);
  // Any API's JSON may have a `data` key, so it proves GraphQL only under a GraphQL media type.
  const hasGraphQLMediaType = framing !== "json" || /graphql/i.test(contentType);
  let isGraphQL = false;
  let isErrorPage = false;

  const parser = parse((payload, bytes) => {
    isGraphQL ||= isResult(payload, hasGraphQLMediaType);
    if (!isGraphQL) throw httpError();
    sink(payload, bytes);
  });

  return {
    push(chunk) {
      const isRecorderFull = page.push(chunk);
      try {
        if (!isErrorPage) return parser.push(chunk);
      } catch (error) {
        if (isGraphQL) throw error;
        isErrorPage = true;
      }
      if (isRecorderFull) throw httpError();
      return false;
    },
    end(bytesReceived) {
      if (isErrorPage) throw httpError();
      parser.end(bytesReceived);
    },
    explain(failure) {
      const keepsError = isGraphQL || failure.code === "ABORTED" || failure.code === "HTTP";
      return keepsError ? failure : httpError({ cause: failure });
    },
  };
}

function isResult(payload: unknown, hasGraphQLMediaType: boolean): boolean {
  // Many a framework's error page has `errors` beside the `path` of the URL.
  if (typeof childOf(payload, "path") === "string") return false;
  const message = childOf(childOf(childOf(payload, "errors"), 0), "message");
  return (
    typeof message === "string" || (hasGraphQLMediaType && childOf(payload, "data") !== undefined)
  );
}
