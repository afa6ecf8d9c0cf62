import type { OperationType } from "../events.ts";

/**
 * The default Accept header. It streams on every known server, and gives plain JSON for a plain
 * query. v0.2 must come first, or Apollo Server 5 answers 406. It has no spaces because a
 * browser preflights a GET whose Accept is over 128 bytes.
 */
export const ACCEPT =
  "multipart/mixed;incrementalSpec=v0.2,multipart/mixed;deferSpec=20220824,application/graphql-response+json,application/json;q=0.9";

/** The default Accept header of a subscription. Apollo's servers pick multipart, and Yoga SSE. */
export const SUBSCRIPTION_ACCEPT =
  "multipart/mixed;subscriptionSpec=1.0, text/event-stream, application/graphql-response+json;q=0.9, application/json;q=0.8";

// Not `HeadersInit`, which only the DOM types name.
type HeaderList = RequestInit["headers"];

/** How to reach a server. */
export interface RequestOptions {
  url: string | URL;
  /** Default POST. A mutation is always sent by POST. */
  method?: "GET" | "POST";
  /** A function is called for each request, so it can fetch a fresh token. */
  headers?: HeaderList | (() => HeaderList | Promise<HeaderList>);
  /** The Accept header. It wins over one in `headers`, which wins over the default. */
  accept?: string;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** More options for `fetch`, such as `credentials`. */
  fetchOptions?: Omit<RequestInit, "body" | "method">;
}

/** A request's parameters, or a ready body such as `FormData`. */
export type RequestBody = Readonly<Record<string, unknown>> | FormData;

/** Sends one GraphQL request, for `readResults` to read. */
export async function sendRequest(
  options: RequestOptions,
  body: RequestBody,
  operationType: OperationType | undefined,
  signal: AbortSignal,
): Promise<Response> {
  const { fetch: send = fetch, fetchOptions, accept } = options;
  const given = typeof options.headers === "function" ? await options.headers() : options.headers;
  if (signal.aborted) throw signal.reason;

  // A plain object, because wrappers of `fetch` tend to spread it.
  const headers: Record<string, string> = {
    accept: operationType === "subscription" ? SUBSCRIPTION_ACCEPT : ACCEPT,
  };
  for (const init of [fetchOptions?.headers, given, accept ? { accept } : undefined]) {
    new Headers(init).forEach((value, name) => (headers[name] = value));
  }

  const url = String(options.url);
  const init = { ...fetchOptions, method: "POST", headers, signal };
  if (isFormData(body)) {
    // `fetch` writes this one itself, with the boundary.
    delete headers["content-type"];
    return send(url, { ...init, body });
  }
  if (options.method === "GET" && operationType !== "mutation") {
    return send(withQueryString(url, body), { ...init, method: "GET" });
  }
  headers["content-type"] ??= "application/json";
  return send(url, { ...init, body: JSON.stringify(body) });
}

/** The signal to read under. `sendRequest` gives `fetch` another, so one in `fetchOptions` goes here. */
export function signalOf({
  signal,
  fetchOptions,
}: Pick<RequestOptions, "fetchOptions"> & { signal?: AbortSignal | null }):
  | AbortSignal
  | null
  | undefined {
  const other = fetchOptions?.signal;
  return signal && other ? AbortSignal.any([signal, other]) : (signal ?? other);
}

function isFormData(body: RequestBody): body is FormData {
  return typeof body.append === "function";
}

// Not `URL`, which needs a base for a relative address.
function withQueryString(url: string, parameters: Readonly<Record<string, unknown>>): string {
  const pairs = Object.entries(parameters)
    .filter(([, value]) => value != null)
    .map(([name, value]) => {
      const text = typeof value === "string" ? value : JSON.stringify(value);
      return `${encodeURIComponent(name)}=${encodeURIComponent(text)}`;
    });
  const address = url.split("#")[0]!;
  return `${address}${address.includes("?") ? "&" : "?"}${pairs.join("&")}`;
}
