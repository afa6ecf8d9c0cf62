import { HttpError, quote } from "../errors/errors.ts";

/** The close codes after which asking again cannot help, each with the HTTP status that says the same. */
const STATUS_OF_CLOSE_CODE: Record<number, number | undefined> = {
  1008: 403,
  4400: 400,
  4401: 401,
  4403: 403,
  4406: 400,
  4409: 409,
  4429: 400,
  4500: 500,
};

/**
 * A server's refusal as an `HttpError`, so that apps and `backoff` treat it as they would over HTTP.
 * graphql-ws throws the socket's close event, and graphql-sse an error that has the response.
 */
export function toRefusal(cause: unknown): HttpError | undefined {
  const { code, reason, response } = Object(cause) as {
    code: number;
    reason?: string;
    response?: Partial<Response>;
  };
  if (response?.headers?.get && response.status! >= 300) {
    return new HttpError(response.status!, response.headers, response.statusText!, { cause });
  }
  const status = STATUS_OF_CLOSE_CODE[code];
  if (!status || typeof reason !== "string") return undefined;
  const error = new HttpError(status, globalThis.Headers && new Headers(), reason, { cause });
  error.message = `The server refused with close code ${code}: ${quote(reason)}. Check the credentials and its log.`;
  return error;
}
