import type { Operation } from "@apollo/client/core";
import { print } from "@apollo/client/utilities";
import {
  type ConnectRequest,
  isTransportError,
  observeOperation,
  type Plan,
  type Result,
} from "@tranche/core";
import type { Chunk, Encoder } from "./chunk.ts";
import {
  findRefusal,
  mentionServerErrors,
  toApolloError,
  toProtocolErrorsChunk,
} from "./errors.ts";
import type { IncrementalTransportOptions } from "./options.ts";
import type { HttpRequest } from "./request.ts";

/** One call of the link, and who hears of it. */
export interface Job {
  operation: Operation;
  plan: Plan | undefined;
  options: IncrementalTransportOptions;
  encode: Encoder;
  observer: { next(chunk: Chunk): void; error(error: unknown): void; complete(): void };
}

interface Context {
  fetchOptions?: RequestInit;
  readOptions?: IncrementalTransportOptions;
}

/** Sends an operation and passes its results on. Returns a function that stops both, silently. */
export function send({ url, init }: HttpRequest, job: Job): () => void {
  const { operation, plan, options, encode, observer } = job;
  const operationType = plan?.operationType;
  const context = operation.getContext() as Context;
  const fetchSignal = context.fetchOptions?.signal ?? options.fetchOptions?.signal;
  /** Absent while the operation goes by `connect`. */
  let response: Response | undefined;

  function request(): ConnectRequest {
    const { query, operationName, variables, extensions } = operation;
    const text = options.print ? options.print(query, print) : print(query);
    response = undefined;
    return { query: text, ...(operationName && { operationName }), variables, extensions };
  }

  async function fetchResponse(signal: AbortSignal): Promise<Response> {
    response = await (options.fetch ?? fetch)(url, { ...init, signal });
    operation.setContext({ response });
    return response;
  }

  // Apollo writes to its cache inside `observer.next`, which is the cost that core paces results by.
  function next(result: Result): void {
    const chunk = encode(result);
    if (chunk) observer.next(chunk);
  }

  function end(last: Result, isNews: boolean): void {
    const hasFailed = "error" in last;
    const refusal = !hasFailed && response && findRefusal(response, last);
    if (refusal) return fail(refusal);
    if (isNews) next(last);
    if (hasFailed) fail(last.error);
    else observer.complete();
  }

  function fail(error: unknown): void {
    if (fetchSignal?.aborted) return observer.error(fetchSignal.reason ?? error);
    if (!isTransportError(error)) return observer.error(error);
    if (error.code === "PROTOCOL" && error.errors[0] && operationType === "subscription") {
      observer.next(toProtocolErrorsChunk(error));
      return observer.complete();
    }
    mentionServerErrors(error);
    observer.error(toApolloError(error, response));
  }

  const fetchOptions = { signal: fetchSignal };
  const readOptions = { ...options, ...context.readOptions, fetchOptions, plan, url };
  return observeOperation({ operationType, request, http: () => fetchResponse }, readOptions, {
    next,
    end,
  });
}
