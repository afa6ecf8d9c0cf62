import { type DocumentNode, HttpLink, Observable, type Operation } from "@apollo/client/core";
import type { OperationType } from "@tranche/core";
import { ACCEPT, SUBSCRIPTION_ACCEPT } from "@tranche/core/lazy";
import type { IncrementalTransportOptions } from "./options.ts";
import type { Job } from "./send.ts";

/** The arguments for `fetch`. */
export interface HttpRequest {
  url: string;
  init: RequestInit;
}

export function operationTypeOf({ definitions }: DocumentNode): OperationType | undefined {
  return definitions.find((node) => node.kind === "OperationDefinition")?.operation;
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
  options: IncrementalTransportOptions,
  callbacks: { onRequest(request: HttpRequest): void; onError(error: unknown): void },
): void {
  function intercept(url: unknown, init?: RequestInit): Promise<never> {
    const others = Object.entries(init?.headers ?? {}).filter(([name]) => !isAccept(name));
    const accept = chooseAccept(operation, options);
    const headers = { accept, ...Object.fromEntries(others) };
    callbacks.onRequest({ url: url as string, init: { ...init, headers } });
    return Promise.reject(INTERCEPTED);
  }

  new HttpLink({ ...options, fetch: intercept })
    .request(operation, () => new Observable())
    .subscribe({ error: (error) => error === INTERCEPTED || callbacks.onError(error) });
}

function chooseAccept(operation: Operation, options: IncrementalTransportOptions): string {
  const { headers, http } = operation.getContext();
  const isSubscription = operationTypeOf(operation.query) === "subscription";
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

/** Fetches a job's request, and notes the response where links and errors look for it. */
export async function fetchFor(job: Job, signal: AbortSignal): Promise<Response> {
  const { operation, options, request } = job;
  const response = await (options.fetch ?? fetch)(request.url, { ...request.init, signal });
  operation.setContext({ response });
  return (job.response = response);
}
