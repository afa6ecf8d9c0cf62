import { prepareRequest, signalOf } from "@tranche/core/lazy";
import type { GraphQLResponse, UploadableMap } from "relay-runtime";
import { createParameters, withFiles } from "./body.ts";
import type { Options, RelayOperation } from "./options.ts";

const ACCEPT_JSON = "application/graphql-response+json,application/json;q=0.9";

export interface Observer {
  next: (payload: GraphQLResponse) => void;
  error: (error: Error) => void;
  complete: () => void;
}

/** Sends an operation that has one answer, and reads that as JSON. Returns a function that aborts it. */
export function fetchJson(
  operation: RelayOperation,
  uploadables: UploadableMap | null | undefined,
  options: Options,
  observer: Observer,
): () => void {
  const { name, operationKind } = operation.params;
  const request = new AbortController();
  const signal = signalOf(options);
  const abort = () => request.abort(signal?.reason);
  let isOver = false;

  /** The `accept` option would do the same, but has it checked by a costly `Headers`. */
  function fetchAsJson(url: string, init: RequestInit): Promise<Response> {
    (init.headers as Record<string, string>).accept = ACCEPT_JSON;
    return (options.fetch ?? fetch)(url, init);
  }

  async function answer(): Promise<GraphQLResponse> {
    const body = withFiles(createParameters(operation, options), uploadables);
    const prepared = prepareRequest({ ...options, fetch: fetchAsJson }, body, operationKind);
    const send = typeof prepared === "function" ? prepared : await prepared;
    const response = await send(request.signal);
    const { ok, status } = response;
    let cause: unknown;
    const result = await response.json().catch((error: unknown) => void (cause = error));
    // GraphQL over HTTP may answer a bad request with a status and errors, which are Relay's to show.
    if (result?.errors || (ok && result?.data)) return result;
    if (request.signal.aborted) throw cause;
    const message = `The server answered ${name} with status ${status} and no GraphQL result.`;
    throw Object.assign(new Error(message, { cause }), { status });
  }

  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  answer().then(
    (result) => {
      if (isOver) return;
      isOver = true;
      observer.next(result);
      observer.complete();
    },
    (error: Error) => isOver || observer.error(error),
  );
  return () => {
    signal?.removeEventListener("abort", abort);
    if (!isOver) request.abort();
    isOver = true;
  };
}
