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

/** What `HttpLink` gets in place of a response. Ending it so is far cheaper than aborting it. */
const INTERCEPTED = /* @__PURE__ */ new Error("The request is sent by another link.");

/**
 * What `HttpLink` would send, with our Accept header. The installed `HttpLink` builds it, so every
 * option and context key means what it does there, in every version.
 */
export function buildRequest(
  operation: Operation,
  plan: Plan | undefined,
  options: IncrementalTransportOptions,
  callbacks: { onRequest(request: HttpRequest): void; onError(error: unknown): void },
): void {
  function intercept(url: unknown, init?: RequestInit): Promise<never> {
    const others = Object.entries(init?.headers ?? {}).filter(([name]) => !isAccept(name));
    const accept = chooseAccept(operation, plan, options);
    const headers = { accept, ...Object.fromEntries(others) };
    callbacks.onRequest({ url: url as string, init: { ...init, headers } });
    return Promise.reject(INTERCEPTED);
  }

  new HttpLink({ ...options, fetch: intercept })
    .request(operation, () => new Observable())
    .subscribe({ error: (error) => error === INTERCEPTED || callbacks.onError(error) });
}

function chooseAccept(
  operation: Operation,
  plan: Plan | undefined,
  options: IncrementalTransportOptions,
): string {
  const { headers, http } = operation.getContext();
  const isSubscription = plan?.operationType === "subscription";
  const accept =
    findAccept(headers) ??
    (isSubscription ? options.subscriptionAccept : undefined) ??
    options.accept ??
    findAccept(options.headers) ??
    (isSubscription ? SUBSCRIPTION_ACCEPT : ACCEPT);
  return [...(http?.accept ?? []), accept].join(",");
}

function findAccept(headers: HeaderFields | undefined): string | undefined {
  return Object.entries(headers ?? {}).find(([name]) => isAccept(name))?.[1];
}
