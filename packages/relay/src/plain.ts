import { prepareRequest, signalOf } from "@tranche/core/lazy";
import Relay, { type GraphQLResponse, type Observable, type UploadableMap } from "relay-runtime";
import { createParameters, withFiles } from "./body.ts";
import type { Options, RelayOperation } from "./options.ts";

const ACCEPT_JSON = "application/graphql-response+json,application/json;q=0.9";

/** Sends an operation that has one answer, and reads that as JSON. */
export function fetchJson(
  operation: RelayOperation,
  uploadables: UploadableMap | null | undefined,
  options: Options,
): Observable<GraphQLResponse> {
  return Relay.Observable.create((sink) => {
    const { name, operationKind } = operation.params;
    const request = new AbortController();
    const signal = signalOf(options);
    const abort = () => request.abort(signal?.reason);
    let isOver = false;

    async function answer(): Promise<GraphQLResponse> {
      const body = withFiles(createParameters(operation, options), uploadables);
      const prepared = prepareRequest({ ...options, accept: ACCEPT_JSON }, body, operationKind);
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
        isOver = true;
        sink.next(result);
        sink.complete();
      },
      (error: Error) => sink.closed || sink.error(error),
    );
    return () => {
      signal?.removeEventListener("abort", abort);
      if (!isOver) request.abort();
    };
  });
}
