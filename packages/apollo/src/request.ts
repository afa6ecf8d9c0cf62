import { HttpLink, Observable, type Operation } from "@apollo/client/core";
import { ACCEPT, type Plan, SUBSCRIPTION_ACCEPT } from "@tranche/core";
import type { IncrementalTransportOptions } from "./options.ts";

/** The arguments for `fetch`. */
export interface HttpRequest {
  url: string;
  init: RequestInit;
}

type HeaderFields = Record<string, string>;

const isAccept = (name: string): boolean => name.toLowerCase() === "accept";

/**
 * Gives `onRequest` what `HttpLink` would send, with our Accept header. The installed `HttpLink`
 * builds it, so every option and context key means what it does there, in every version. The
 * observable emits nothing, and fails if the request cannot be built.
 */
export function interceptRequest(
  operation: Operation,
  plan: Plan | undefined,
  options: IncrementalTransportOptions,
  onRequest: (request: HttpRequest) => void,
): Observable<unknown> {
  function intercept(url: unknown, init?: RequestInit): Promise<never> {
    const others = Object.entries(init?.headers ?? {}).filter(([name]) => !isAccept(name));
    const accept = chooseAccept(operation, plan, options);
    const headers = { accept, ...Object.fromEntries(others) };
    onRequest({ url: url as string, init: { ...init, headers } });
    // `HttpLink` never gets a response to read.
    return new Promise(() => {});
  }

  const link = new HttpLink({ ...options, fetch: intercept });
  return link.request(operation, () => new Observable());
}

function chooseAccept(
  operation: Operation,
  plan: Plan | undefined,
  options: IncrementalTransportOptions,
): string {
  const { headers, http } = operation.getContext();
  const accept =
    findAccept(headers) ??
    options.accept ??
    findAccept(options.headers) ??
    (plan?.operationType === "subscription" ? SUBSCRIPTION_ACCEPT : ACCEPT);
  return [...(http?.accept ?? []), accept].join(",");
}

function findAccept(headers: HeaderFields | undefined): string | undefined {
  return Object.entries(headers ?? {}).find(([name]) => isAccept(name))?.[1];
}
