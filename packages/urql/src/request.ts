import { ACCEPT, SUBSCRIPTION_ACCEPT } from "@tranche/core";
import { makeOperation, type Operation } from "@urql/core";
import { makeFetchBody, makeFetchOptions, makeFetchURL } from "@urql/core/internal";
import { isSeries } from "./operation.ts";
import type { IncrementalOptions } from "./options.ts";

/** The arguments of `fetch`, under the names that urql's devtools read. */
export interface FetchRequest {
  url: string;
  fetchOptions: RequestInit;
}

/** Builds the request that `fetchExchange` would send, with another default Accept header. */
export function createRequest(operation: Operation, options: IncrementalOptions): FetchRequest {
  const body = makeFetchBody(operation);
  // This comes first: it switches the operation to POST if the URL would be too long.
  const url = makeFetchURL(operation, body);

  const { fetchOptions: source } = operation.context;
  const given = (typeof source === "function" ? source() : source) ?? {};
  const fetchOptions = makeFetchOptions(
    makeOperation(operation.kind, operation, { fetchOptions: given }),
    body,
  );

  const others = Object.entries(fetchOptions.headers ?? {}).filter(
    ([name]) => name.toLowerCase() !== "accept",
  );
  const fallback = isSeries(operation) ? SUBSCRIPTION_ACCEPT : ACCEPT;
  const accept =
    (operation.kind === "subscription" && options.subscriptionAccept) || options.accept;
  const headers = {
    accept: accept ?? acceptIn(given.headers) ?? fallback,
    ...Object.fromEntries(others),
  };
  return { url, fetchOptions: { ...fetchOptions, headers } };
}

/** Whether the variables hold a file. urql shows that only by the body that it would send. */
export function hasFiles(operation: Operation): boolean {
  const context = { fetchOptions: undefined, preferGetMethod: false };
  const post = makeOperation(operation.kind, operation, context);
  return typeof makeFetchOptions(post, makeFetchBody(post)).body !== "string";
}

/** Reads the caller's Accept header without the `Headers` class, which not every runtime has. */
function acceptIn(headers: RequestInit["headers"]): string | null | undefined {
  if (!headers) return undefined;
  if (typeof (headers as Headers).get === "function") return (headers as Headers).get("accept");
  const entries = (Array.isArray(headers) ? headers : Object.entries(headers)) as string[][];
  return entries.find(([name]) => name!.toLowerCase() === "accept")?.[1];
}
