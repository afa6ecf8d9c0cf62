import { ACCEPT, SUBSCRIPTION_ACCEPT } from "@tranche/core";
import { makeOperation, type Operation } from "@urql/core";
import { makeFetchBody, makeFetchOptions, makeFetchURL } from "@urql/core/internal";
import { isSeries } from "./operation.ts";

/** The arguments of `fetch`, under the names that urql's devtools read. */
export interface FetchRequest {
  url: string;
  fetchOptions: RequestInit;
}

/** Builds the request that `fetchExchange` would send, with another default Accept header. */
export function createRequest(operation: Operation, accept: string | undefined): FetchRequest {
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
  const headers = {
    accept: accept ?? (given.headers && new Headers(given.headers).get("accept")) ?? fallback,
    ...Object.fromEntries(others),
  };
  return { url, fetchOptions: { ...fetchOptions, headers } };
}
