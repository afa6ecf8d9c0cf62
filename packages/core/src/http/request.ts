import type { OperationType } from "../events/transport-event.ts";
import { ACCEPT, SUBSCRIPTION_ACCEPT } from "./accept.ts";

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
  /** The Accept header of subscriptions alone. It wins over `accept`. */
  subscriptionAccept?: string | undefined;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** More options for `fetch`, such as `credentials`. */
  fetchOptions?: Omit<RequestInit, "body" | "method">;
}

/** A request's parameters, or a ready body such as `FormData`. */
export type RequestBody = Readonly<Record<string, unknown>> | FormData;

/** Sends a request that has been built. */
export type Send = (signal: AbortSignal) => Promise<Response>;

type Target = Omit<RequestOptions, "url"> & { url?: RequestOptions["url"] | undefined };

/**
 * Builds one GraphQL request, for `observeOperation` to send. Building and sending are two steps, so that
 * a throwing `headers` function or an unserializable variable is not taken for a network failure.
 */
export function prepareRequest(
  options: Target,
  body: RequestBody,
  operationType: OperationType | undefined,
): Send | Promise<Send> {
  const { headers } = options;
  const build = (given: HeaderList) => buildRequest(options, given, body, operationType);
  return typeof headers === "function" ? Promise.resolve(headers()).then(build) : build(headers);
}

function buildRequest(
  options: Target,
  given: HeaderList,
  body: RequestBody,
  operationType: OperationType | undefined,
): Send {
  const { fetch: send = fetch, fetchOptions } = options;
  if (options.url == null) throw new TypeError("This operation goes by HTTP, and needs a `url`.");

  const isSubscription = operationType === "subscription";
  const accept = (isSubscription && options.subscriptionAccept) || options.accept;
  // A plain object, because wrappers of `fetch` tend to spread it.
  const headers: Record<string, string> = {
    accept: isSubscription ? SUBSCRIPTION_ACCEPT : ACCEPT,
  };
  for (const init of [fetchOptions?.headers, given, accept ? { accept } : undefined]) {
    if (!init) continue;
    // An older jsdom has no `Headers`, and so only plain objects.
    const entries = globalThis.Headers ? new Headers(init) : new Map(Object.entries(init));
    entries.forEach((value: string, name: string) => (headers[name.toLowerCase()] = value));
  }

  let url = String(options.url);
  const init: RequestInit = { ...fetchOptions, method: "POST", headers };
  if (isFormData(body)) {
    // `fetch` writes this one itself, with the boundary.
    delete headers["content-type"];
    init.body = body;
  } else if (options.method === "GET" && operationType !== "mutation") {
    url = withQueryString(url, body);
    init.method = "GET";
  } else {
    headers["content-type"] ??= "application/json";
    init.body = JSON.stringify(body);
  }
  return (signal) => send(url, { ...init, signal });
}

/** Joins `signal` and `fetchOptions.signal` into one. */
export function signalOf({
  signal,
  fetchOptions,
}: Pick<RequestOptions, "fetchOptions"> & { signal?: AbortSignal | null }):
  | AbortSignal
  | null
  | undefined {
  const other = fetchOptions?.signal;
  if (!signal || !other) return signal ?? other;
  if (AbortSignal.any as unknown) return AbortSignal.any([signal, other]);

  // React Native, and Safari before 17.4.
  const joined = new AbortController();
  for (const each of [signal, other]) {
    const abort = () => joined.abort(each.reason);
    if (each.aborted) abort();
    else each.addEventListener("abort", abort, { signal: joined.signal });
  }
  return joined.signal;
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
